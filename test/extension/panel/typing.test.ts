import assert from 'node:assert/strict';
import { mock } from 'node:test';
import { Typing } from '../../../src/extension/panel/typing';

const change = (text, rangeLength = 0, lastLine = 3) => [
  { text, rangeLength, range: { start: { line: 3 }, end: { line: lastLine } } },
];

describe('the watch on typing', () => {
  let settled: boolean[];
  let typing: Typing;

  /** The clock is false only within the call, since Mocha needs the real one. */
  function withClock(run: (type: (text: string, gap: number) => void) => void) {
    settled = [];
    typing = new Typing((isMidLine) => settled.push(isMidLine));
    mock.timers.enable({ apis: ['setTimeout', 'Date'] });
    try {
      run((text, gap) => {
        for (const key of text) {
          typing.follow(change(key));
          mock.timers.tick(gap);
        }
      });
    } finally {
      mock.timers.reset();
    }
  }

  for (const gap of [60, 160, 400]) {
    it(`settles once for each line at ${gap} ms a key`, () =>
      withClock((type) => {
        type('design -> build\nbuild -> test\ntest ->', gap);
        assert.deepEqual(settled, [false, false]);
        mock.timers.tick(1500);
        assert.deepEqual(settled, [false, false, true]);
      }));
  }

  it('settles at once after a paste, a completion or a deleted line, but not after a backspace', () =>
    withClock(() => {
      for (const each of [change('', 1), change('""'), change('x', 9)]) typing.follow(each);
      assert.deepEqual(settled, []);
      for (const each of [change('a -> b'), change('design', 2), change('', 1, 4)]) typing.follow(each);
      assert.deepEqual(settled, [false, false, false]);
    }));

  it('takes a line as finished when the cursor leaves it', () =>
    withClock((type) => {
      type('a', 10);
      typing.moveCursor(3);
      assert.deepEqual(settled, []);
      typing.moveCursor(4);
      mock.timers.tick(5000);
      assert.deepEqual(settled, [false]);
    }));
});
