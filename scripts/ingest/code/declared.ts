import { bundledLanguagesInfo } from 'shiki/langs';

/** Names that highlighters use and Shiki does not know. */
const OTHER_NAMES: Record<string, string> = {
  'c-sharp': 'csharp',
  as3: 'actionscript-3',
  actionscript3: 'actionscript-3',
  bsh: 'shellscript',
  cc: 'cpp',
  cxx: 'cpp',
  h: 'c',
  hpp: 'cpp',
  delphi: 'pascal',
  dos: 'bat',
  golang: 'go',
  htm: 'html',
  jscript: 'javascript',
  markup: 'html',
  mysql: 'sql',
  pas: 'pascal',
  patch: 'diff',
  pl: 'perl',
  plain: 'text',
  plaintext: 'text',
  postgresql: 'sql',
  pycon: 'python',
  python3: 'python',
  irb: 'ruby',
  rails: 'ruby',
  ror: 'ruby',
  text: 'text',
  txt: 'text',
  vbnet: 'vb',
  xhtml: 'html',
  xslt: 'xml',
};

const IDS = new Map([
  ...bundledLanguagesInfo.flatMap(({ id, aliases = [] }) => [id, ...aliases].map((name) => [name, id] as const)),
  ...Object.entries(OTHER_NAMES),
]);

/** Shiki's id for a language's name or file extension. */
export function languageId(name: string): string | undefined {
  return IDS.get(name.toLowerCase());
}

/** The language in a class attribute: `brush: c#;`, `lang-php`, `sh_ruby`, `java:nogutter`, or a bare name. */
export function declaredLanguage(className: string): string | undefined {
  const named = /(?:brush\s*:\s*|\b(?:language-|lang[-:]|highlight-(?:source-)?|sh_))["']?([\w#+-]+)/i.exec(
    className,
  )?.[1];
  if (named) return languageId(named);
  return className
    .split(/\s+/)
    .map((word) => languageId(word.split(':')[0] ?? ''))
    .find((id) => id && id !== 'text');
}
