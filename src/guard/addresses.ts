// An address is an absolute path with forward slashes, or a URI without its escapes. A folder's has no last slash.

/** A scheme and an authority. A drive letter is too short to be a scheme. */
const ORIGIN = /^[a-z][\w+.-]+:(?:\/\/[^/]*)?/i;

/** Nothing for a root. */
export function parentOf(address: string): string | undefined {
  const slash = address.lastIndexOf('/');
  return slash < (ORIGIN.exec(address)?.[0].length ?? 0) ? undefined : address.slice(0, slash);
}

export function nameOf(address: string): string {
  return address.slice(address.lastIndexOf('/') + 1);
}

export function isWithin(folder: string, address: string): boolean {
  return address.startsWith(`${folder}/`);
}

/** The path of `address` from a folder that holds it. File systems differ in how they compose accents. */
export function pathFrom(folder: string, address: string): string {
  return address.slice(folder.length + 1).normalize('NFC');
}

/** Nothing for a document that lies in no folder: an untitled one, or an old version of a file. */
export function addressOfUri(uri: string): string | undefined {
  if (/^untitled:|[?#]/.test(uri) || parentOf(uri) === undefined) return undefined;
  try {
    return decodeURIComponent(uri);
  } catch {
    return undefined;
  }
}

export function uriOfAddress(address: string): string {
  const origin = ORIGIN.exec(address)?.[0] ?? '';
  return encodeURI(origin) + address.slice(origin.length).replace(/[^/]+/g, encodeURIComponent);
}
