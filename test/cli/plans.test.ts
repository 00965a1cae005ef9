import assert from 'node:assert/strict';
import { workbook } from '../formats/workbooks';
import { useFolder } from './run';

const PLAN = 'ID,Name,Duration,Predecessors\n1,=Dig,2d,\n2,"Pour, cure",1w,1\n3,Wire,4h,1\n';

describe('a plan on the command line', () => {
  const { write, edgewise } = useFolder();

  it('is printed as CSV that a spreadsheet takes for text and numbers', () => {
    write({ 'plan.csv': PLAN });
    const { stdout, stderr } = edgewise('critical-path plan.csv --csv');
    assert.deepEqual(stdout.split('\n'), [
      'ID,Task,Start,Finish,Slack,Duration,Free slack,Latest start,Latest finish',
      "1,'=Dig,0,2,0,2,0,0,2",
      '2,"Pour, cure",2,7,0,5,0,2,7',
      '3,Wire,2,2.5,4.5,0.5,4.5,6.5,7',
      '',
    ]);
    assert.match(stderr, /"Predecessors" lists what comes before it[^]*a week is 5 days/);
    assert.match(edgewise('critical-path plan.csv --csv --workers 1').stdout, /Worker\n[^]*\n3,Wire,7,7.5,0.5,1\n$/);
  });

  it('is drawn as a timeline, which needs durations', () => {
    assert.match(
      edgewise('critical-path - --timeline', PLAN).stdout,
      /^<svg [^]*>slack 4.5<[^]*>Pour, cure<[^]*<\/svg>\n$/,
    );
    const { status, stderr } = edgewise('critical-path - --timeline', 'a -> b');
    assert.deepEqual([status, /Give vertices a duration/.test(stderr)], [2, true]);
  });

  it("names a workbook's sheet and cell in a problem", () => {
    write({
      'plan.xlsx': workbook({ Plan: { rows: [['Kitchen'], ['Task', 'Depends On'], ['dig'], ['pour', 'dgi']] } }),
    });
    const { status, stderr } = edgewise('order plan.xlsx');
    assert.equal(status, 2);
    assert.match(stderr, /^plan.xlsx:4:2: error: Plan!B4: No row has "dgi". Did you mean "dig"\?/);
  });
});
