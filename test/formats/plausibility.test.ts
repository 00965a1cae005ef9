import assert from 'node:assert/strict';
import { diagnose, quickFixes } from '../../src/features/diagnostics';
import { parseDigraph } from '../../src/formats/digraph/parse';
import { live } from '../support/live';

const doubtsOf = (document) => diagnose(document).problems.filter(({ code }) => code === 'assumed-reading');
const arrows = (count) => Array.from({ length: count }, (_, step) => `s${step} -> s${step + 1}\n`).join('');

/** The text, what its one warning says, and the text after the first quick fix. */
const DOUBTFUL = {
  'a title over arrows': ['Our release plan\na -> b\n', /title or one name/, '"Our release plan"\na -> b\n'],
  'a title over pairs': [
    'My small test network\na b\nb c\nc d\n',
    /a title/,
    '# My small test network\na b\nb c\nc d\n',
  ],
  'a step of several words': ['a -> b\nwrite notes # soon\n', /one name/, 'a -> b\n"write notes" # soon\n'],
  'such a step far down': [
    `${arrows(3000)}write release notes\n`,
    /one name/,
    `${arrows(3000)}"write release notes"\n`,
  ],
  'such a name among commas': ['a,b\nb,c\nNew York\n', /one name/, 'a,b\nb,c\n"New York"\n'],
  'a header': ['source target\na b\n', /a header/, '# source target\na b\n'],
  'a German header': ['Von\tNach\na\tb\n', /a header/, '# Von\tNach\na\tb\n'],
  'a Chinese header': ['起点 终点\n甲 乙\n', /a header/, '# 起点 终点\n甲 乙\n'],
  'any header over numbers': ['u v\n1 2\n2 3\n', /a header/, '# u v\n1 2\n2 3\n'],
  'a header of counts': ['4 3\n1 2\n2 3\n3 4\n', /counts the vertices/, '# 4 3\n1 2\n2 3\n3 4\n'],
  'a lone count': ['5\n0 1\n1 2\n2 4\n', /counts the vertices/, '# 5\n0 1\n1 2\n2 4\n'],
  'pairs on one line': ['0 1 1 2 2 3', /tsort/],
  'a footer': ['a b\nb c\n(2 rows)\n', /a footer/, 'a b\nb c\n# (2 rows)\n'],
  'an outline': ['- a\n  - b c\n    - d\n  - e\n', /outline/, 'a\na -> "b c"\n"b c" -> d\na -> e\n'],
  'a numbered outline': ['Plan\n1. a\n   1. b\n2. c\n', /outline/, 'Plan\nPlan -> a\na -> b\nPlan -> c\n'],
  'an indented outline': ['a\n\tb\n\t\tc\n', /indentation/, 'a\na -> b\nb -> c\n'],
  'a tree drawing': ['src\n├── a\n│   └── b\n└── c\n', /tree drawing/, 'src\nsrc -> a\na -> b\nsrc -> c\n'],
  'an ASCII tree': ['src\n|-- a\n|   `-- b\n`-- c\n', /tree drawing/, 'src\nsrc -> a\na -> b\nsrc -> c\n'],
  'a printed table': ['+---+---+\n| a | b |\n+---+---+\n', /printed table/],
  bars: ['a | b c\nb c | d\n', /"\|" is read as a vertex/, 'a -> "b c"\n"b c" -> d\n'],
  'bars without spaces': ['a|b\nc|d\n', /part of a name/, 'a -> b\nc -> d\n'],
  hyphens: ['a-b\nb-c\n', /part of a name/, 'a -> b\nb -> c\n'],
  tuples: ['(1,2)\n(2,3)\n', /brackets/, '1 -> 2\n2 -> 3\n'],
  "Python's tuples": ["[('a', 'b'),\n ('b', 'c')]\n", /brackets/, 'a -> b\nb -> c\n'],
  'aligned columns': [
    'New York   Boston  215\nBoston     Rye     107\n',
    /aligned/,
    '"New York" -> Boston : 215\nBoston -> Rye : 107\n',
  ],
  'filler words': ['a depends on b\nb depends on c\n', /"depends on" is read as vertices/, 'a -> b\nb -> c\n'],
  'a filler that turns the edge': ['b after a\n', /"after"/, 'a -> b\n'],
  predicates: ['a knows b\nb likes c\nc knows d\nd likes e\n', /"knows"/, 'a -> b\nb -> c\nc -> d\nd -> e\n'],
  'a keyword on each line': ['e 1 x\ne x y\n', /starts every line/, '1 -> x\nx -> y\n'],
  sentences: ['First we build the app, and test it.\nShip it when the tests pass.\n', /prose/],
  'a to-do list': ['Buy milk\nCall mum today\nWalk dog\n', /prose/],
  'a matrix': ['0 1 0\n0 0 2\n0 0 0\n', /matrix/, '0 -> 1\n1 -> 2 : 2\n2\n'],
  'numbers as last targets': ['a -> b, 3\nb -> c, 4\n', /3 is read as a vertex/, 'a -> b : 3\nb -> c : 4\n'],
  'numbers after split names': ['New York Boston 215\nBoston Rye 107\n', /215 is read as a vertex/],
  'decimal ids': ['1 2.0\n2 3.0\n', /"2.0" and "2"/, '1 2\n2 3\n'],
  'weights without spaces': ['a -> b:3\nb -> c:4\n', /"b:3" and "b"/, 'a -> b : 3\nb -> c : 4\n'],
  'curly quotes': ['“a” -> b\nb -> a\n', /plain double quotes/, 'a -> b\nb -> a\n'],
  'a space in quotes': ['"a " -> b\nb -> a\n', /only in their spaces/],
  'a full-width comma': ['设计 -> 构建，测试\n', /one name/, '设计 -> 构建, 测试\n'],
  'a split call': ['f(a,b) -> g\n', /no partner/],
  'a missing value': ['a b\nb NA\n', /empty cell/],
  punctuation: ['a b\nb ?\n', /stands for nothing/],
};

const CLEAN = {
  'an adjacency list': 'app ui db log\nui log\n',
  'an aligned adjacency list': 'app    ui db log\nui     db log\n',
  'a hub in second place': 'app log db\nui log net\nlog fs io\n',
  ports: 'api -> db:5432, cache:6379\n',
  'three weighted edges': '1 2 5\n2 3 4\n1 3 2\n',
  'aligned weights': 'a    b    1\nbb   c    22\n',
  'primes and operators': "q -> q'\n+ -> 1, *\ntail -> null\n",
  'vertices with hyphens': 'my-lib\nmy-app\n',
  'a flow from "source" to "target"': 'source target\nsource a\na target\n',
  'a plain line of known names among arrows': 'a -> b\nb c\n',
  'names in quotes': '"source" "target"\na "NA"\n"f(a" a\n',
  'a confirmed adjacency list': 'columns: adjacency\na to b\nb to c\n',
  paths: '. src\nsrc ..\n/ .\n',
  'an expression tree': '+ -> *\n* -> 1\n',
  'versions on arrows': '7 -> 7.0\n',
  'indented arrows': 'a -> b\n  b -> c\n',
};

describe('the plausibility of a reading', () => {
  for (const [name, [text, message, fixed]] of Object.entries(DOUBTFUL)) {
    it(`doubts ${name}`, () => {
      const document = parseDigraph(text);
      const doubts = doubtsOf(document);
      assert.equal(doubts.length, 1);
      assert.match(doubts[0].message, message);
      const [edit] = quickFixes(document, doubts[0])[0]?.edits() ?? [];
      assert.equal(edit && text.slice(0, edit.start) + edit.text + text.slice(edit.end), fixed);
      if (fixed) assert.deepEqual(parseDigraph(fixed).problems, []);
    });
  }

  for (const [name, text] of Object.entries(CLEAN)) {
    it(`trusts ${name}`, () => assert.deepEqual(parseDigraph(text).problems, []));
  }

  it('leaves the graph as version 1 reads it', () => {
    const document = parseDigraph('a depends on b\n');
    assert.deepEqual([document.problems.length, document.graph.edgeCount, document.name(1)], [1, 3, 'depends']);
  });

  it('forgets a twin that has left the text', () => {
    const document = live('a -> b:3\nb -> c\n');
    assert.equal(doubtsOf(document.model).length, 1);
    document.edit({ start: { line: 1, character: 0 }, end: { line: 1, character: 1 } }, 'x');
    assert.deepEqual(doubtsOf(document.model), []);
  });
});
