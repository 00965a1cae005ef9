import type { GraphDocument } from '../document/document';
import { nearestName } from '../text/edit-distance';
import { formatCount, shownName } from '../text/wording';
import { Refusal } from './analysis';

const MAX_LISTED = 3;

/** The vertex with this name, or else the only one with this label. Throws a `Refusal` that offers the nearest name. */
export function findVertex(document: GraphDocument, name: string): number {
  const named = document.names.find(name);
  if (named >= 0) return named;
  const labels = labelsOf(document);
  const labelled = labels.get(name.normalize('NFC')) ?? [];
  if (labelled.length === 1) return labelled[0];
  if (labelled.length > 1) {
    const names = labelled.slice(0, MAX_LISTED).map((vertex) => shownName(document.name(vertex)));
    throw new Refusal(
      `${formatCount(labelled.length)} vertices have the label ${shownName(name)}. Use a name: ${names.join(', ')}` +
        (labelled.length > MAX_LISTED ? ', …' : '.'),
    );
  }
  const nearest = nearestName(name, candidates(document, labels.keys()));
  const offer = nearest === undefined ? '' : ` Did you mean ${shownName(nearest)}?`;
  throw new Refusal(`There is no vertex ${shownName(name)}.${offer}`);
}

function labelsOf(document: GraphDocument): Map<string, number[]> {
  const labels = new Map<string, number[]>();
  for (let vertex = 0; vertex < document.names.count; vertex++) {
    const label = document.vertexAttributes(vertex).get('label')?.normalize('NFC');
    if (!label) continue;
    const sharing = labels.get(label);
    if (sharing) sharing.push(vertex);
    else labels.set(label, [vertex]);
  }
  return labels;
}

function* candidates(document: GraphDocument, labels: Iterable<string>): Generator<string> {
  for (let vertex = 0; vertex < document.names.count; vertex++) yield document.name(vertex);
  yield* labels;
}
