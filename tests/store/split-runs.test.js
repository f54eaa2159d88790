import * as fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseEntry } from '../../src/format/load.ts';
import { feed, post, takeout, workspace } from './support.js';

const SUBJECTS = ['heaps', 'tries'];
const STEPS = 'building walking merging pruning copying printing timing testing'.split(' ');
const DAYS = ['Monday, March 2, 2015', 'Tuesday, March 3, 2015'];
/** The comments of each revision. The last marks one as removed. */
const COMMENTS = [{ 1: 'First.' }, { 1: 'First.', 2: 'Second.' }, { 1: 'First.', 2: null, 3: 'Third.' }];

/** Each revision of a post has one paragraph more than the one before. */
function paragraphs(subject, revision, isCut) {
  const all = STEPS.slice(0, 6 + revision).map(
    (step) => `When ${step} ${subject}, take ${subject} one by one, since ${step} many ${subject} at once is slow.`,
  );
  return isCut ? all.slice(0, 2) : all;
}

function entry(index, revision, isCut) {
  const subject = SUBJECTS[index];
  const comments = Object.entries(COMMENTS[revision]).map(([id, text]) => [`9${index}${id}`, text]);
  return post(index + 1, {
    title: `On ${subject}`,
    html: `<p>${paragraphs(subject, revision, isCut).join('</p><p>')}</p>`,
    updated: `${2016 + revision}-01-01T00:00:00Z`,
    comments: Object.fromEntries(comments),
  });
}

function dump(indexes, revision, isCut) {
  const posts = indexes.map((index) => {
    const text = paragraphs(SUBJECTS[index], revision, isCut).join('\n\n');
    return `${DAYS[index]}\n\nOn ${SUBJECTS[index]}\n\n${text}\n\nPosted by Test Author at 10:00 AM\n`;
  });
  return posts.toReversed().join('\n');
}

/** An input made at one revision of the blog. Only an export holds drafts. */
function render({ form, revision, isCut, indexes }, drafts) {
  if (form === 'export') {
    // An export that is later and shorter shows that the author shortened the post.
    const entries = indexes.map((index) => entry(index, revision, isCut && revision === 0));
    return takeout(entries.map((each) => ({ ...each, draft: drafts[each.number - 1][revision] })));
  }
  const shown = indexes.filter((index) => !drafts[index][revision]);
  if (shown.length === 0) return undefined;
  return form === 'feed' ? feed(shown.map((index) => entry(index, revision, isCut))) : dump(shown, revision, isCut);
}

function outcome(space, content) {
  const files = Object.entries(space.snapshot(`${content}/posts`));
  const entries = files.map(([file, text]) => parseEntry(file, Buffer.from(text, 'latin1')));
  const posts = entries.map(({ data, body }) => ({
    title: data.title,
    body,
    comments: data.comments,
    draft: data.draft,
  }));
  return posts.sort((a, b) => a.title.localeCompare(b.title));
}

test('any split of the inputs into runs gives the text, comments and status of one run, and a repeat changes nothing', async (t) => {
  const input = fc.record({
    form: fc.constantFrom('export', 'feed', 'dump'),
    revision: fc.nat(2),
    isCut: fc.constantFrom(false, false, true),
    indexes: fc.subarray([0, 1], { minLength: 1 }),
    run: fc.nat(3),
  });
  const history = fc.array(fc.constantFrom(false, false, true), { minLength: 3, maxLength: 3 });
  const inputs = fc.array(input, { minLength: 2, maxLength: 5 });
  const property = fc.asyncProperty(inputs, fc.tuple(history, history), async (drawn, drafts) => {
    const named = drawn.map((each, at) => ({ name: `input-${at}`, run: each.run, text: render(each, drafts) }));
    const given = named.filter(({ text }) => text).sort((a, b) => a.run - b.run);
    fc.pre(given.length > 1);
    const space = workspace(t, Object.fromEntries(given.map(({ name, text }) => [name, text])));
    const names = (list) => list.map(({ name }) => name);
    const runs = [...Map.groupBy(given, ({ run }) => run).values()].map(names);

    await space.ingest(names(given), { content: 'once' });
    for (const run of runs) await space.ingest(run);
    assert.deepEqual(outcome(space, 'content'), outcome(space, 'once'));

    const before = space.snapshot();
    await space.ingest(runs.at(-1));
    assert.deepEqual(space.snapshot(), before);
  });
  await fc.assert(property, { seed: Number(process.env.SEED ?? 16), numRuns: Number(process.env.RUNS ?? 40) });
});
