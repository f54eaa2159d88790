// without-draft-comments.js EXPORT COPY: copies an export, less the comments whose post is a draft, and says how many.
import { readFileSync, writeFileSync } from 'node:fs';

const [source, copy] = process.argv.slice(2);
const ENTRY = /<entry>.*?<\/entry>/gs;
const xml = readFileSync(source, 'utf8');

const drafts = (xml.match(ENTRY) ?? []).filter((entry) => /<app:draft>\s*yes/.test(entry));
const draftNumbers = new Set(drafts.map((entry) => /(\d+)\s*<\/id>/.exec(entry)[1]));

let count = 0;
const published = xml.replace(ENTRY, (entry) => {
  const isOnDraft = entry.includes('kind#comment') && draftNumbers.has(/\/(\d+)\/comments\/default\//.exec(entry)?.[1]);
  count += Number(isOnDraft);
  return isOnDraft ? '' : entry;
});
writeFileSync(copy, published);
if (count > 0) console.log(`${count} comments are on drafts, and check-export is not asked for them`);
