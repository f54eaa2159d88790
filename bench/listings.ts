import { times, type Random } from './random.ts';

/** In a shape, NAME, TYPE, TEXT and NUMBER are filled in, and BODY becomes several statements. */
interface Language {
  shape: string;
  statements: string[];
}

const LANGUAGES: Record<string, Language> = {
  ruby: {
    shape:
      'class TYPE\n  attr_reader :NAME\n\n  def NAME(items, limit = NUMBER)\n    BODY\n  end\nend\n\np TYPE.new.NAME',
    statements: [
      '@NAME = items.map { |item| item * NUMBER }',
      'puts "TEXT #{limit + NUMBER}"',
      'return :NAME if items.size > NUMBER',
      "NAME = { NAME: NUMBER, NAME: 'TEXT' }",
      '# TEXT',
    ],
  },
  cpp: {
    shape:
      '#include <iostream>\n#include <vector>\n\nstruct TYPE { int NAME; };\n\nint main() {\n  BODY\n  return 0;\n}',
    statements: [
      'std::vector<int> NAME(NUMBER, NUMBER);',
      'std::cout << "TEXT" << NUMBER << std::endl;',
      'for (int i = 0; i < NUMBER; ++i) NAME(i);',
      'const auto NAME = static_cast<long>(NUMBER);',
      '// TEXT',
    ],
  },
  python: {
    shape:
      'import math\n\nclass TYPE:\n    def NAME(self, items, limit=NUMBER):\n        BODY\n        return self.NAME\n\nprint(TYPE().NAME)',
    statements: [
      'self.NAME = [item * NUMBER for item in items]',
      'print(f"TEXT {limit + NUMBER}")',
      'NAME = math.sqrt(NUMBER) / len(items)',
      "NAME = {'NAME': NUMBER}",
      '# TEXT',
    ],
  },
  javascript: {
    shape: 'function NAME(items, limit = NUMBER) {\n  BODY\n  return { NAME: NUMBER };\n}\n\nconsole.log(typeof NAME);',
    statements: [
      'const NAME = items.filter((item) => item > NUMBER);',
      'console.log(`TEXT ${limit + NUMBER}`);',
      "if (items.length > NUMBER) throw new Error('TEXT');",
      'let NAME = new Map([[NUMBER, NUMBER]]);',
      '// TEXT',
    ],
  },
  sql: {
    shape:
      'CREATE TABLE NAME (\n  id serial PRIMARY KEY,\n  BODY\n  NAME timestamp\n);\n\nSELECT count(*) FROM NAME WHERE id > NUMBER;',
    statements: [
      'NAME integer NOT NULL DEFAULT NUMBER,',
      "NAME text DEFAULT 'TEXT',",
      'NAME varchar(NUMBER) UNIQUE,',
      '-- TEXT',
    ],
  },
  haskell: {
    shape: 'data TYPE = TYPE Int | TYPE String\n\nNAME :: [Int] -> IO ()\nNAME items = do\n  BODY\n  return ()',
    statements: [
      'let NAME = map (* NUMBER) items',
      'putStrLn ("TEXT" ++ show NUMBER)',
      'NAME <- pure (foldr (+) NUMBER items)',
      '-- TEXT',
    ],
  },
};

/** The languages of the generated listings. */
export const LANGUAGE_NAMES: string[] = Object.keys(LANGUAGES);

/** A listing of about a dozen lines. Names, texts and numbers are drawn anew each time, so that no two are alike. */
export function makeListing(language: string, random: Random, words: string[]): string {
  const { shape, statements } = LANGUAGES[language]!;
  const word = () => random.pick(words);
  const fillers: Record<string, () => string> = {
    NAME: () => `${word()}_${word()}`,
    TYPE: () => word().replace(/^./, (letter) => letter.toUpperCase()),
    TEXT: () => times(4, word).join(' '),
    NUMBER: () => String(random.between(1, 999)),
  };
  const body = (_: string, indent: string) =>
    times(random.between(3, 8), () => indent + random.pick(statements)).join('\n');
  return shape.replace(/^( *)BODY/m, body).replace(/NAME|TYPE|TEXT|NUMBER/g, (slot) => fillers[slot]!());
}
