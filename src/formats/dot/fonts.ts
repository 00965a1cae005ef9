/** Graphviz as wasm knows the widths of these. It measures any other font, and any list of fonts, as Times. */
const MEASURED = /^(?:times|helvetica|arial|courier)(?:[ -]?(?:new|roman|bold|italic|oblique))*$/i;

/** A font of the same kind whose widths Graphviz knows, so that text fits the node that is drawn around it. */
export function measurableFont(fonts: string): string {
  const first = fonts.split(',', 1)[0].trim();
  if (first === '' || MEASURED.test(first)) return first;
  const isBold = /bold/i.test(first);
  if (/mono|courier|consol|menlo|monaco|code/i.test(fonts)) return isBold ? 'Courier-Bold' : 'Courier';
  if (/(?<!sans[ -]?)serif|times|georgia|garamond|palatino|cambria/i.test(fonts))
    return isBold ? 'Times-Bold' : 'Times';
  return isBold ? 'Helvetica-Bold' : 'Helvetica';
}
