/**
 * The sandbox is a 32-bit machine with no operating system, and a run under other circumstances cannot change that.
 * So these are the ways in which code asks about its machine. What it is told there says nothing about the post.
 */
const QUESTIONS = [
  // The size of a word, and of objects
  /\b(?:sizeof|alignof|offsetof|getsizeof|memsize_of)\b|\bsys\.(?:maxsize|maxint|getrefcount)\b|\.(?:un)?pack1?\b/,
  /\b(?:true|false|nil|\d+)\.(?:object_id|size)\b/,
  /\b(?:U?LONG|SIZE|RAND)_M(?:AX|IN)\b|\bnumeric_limits\b/,
  // The system and its files
  /\b(?:ENV|RUBY_[A-Z_]+|RbConfig|Etc|ObjectSpace|GC|Process\.pid|Dir|__FILE__|__file__|__dir__)\b/,
  /\b(?:os|platform|navigator)\.\w|\bsys\.(?:platform|version\w*|path|modules|argv)\b/,
  // The global object, which is a worker's
  /\bwindow[.[]|\bglobalThis\b/,
  // What each library for C and C++ answers in its own way
  /\brand\(\)|_distribution\b|\bstd::(?:hash|shuffle)\b|\bunordered_(?:map|set)\b/,
  /\btypeid\b|__PRETTY_FUNCTION__|\bcapacity\(|\boperator new\b/,
  // The database server
  /^\s*(?:explain|show|pragma)\s|\bpg_\w|\b(?:ctid|xm[ai][nx]|oid|current_(?:user|database|setting))\b|version\(\)/im,
];

/** `# a remark`, `// a remark`, `-- a remark`. */
const COMMENT = /(?:^|\s)(?:#|\/\/|--)(?: |=>).*/gm;

/** Whether code asks about the machine that runs it. */
export function asksAboutMachine(code: string): boolean {
  const bare = code.replace(COMMENT, '');
  return QUESTIONS.some((question) => question.test(bare));
}
