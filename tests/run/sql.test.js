import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { planPost } from '../../src/run/plan/plan.ts';
import { compareRows } from '../../src/run/runtimes/sql/compare.ts';
import { readTable } from '../../src/run/runtimes/sql/pasted.ts';
import { readSql } from '../../src/run/runtimes/sql/read.ts';
import { splitStatements } from '../../src/run/runtimes/sql/statements.ts';
import { block, outline } from './support.js';

const sql = (code, prose) => block('sql', code, {}, prose);
const plans = (...listings) => outline(listings.map((each) => (typeof each === 'string' ? sql(each) : each)));
const lastPlan = async (...listings) => (await planPost(listings.map((code) => sql(code)))).at(-1).plan;
const read = (text) => readSql(text.split('\n')).map(({ code }) => code.trim());

const TABLE = ' total\n-------\n     5\n(1 row)';
const BOXED = '+----+------+\n| id | name |\n+----+------+\n|  1 | Ash  |\n+----+------+';
const TOWNS = "create table town (name text, people int);\ninsert into town values ('Ash', 40);";

describe('reading SQL', () => {
  for (const prompt of [
    '',
    'shop=# ',
    'shop=*> ',
    'me@db:5432 shop=# ',
    'shop# ',
    'shop#* ',
    '> ',
    'sqlite> ',
    'mysql> ',
  ])
    test(`takes a query from behind “${prompt}”, and leaves its result out`, () => {
      const steps = readSql(`${prompt}select 2 + 3\n  as total;\n${TABLE}\n\n${prompt}select 1;`.split('\n'));
      assert.deepEqual(
        steps.map(({ code, line, stated }) => [code, line, stated?.trimEnd()]),
        [
          ['select 2 + 3\n  as total;', 1, TABLE],
          ['select 1;', 8, undefined],
        ],
      );
    });

  test('drops continuation prompts, but not an operator at the start of a line', () => {
    assert.deepEqual(read('db=# select (1\ndb(# + 1)\ndb-# ;'), ['select (1\n+ 1)\n;']);
    assert.deepEqual(read("db=# select doc\n  -> 'a';"), ["select doc\n  -> 'a';"]);
    assert.deepEqual(read('mysql> select 1\n    -> + 1;'), ['select 1\n+ 1;']);
  });

  test('drops tags, messages, timings and commands to the console', () => {
    const session =
      '\\timing\ncreate table t (n int);\nCREATE TABLE\nTime: 2 ms\ndelete from t;\nNOTICE:  gone\nDELETE 0';
    assert.deepEqual(read(session), ['create table t (n int);', 'delete from t;']);
  });

  test('finds no statement in a result', () => {
    for (const result of [
      ' start | stop\n-------+------\n     1 |    4',
      BOXED,
      '-[ RECORD 1 ]--\nset | 1',
      'ERROR:  no',
    ])
      assert.deepEqual(read(result), [], result);
  });

  test('keeps a row of dashes that is a comment, and a slip that is no output', () => {
    assert.deepEqual(read('select 1,\n---------\n       2;\nselct 3;'), [
      'select 1,\n---------\n       2;',
      'selct 3;',
    ]);
  });

  test('splits at no semicolon of a string, a body or copied rows', () => {
    const statements = [
      "select ';', $a$;$a$ /* ; */, 1",
      'create trigger g after insert on t begin select case when 1 then 2 end; end',
      'copy t from stdin',
      'select 2',
    ];
    const split = splitStatements(statements.join(';\n').replace('stdin;', "stdin;\nit's;\n\\."));
    assert.deepEqual(
      split.map(({ text }) => text),
      statements,
    );
    assert.equal(split[2].data, "it's;\n");
  });
});

describe('pasted results', () => {
  test('are read in the styles of psql, MySQL and SQLite', () => {
    const expected = { columns: ['id', 'name'], rows: [['1', 'Ash']] };
    for (const table of [BOXED, ' id │ name\n════╪══════\n  1 │ Ash\n(1 ligne)', 'id  name\n--  ----\n1   Ash'])
      assert.deepEqual(readTable(table), expected, table);
  });

  test('are not compared once shortened', () => {
    assert.equal(readTable(' n\n---\n 1\n(90 rows)'), undefined);
    assert.equal(readTable(' n | m\n---+---\n 1 | ...'), undefined);
  });

  test('differ by a row or by their number, and not by order or the sign for null', () => {
    const rows = (...list) => ({ columns: ['a', 'b'], rows: list });
    const pasted = rows(['1', '¤'], ['2', 'x']);
    assert.equal(compareRows(pasted, rows(['2', 'x'], ['1', null]), true).verdict, 'same');
    assert.deepEqual(compareRows(rows(['1', '5']), rows(['1', '6']), true), {
      verdict: 'different',
      stated: '1 | 5',
      actual: '1 | 6',
    });
    assert.deepEqual(compareRows(pasted, rows(), true), {
      verdict: 'different',
      stated: 'count(*) = 2',
      actual: 'count(*) = 0',
    });
  });
});

describe('planning PostgreSQL', () => {
  const followed = {
    'an enum': ["create type size as enum ('s')", 'create table shirt (size size)'],
    'a domain': ['create domain age as int', 'select 3::age'],
    'a sequence': ['create sequence ticket', "select nextval('ticket')"],
    'a schema': ['create schema shop', 'create table shop.item (id int)'],
    'an extension': ['create extension pg_trgm', "select similarity('a', 'b')"],
    'a function': ['create function twice(n int) returns int language sql as $$ select 2 * n $$', 'select twice(1)'],
    'an operator': ['create operator ==> (function = int4pl, leftarg = int, rightarg = int)', 'select 1 ==> 2'],
    'an aggregate': ['create aggregate total(int) (sfunc = int4pl, stype = int)', 'select total(1)'],
    'a prepared statement': ['prepare one as select $1::int', 'execute one(1)'],
    'a row type': ['create table cat (n int)', 'do $$ declare c cat%rowtype; begin null; end $$'],
  };
  for (const [kind, [definition, use]] of Object.entries(followed))
    test(`follows ${kind}`, async () => assert.deepEqual(await plans(definition, use), [[], [0]]));

  test('includes what changed a table, but not what was rolled back', async () => {
    const changes = ['alter table town add mayor text', 'begin; delete from town; rollback'];
    assert.deepEqual((await plans(TOWNS, ...changes, 'select mayor from town')).at(-1), [0, 1]);
  });

  test('takes the version of a table that has the column', async () => {
    const second = 'create table town (id int); insert into town values (1)';
    assert.deepEqual((await plans(TOWNS, second, 'select people from town')).at(-1), [0]);
  });

  test('follows the search path', async () => {
    const made = 'create table shop.item as select 1 as id';
    assert.deepEqual((await plans(made, 'set search_path to shop', 'select id from item')).at(-1), [0, 1]);
  });

  test('supplies an extension, a schema and a role, and shows them', async () => {
    const { supplied } = await lastPlan('create table a.b (tags hstore); grant select on a.b to clerk');
    assert.deepEqual(supplied.map(({ above }) => above).sort(), [
      'create extension if not exists hstore;',
      'create role clerk;',
      'create schema if not exists a;',
    ]);
  });

  test('names what a listing defines, with a query to fill in', async () => {
    const { defines, template } = await lastPlan('create function area(w int, h int) returns int return w * h');
    assert.deepEqual([defines, template], [['area'], 'select area(w, h);']);
  });

  const hopeless = [
    'select mayor from town',
    'insert into town (mayor) values (1)',
    'select procpid from pg_stat_activity',
    'select lower(name, 1) from town',
    'select 1::money2',
    'select * from town where people = $1',
    'select * from town where people = :n',
    'select `name` from town limit 1, 2',
    'select ... from town',
    'create extension postgis',
    'create table town (n int); create table town (n int)',
    'create function f() returns int language plperl as $$ 1 $$',
    'create function f() returns int language plpgsql as $$ begin retrun; end $$',
    "copy town from '/tmp/towns.csv'",
    'create function f() returns int',
    'create database shop',
    'set max_connections to 9',
    'show checkpoint_segments',
    'insert into town select g::text, g from generate_series(1, 10 * 1000000) g',
    'begin',
  ];
  for (const code of hopeless)
    test(`gives no button to ${code}`, async () => assert.equal((await plans(TOWNS, code)).at(-1), null));

  test('gives none to a call whose function reads a missing table', async () => {
    const made = 'create function f() returns int language plpgsql as $$ begin return (select 1 from lost); end $$';
    assert.deepEqual(await plans(made, 'select f()'), [[], null]);
  });
});

describe('rows that the post does not hold', () => {
  const empty = 'create table town (name text)';

  test('are not queried, directly, through a view or in the catalog', async () => {
    const view = 'create view names as select name from town';
    const loaded = "\\copy town from 'towns.csv'";
    assert.deepEqual(await plans(empty, loaded, 'select * from town', view, 'table names'), [
      [],
      null,
      null,
      [0],
      null,
    ]);
    assert.deepEqual(await plans('select relname from pg_class', 'select * from pg_stat_replication'), [null, null]);
  });

  test('are queried where the post shows that there are none', async () => {
    const none = block('text', ' name\n------\n(0 rows)');
    assert.deepEqual(await plans(empty, 'select * from town', none), [[], [0], null]);
  });

  test('may come from a trigger', async () => {
    const audit = `create table log (n int);
create function note() returns trigger language plpgsql as $$ begin insert into log values (1); return new; end $$;
create trigger noted after insert on town for each row execute function note();`;
    const query = "insert into town values ('Elm'); select * from log";
    assert.deepEqual((await plans(empty, audit, query)).at(-1), [0, 1]);
  });
});

describe('SQLite', () => {
  const languages = async (...blocks) => (await planPost(blocks)).map(({ plan }) => plan?.language);

  test('takes a post by its signs, its prompt or its prose', async () => {
    const query = 'select 1';
    assert.deepEqual(await languages(sql(query), sql("select julianday('now')")), ['sqlite', 'sqlite']);
    assert.deepEqual(await languages(sql('sqlite> select 1;')), ['sqlite']);
    assert.deepEqual(await languages(sql(query, { before: 'In SQLite:' })), ['sqlite']);
    assert.deepEqual(await languages(sql('select 1::int', { before: 'Unlike SQLite:' })), ['sql']);
    assert.deepEqual(await languages(sql(query)), ['sql']);
  });

  test('follows tables and their rows, and refuses what SQLite cannot compile', async () => {
    const table = 'create table [bird] (id integer primary key autoincrement, name)';
    const listings = [
      'select * from bird',
      "insert or ignore into bird (name) values ('wren')",
      'create table copy as select name from bird',
      'with b as (select * from copy) select * from b, bird',
      'select wings from bird',
      'select name from bird where id = ?',
    ];
    assert.deepEqual(await plans(table, ...listings), [[], null, [0], [0, 2], [0, 2, 3], null, null]);
  });

  test('plans without evaluating a query', async () => {
    const endless = 'with recursive n(i) as (select 1 union all select i + 1 from n) select i from n';
    assert.deepEqual(await plans(`pragma foreign_keys = on; create table all_n as ${endless}`), [[]]);
  });
});
