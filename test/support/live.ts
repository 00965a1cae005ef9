import { LiveDocument } from '../../src/document/live/live-document';
import { parseDigraph } from '../../src/formats/digraph/parse';

/** A `.digraph` text that can be edited. */
export const live = (text) => new LiveDocument(text, { read: parseDigraph, formatOf: () => 'digraph' });
