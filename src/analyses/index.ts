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

/** Every question, grouped as in the command line's help, the palette and the preview's menu. */
export const ANALYSIS_GROUPS: readonly AnalysisGroup[] = [
  { title: 'Order and cycles', category: 'Digraph', analyses: [order, cycles, breakCycles, redundant, scc] },
  { title: 'Dependencies', category: 'Digraph Dependencies', analyses: [why, reach, between, dominators, duplicates] },
  { title: 'Plans', category: 'Digraph Plans', analyses: [criticalPath] },
  { title: 'Guard', category: 'Digraph Guard', analyses: [violations] },
  { title: 'Paths and flows', category: 'Digraph Paths', analyses: [path, distances, traverse, mst, flow] },
  {
    title: 'Structure',
    category: 'Digraph Structure',
    analyses: [stats, degrees, components, centrality, communities],
  },
].map((group) => ({ ...group, analyses: group.analyses.map(withNotesAndRefusals) }));

export const ANALYSES: readonly Analysis[] = ANALYSIS_GROUPS.flatMap(({ analyses }) => analyses);

/** What every analysis shares: a note on numbers that it passed over, and the core's objections put into names. */
function withNotesAndRefusals(analysis: Analysis): Analysis {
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
