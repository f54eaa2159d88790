import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { useRuntimes } from './jobs.js';
import { block } from './support.js';

const { run, prints, typed } = useRuntimes(['postgres', 'sqlite']);
const sql = (code, options) => block('sql', code, options);
const output = (code) => ({ ...block('text', code), isOutput: true });

describe('PostgreSQL', () => {
  const towns = sql('create table town (name text, people int);\ncopy town from stdin;\nAsh\t40\nElm\t\\N\n\\.');

  test('shows rows in the server’s own text, with an extension and a schema supplied', () =>
    prints(
      'INSERT 0 1\nday | n | hash\n2020-01-02 | 36 | 20\n',
      sql('create table diary.entry (id uuid default uuid_generate_v4(), day date);'),
      sql(`insert into diary.entry (day) values ('2020-01-02');
select day, length(id::text) n, length(digest('a', 'sha1')) hash from diary.entry;`),
    ));

  test('says what a listing defined', () => prints('[defined: pond]\n', sql('create table pond (depth int);')));

  test('marks the row that differs from the pasted result, and goes on after an error that the post shows', async () => {
    const session = `select 1 / 0;
ERROR:  division by zero

select * from town;
 name | people
------+--------
 Elm  |
 Ash  |     41
(2 rows)`;
    const { output, failures } = await run(towns, sql(session));
    const error = 'main.sql:1: ERROR: division by zero\n';
    assert.equal(output, `${error}name | people\nAsh | 40\nElm | \n[differs: Ash | 41: Ash | 40]\n`);
    assert.deepEqual(failures, [{ name: 'SqlError', message: 'division by zero', announced: true }]);
  });

  test('shows messages at level DEBUG only where the post does', async () => {
    const whisper = "do $$ begin raise debug 'psst'; end $$;";
    assert.match((await run(sql(`db=# ${whisper}\nDEBUG:  psst\nDO`, { run: 'on' }))).output, /\nDEBUG: psst\n/);
    assert.doesNotMatch((await run(sql(whisper, { run: 'on' }))).output, /psst/);
  });

  test('marks an error that the post shows and the server no longer gives', async () => {
    const { output } = await run(sql('db=# select 1_000 as n;\nERROR:  trailing junk after numeric literal'));
    assert.match(output, /\[differs: ERROR: {2}trailing junk after numeric literal: SELECT 1\]\n$/);
  });

  test('answers at the prompt, to a command of psql’s too', async () => {
    const described = await typed('\\d town', towns);
    assert.equal(described, '> \\d town\ncolumn | type | nullable\nname | text | t\npeople | integer | t\n');
  });

  test('gives the line of an error', async () => {
    const { output } = await run(sql('select 1 as n;\n\nselect n\n  from nowhere;', { run: 'on' }));
    assert.match(output, /\nmain.sql:4: ERROR: relation "nowhere" does not exist\n/);
  });
});

describe('SQLite', () => {
  const birds = sql(`create table bird (id integer primary key autoincrement, name text, grams real);
insert into bird (name, grams) values ('wren', 9), ('owl', 470.5);`);

  test('prints integers, reals and blobs as its shell does', () =>
    prints(
      "big | grams | blob\n9007199254740993 | 9.0 | x'00ff'\n",
      birds,
      sql("select 9007199254740993 as big, grams, x'00FF' as blob from bird where id = 1;"),
    ));

  test('counts the rows that it changed', () => prints('INSERT 2\n', birds));

  test('compares with rows that have no heading', () =>
    prints(
      'sqlite> select id, name from bird;\nid | name\n1 | wren\n2 | owl\n[differs: 2 | hawk: 2 | owl]\n',
      birds,
      sql('sqlite> select id, name from bird;\n1|wren\n2|hawk'),
    ));

  test('compares with the next block', async () => {
    const query = sql('select count(*) as birds from bird;');
    await prints('birds\n2\n', birds, query, output('birds\n-----\n2'));
    await prints('birds\n2\n[differs: 3: 2]\n', birds, query, output('birds\n-----\n3'));
  });

  test('answers at the prompt', async () => {
    assert.equal(await typed('select max(id) n from bird', birds), '> select max(id) n from bird\nn\n2\n');
    assert.equal(await typed('.tables', birds), '> .tables\nname\nbird\nsqlite_sequence\n');
    assert.equal(await typed('selct 1', birds), '> selct 1\nprompt:1: ERROR: near "selct": syntax error\n');
  });

  test('is held to its memory', async () => {
    const greedy = sql(`with recursive n(i) as (select 1 union all select i + 1 from n where i < 9)
select length(group_concat(hex(zeroblob(9e7)))) from n;`);
    assert.equal((await run(birds, greedy)).ending, 'memory');
  });
});
