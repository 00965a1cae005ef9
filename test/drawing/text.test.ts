import assert from 'node:assert/strict';
import fc from 'fast-check';
import { quoted, printable } from '../../src/text/wording';
import { pictureSvg } from '../../src/views/picture';
import { read } from '../views/pictures';
import { activeParts, drawn, nodeNamed } from './svg';

const HOSTILE = [
  ...['<script>alert(1)</script>', '<b>bold</b>', '<>', '</text>', ']]>', '<!--', '-->', '&amp;', '&#65;', '&'],
  ...['"', 'say "hi"', "it's", 'end\\', '\\\\', '\\"', '\\n', '\\N', '\\G', '\\l', '\\E', '"];x[label="', '{a|b}'],
  ...['a:b', 'http://a/b:80', 'node', 'graph', '__proto__', '$(icon)', '$1', '$&', '%s%n', 'v1', '-', '007', '1e3'],
  ...[' lead', 'trail ', 'two  spaces', 'tab\there', 'line\nbreak', '\u0000', '\u001b[31m', '\u202eabc', '\ud800'],
  ...['Zürich', '東京', 'שלום', '👩‍🔬', 'x'.repeat(200), `${'\\'.repeat(63)}&${'"'.repeat(70)}`],
];

const svgOf = async (text) => (await pictureSvg(read(text), { view: { kind: 'whole' } })).svg;
const wordsOf = (svg, kind) => drawn(svg, kind).map(({ lines }) => lines.join(''));

async function checkNames(names) {
  const svg = await svgOf(names.map((name) => `${quoted(name)}\n`).join(''));
  assert.deepEqual(wordsOf(svg, 'node').sort(), names.map((name) => printable(name).replaceAll('\u00a0', ' ')).sort());
  assert.deepEqual(activeParts(svg), []);
}

describe('text in a picture', () => {
  it('draws hostile names as they were typed', () => checkNames(HOSTILE));

  it('draws any name as it was typed', () => {
    const syntax = fc.string({ unit: fc.constantFrom(...'\\"<>&;#{}[]|=: nNl\n'), minLength: 1 });
    const any = fc.string({ unit: 'binary', minLength: 1, maxLength: 90, size: 'max' });
    const name = fc.oneof(syntax, any).filter((text) => !/[\ufffe\uffff]/.test(text));
    const names = fc.uniqueArray(name, { minLength: 1, maxLength: 12, selector: (text) => text.normalize('NFC') });
    return fc.assert(fc.asyncProperty(names, checkNames), { seed: 6, numRuns: 100 });
  });

  it('keeps the labels of edges and the titles of groups as text', async () => {
    const texts = HOSTILE.filter((text) => !text.includes('\n'));
    const svg = await svgOf(
      texts.map((text, at) => `a${at} [group=${quoted(text)}]\na${at} -> b [label=${quoted(text)}]\n`).join(''),
    );
    const trimmed = (list) => list.map((text) => text.replaceAll(' ', '')).sort();
    assert.deepEqual(wordsOf(svg, 'cluster').sort(), texts.map(printable).sort());
    assert.deepEqual(trimmed(wordsOf(svg, 'edge')), trimmed(texts.map(printable)));
    assert.deepEqual(activeParts(svg), []);
  });

  it('starts a new line where a label does', async () => {
    assert.deepEqual(nodeNamed(await svgOf('a [label="one\\ntwo"]'), 'one').lines, ['one', 'two']);
  });

  it('spells out what XML cannot hold', async () => {
    assert.deepEqual(wordsOf(await svgOf('"a\\uffffb"'), 'node'), ['a\\uffffb']);
  });

  it('cuts a name that is longer than Graphviz takes, and shows that it did', async () => {
    assert.deepEqual(wordsOf(await svgOf('y'.repeat(40_000)), 'node'), [`${'y'.repeat(1000)}…`]);
  });

  it('makes a box wide enough for its name', async () => {
    // In Helvetica a W is 0.944 of the font's size wide, and an ideograph is square in any font.
    for (const [name, share] of [
      ['W', 0.944],
      ['p', 0.556],
      ['東', 1],
    ]) {
      const [{ shapes }] = drawn(await svgOf(name.repeat(50)), 'node');
      const xs = [...shapes[0].d.matchAll(/(-?[\d.]+),/g)].map(([, x]) => Number(x));
      assert.ok(Math.max(...xs) - Math.min(...xs) > 50 * 12 * share, name);
    }
  });

  it('never turns an attribute into a link, a script or a file', async () => {
    const keys = ['URL', 'href', 'tooltip', 'image', 'shapefile', 'color', 'shape', 'style', 'id', 'class', 'fontname'];
    for (const value of [
      'javascript:alert(1)',
      'package.json',
      'epsf',
      'record',
      'url(#x)',
      'red" onload="x',
      'invis',
    ]) {
      const attributes = `[${keys.map((key) => `${key}=${quoted(value)}`).join(', ')}]`;
      assert.equal(await svgOf(`a ${attributes}\na -> b ${attributes}`), await svgOf('a\na -> b'), value);
    }
  });
});
