"""Lists Python's built-in names, and the members of each standard module that works in the sandbox."""
import builtins
import importlib
import json
import re
import sys
import warnings

MODULES = """
__future__ abc argparse array ast asyncio base64 binascii bisect builtins bz2 calendar cmath codecs collections collections.abc
colorsys configparser contextlib copy csv dataclasses datetime decimal difflib dis doctest enum fnmatch fractions
functools gc graphlib gzip hashlib heapq hmac html html.parser importlib inspect io ipaddress itertools json keyword
logging math numbers operator os os.path pathlib pickle platform pprint queue random re reprlib secrets shlex sqlite3
statistics string struct sys tempfile textwrap this time timeit tokenize tomllib traceback types typing unicodedata
unittest urllib.parse uuid warnings weakref xml.dom.minidom xml.etree.ElementTree zlib
""".split()

# These exist, but need processes, a terminal or the files of a real machine.
UNAVAILABLE = re.compile(
    r"os\.(system|popen|fork.*|exec.*|spawn.*|kill.*|wait.*|getlogin|chdir|remove|rename|stat)$"
    r"|asyncio\.(to_thread|open_.*|start_.*|create_subprocess_.*)$"
)

warnings.simplefilter("ignore")
modules = {}
for name in MODULES:
    members = [] if name == "this" else dir(importlib.import_module(name))
    modules[name] = " ".join(m for m in members if m[0] != "_" and not UNAVAILABLE.match(f"{name}.{m}"))
standard = " ".join(sorted(name for name in sys.stdlib_module_names if name[0] != "_"))
json.dumps({"names": " ".join(dir(builtins)), "standard": standard, "modules": modules})
