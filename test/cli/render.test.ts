import assert from 'node:assert/strict';
import { supervisor } from '../../src/cli/supervise';
import { seededRandom } from '../../src/core/random';
import { lines } from '../views/pictures';
import { useFolder } from './run';

describe('edgewise render', () => {
  const folder = useFolder();

  it('writes a page for a name that ends in .html', () => {
    folder.write({ 'plan.digraph': 'a -> b\n' });
    assert.equal(folder.edgewise('render plan.digraph -o graph.html').status, 0);
    assert.match(String(folder.read('graph.html')), /^<!doctype html>[^]*<title>plan\.digraph</);
  });

  it('gives up after --timeout, and writes nothing', () => {
    const random = seededRandom(1);
    const vertex = () => `n${Math.floor(100 * random())}`;
    const { status, stderr } = folder.edgewise(
      'render - --engine circo --timeout 0.2 -o a.svg',
      lines(400, () => `${vertex()} -> ${vertex()}`),
    );
    assert.deepEqual([status, folder.list()], [2, []]);
    assert.match(stderr, /^edgewise: The layout was ended after 0.2 s\./);
    assert.match(folder.edgewise('render - --timeout soon').stderr, /Expected a number of seconds/);
  });

  it('takes the time off the terminal again, and passes on other errors', () => {
    const written = [];
    const supervise = supervisor({ timeout: 60, showsTime: true }, (text) => written.push(text));
    assert.throws(() => supervise(() => JSON.parse('{')), SyntaxError);
    assert.deepEqual(written, ['\r\x1b[K']);
  });
});
