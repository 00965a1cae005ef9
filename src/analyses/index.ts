import { Unfit } from '../core/unfit';
import { Refusal, type Analysis, type AnalysisGroup } from './analysis';
import { between } from './between';
import { centrality } from './centrality';
import { communities } from './communities';
import { components, scc } from './components';
import { criticalPath } from './critical-path';
import { cycles } from './cycles';
import { degrees } from './degrees';
import { distances } from './distances';
import { dominators } from './dominators';
import { duplicates } from './duplicates';
import { flow } from './flow';
import { mst } from './mst';
import { Naming } from './naming';
import { order } from './order';
import { passedOverNumbers } from './passed-over';
import { path } from './path';
import { reach } from './reach';
import { breakCycles, redundant } from './removals';
import { stats } from './stats';
import { traverse } from './traverse';
import { why } from './why';
import { violations } from './violations';

/** Every question, in the order of the command line's help and the preview's menu. */
export const ANALYSIS_GROUPS: readonly AnalysisGroup[] = [
  { title: 'Order and cycles', analyses: [order, cycles, breakCycles, redundant, scc] },
  { title: 'Dependencies', analyses: [why, reach, between, dominators, duplicates, violations] },
  { title: 'Plans', analyses: [criticalPath] },
  { title: 'Paths and flows', analyses: [path, distances, traverse, mst, flow] },
  { title: 'Structure', analyses: [stats, degrees, components, centrality, communities] },
].map(({ title, analyses }) => ({ title, analyses: analyses.map(refusingByName) }));

export const ANALYSES: readonly Analysis[] = ANALYSIS_GROUPS.flatMap(({ analyses }) => analyses);

/** The core knows vertices only by number, so its objections are put into words here. */
function refusingByName(analysis: Analysis): Analysis {
  return {
    ...analysis,
    run(document, args, progress) {
      try {
        const answer = analysis.run(document, args, progress);
        const passedOver = passedOverNumbers(document, analysis.id);
        return passedOver.length > 0 ? { ...answer, notes: [...answer.notes, ...passedOver] } : answer;
      } catch (error) {
        throw error instanceof Unfit ? new Refusal(error.explain(new Naming(document))) : error;
      }
    },
  };
}
