import assert from 'node:assert/strict';
import fc from 'fast-check';
import { WINDOW_SIZE } from '../../../src/document/kernel-layout';
import { GraphTables } from '../../../src/document/tables';
import { LineReader } from '../../../src/formats/digraph/line-reader';
import { readLines } from '../../../src/formats/digraph/read-lines';
import { scanShortTexts } from '../../support/scanning';
import { holds } from '../../support/seeded';
import { describeTables } from './describe';
import { fragment, soup } from './texts';

/** Lines that the fast path takes, or nearly takes. */
const nearlySimple = fc
  .tuple(
    fc.constantFrom('', ' ', '\t'),
    fc.constantFrom(
      'a',
      '1',
      'a-',
      'a:',
      'a:b',
      '//',
      '//a',
      'edges:a',
      'a%',
      'é',
      '-1',
      '"a b"',
      '"1"',
      '""',
      '"é\\n"',
      '#',
      '~',
      '`',
      'e\u0301',
      'हिं',
      '😀',
      '"→"',
    ),
    fc.constantFrom(' ', '\t', ',', ' , ', '->', ' -> ', '-->', ' -- ', '--', ' \t', ' --', ''),
    fc.constantFrom(
      'b',
      '2',
      'b-',
      'b:',
      '//',
      'b#',
      '+2',
      '.',
      '"b"',
      '"b',
      '"a""b"',
      '\u212a',
      'b\u00a0',
      'b=',
      '"\ufffd"',
    ),
    fc.constantFrom('', ' ', '\t', ',', ' : ', ': ', ':', ' :'),
    fc.constantFrom('', '3', '2.5', '-1', '1e3', '1e999', 'c', '3:', '0x1'),
    fc.oneof(fc.constantFrom('', '', ' ', ';', ' ;', '; '), fragment),
  )
  .map((parts) => parts.join(''));

const mostly = (usual, odd) => fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));
const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));

const attribute = joined(
  mostly(['k', 'label', 'é', 'weight', '"k"', '"a b"'], ['', '""', '#k', "'k'", 'k[', '“k”']),
  mostly(['=', ' = '], ['', '==', '\t=']),
  mostly(
    ['v', '2', '-1.5', '"2"', '"v, w]"', '#f00', '本', 'e\u0301'],
    ['', '""', '"\\n"', '"v', 'a=b', "'v w'", '“v”', '1e999', 'v"', '\ufffd', '"\ufffd"', 'v\u00a0'],
  ),
  mostly([', ', ',', ' ', '; '], ['', ',,', ' # ', ',#', '\t', '] [']),
);

/** Lines of vertices and edges with attributes, most of which the fast path takes. */
const described = fc
  .array(
    joined(
      mostly(['a', '\tb', '"c d"', 'é'], ['cycles:allow', 'date-order:x', 'start:', 'a, b', '//', 'a[i]', 'a b']),
      mostly(
        ['', '', ' -> b', '->"é"', ' -- c', ' -> c : 2', ' <- b', '<-"é" : 2'],
        [' <-> b', ' <-- b', ' <- b <- c', ' c', ',c', ' -> b -> c', ' -> c :', ' : 2'],
      ),
      fc.option(
        joined(
          mostly([' [', '  [ '], ['[', '\t[', ' [,']),
          fc.array(attribute, { maxLength: 3 }).map((all) => all.join('').replace(/, $/, '')),
          mostly([']'], ['', ']]', '] : 3']),
        ),
        { nil: '' },
      ),
      mostly(['', '', ';', ' ; ', ' # 本', '; #'], ['#', ';#', ' x', ' // x', ';;', '\t']),
      fc.constantFrom('\n', '\r\n', '\r'),
    ),
    { maxLength: 6 },
  )
  .map((lines) => lines.join(''));

function checkFastPath(source, reading = undefined) {
  const fast = readLines(source, new GraphTables(0), reading);
  const full = new LineReader(source, new GraphTables(0), reading);
  for (const { index } of source.matchAll(/[^\r\n]+/g)) full.readLine(index);
  assert.deepEqual(describeTables(fast.tables), describeTables(full.tables));
  assert.deepEqual(
    [fast.tables.names.count, fast.shapes, fast.reading],
    [full.tables.names.count, full.shapes, full.reading],
  );
}

describe('the fast path of .digraph', () => {
  scanShortTexts();

  it('reads a line as the full parser does', () =>
    holds(
      fc.property(
        fc.oneof(nearlySimple, soup(7)),
        fc.constantFrom(undefined, 'weighted', 'adjacency', 'inferred-weights'),
        checkFastPath,
      ),
      3_000,
    ));

  it('does so with attributes, vertices and comments', () =>
    holds(
      fc.property(described, (text) => checkFastPath(text)),
      1_500,
    ));

  it('takes those lines by itself', () => {
    const text = 'a [k=v, label="b c"]\n"d"\na -> d : 2 [color=#f00] # why\nd -- é [weight=3; k = v];\n';
    const { readLine } = LineReader.prototype;
    LineReader.prototype.readLine = () => assert.fail('The full parser was asked');
    try {
      assert.equal(readLines(text, new GraphTables(0), undefined).tables.edges.count, 2);
    } finally {
      LineReader.prototype.readLine = readLine;
    }
    checkFastPath(text);
  });

  it('does so with many keys, and long lists', () => {
    const list = (first, count) => Array.from({ length: count }, (_, at) => `k${first + at}=${at}`).join(' ');
    checkFastPath(
      Array.from({ length: 200 }, (_, at) => `a${at % 2 ? '' : ' -> b'} [${list(at, at % 70)}]\n`).join(''),
    );
  });

  it('does so wherever its window ends: in a name, an arrow, a weight or a line end', () => {
    for (const name of ['x', 'é']) {
      const line = `${name.repeat(3_000)} -> second : 125 [k=v]\r\n`;
      const bytes = Buffer.byteLength(line);
      for (let before = WINDOW_SIZE - bytes - 2; before < WINDOW_SIZE - bytes + 26; before++) {
        checkFastPath(`${'#'.repeat(before - 1)}\n${line}a -> b`);
      }
    }
  });

  it('does so for long runs of simple lines, with names of every length', () => {
    const name = (seed) => {
      const bare = `${['n', 'я', '本', '😀'][seed % 4].repeat(1 + (seed % 17))}${seed % 101}`;
      return seed % 5 ? bare : `"${bare} x"`;
    };
    const lines = Array.from(
      { length: 20_000 },
      (_, at) => `${name(at)} -> ${name(7 * at)}${at % 700 ? '' : ' [k=v]'}`,
    );
    for (let at = 0; at < lines.length; at += 333) lines[at] = at % 2 ? '' : '# 本 😀';
    for (const lineEnd of ['\n', '\r\n', '\r']) checkFastPath(lines.join(lineEnd));
    checkFastPath(lines.filter((line) => !line.includes('[')).join('\n'));
  });

  it('does so with any ASCII character in any place of a name or a weight', () => {
    const shapes = ['_a b', 'a_c b', 'a_ b', 'a -> _b', 'a -> b_c', 'a -> b_', '"a_c" b', 'a b 1_', 'a b _1', '#_'];
    shapes.push(
      '_a',
      'a_',
      'a _',
      'a [_k=v]',
      'a [k_=v]',
      'a [k=_v]',
      'a [k=v_w]',
      'a [k="_"]',
      'a -> b [k=v]_',
      'a -> b_[k=v]',
      'a <-_b',
      'a_<- b',
    );
    for (let code = 0; code < 128; code++) {
      for (const shape of shapes) checkFastPath(shape.replace('_', () => String.fromCharCode(code)));
    }
  });

  it('does so when the names outgrow its memory in the middle of a window', () => {
    checkFastPath(
      Array.from({ length: 40_000 }, (_, at) => `模块/${at}/${'x'.repeat(at % 40)} m${at >> 1}\n`).join(''),
    );
  });
});
