import type { GraphDocument } from '../document/document';
import { isWithin, parentOf, pathFrom } from '../guard/addresses';
import type { KnownEdges } from '../guard/baseline/file';
import type { BaselineChange } from '../guard/baseline/update';
import type { SeveritySettings } from '../guard/config/config';
import { BASELINE_NAME } from '../guard/file-names';
import type { BaselineFile, Project } from '../guard/projects';
import { counted } from '../text/wording';
import { Failure } from './exit';
import { addressOf, pathOf, policyOf, projectOf } from './project';
import type { ProjectCheck } from './project-check';
import { STANDARD_STREAM } from './read-file';
import { reportNote } from './report';
import { writeFile } from './write-file';

interface Draft {
  readonly before: BaselineFile | undefined;
  readonly files: Map<string, KnownEdges>;
  /** A mistake in `edgewise.json` or in the baseline itself would lose entries. */
  isBlocked: boolean;
}

/** Gathers what `check` is to record or drop, and then writes each baseline once. Other files' entries are kept. */
export class BaselineWriter {
  /** By folder. */
  private readonly drafts = new Map<string, Draft>();

  constructor(private readonly change: BaselineChange) {}

  /** Also puts the document under its new baseline, so that `check` reports what is left. */
  async record(path: string, document: GraphDocument, severity: SeveritySettings, searched: string[]): Promise<void> {
    if (path === STANDARD_STREAM) throw new Failure('The baseline knows a graph by its path, so it needs a file.');
    const { guard } = await import('./extras');
    const file = addressOf(path);
    const project = await projectOf(path, {});
    const folder = baselineFolder(project, file, searched);
    const draft = this.draftIn(folder, project.baseline);
    draft.isBlocked ||= !!project.config?.problems.length;
    if (draft.isBlocked) return;
    if (document.hasErrors) return reportNote(`${path} has errors, so its entries in the baseline stay as they are.`);
    const policy = (await policyOf(path, {})) ?? guard.NO_POLICY;
    const baseline = guard.changedKnownEdges(document, policy, severity, this.change);
    draft.files.set(pathFrom(folder, file), baseline);
    guard.applyPolicy(document, { ...policy, baseline });
  }

  async write(check: ProjectCheck): Promise<void> {
    const { guard } = await import('./extras');
    for (const baseline of check.baselines()) {
      for (const path of check.goneFiles(baseline)) this.draftIn(baseline.folder, baseline).files.delete(path);
    }
    for (const [folder, { before, files, isBlocked }] of this.drafts) {
      const path = pathOf(`${folder}/${BASELINE_NAME}`);
      const total = [...files.values()].reduce((sum, known) => sum + guard.countKnown(known), 0);
      const text = guard.baselineText(files);
      if (isBlocked) {
        reportNote(`${path} was not written, because of the errors in the configuration.`);
      } else if (before ? before.text.replaceAll('\r\n', '\n') === text : total === 0) {
        reportNote(before ? `${path} is up to date.` : 'There is nothing to record, so no baseline was written.');
      } else {
        writeFile(path, Buffer.from(text));
        reportNote(`${path} now lists ${counted(total, 'known edge')}.`);
      }
    }
  }

  private draftIn(folder: string, before: BaselineFile | undefined): Draft {
    if (!this.drafts.has(folder)) {
      this.drafts.set(folder, { before, files: new Map(before?.files), isBlocked: !!before?.problems.length });
    }
    return this.drafts.get(folder)!;
  }
}

/** A first baseline goes beside `edgewise.json`, or else where the search from the file upward will find it. */
function baselineFolder({ baseline, config }: Project, file: string, searched: readonly string[]): string {
  const holder = [addressOf('.'), ...searched].find((folder) => isWithin(folder, file));
  return (baseline ?? config)?.folder ?? holder ?? parentOf(file)!;
}
