const ZIP = 'PK\x03\x04';
const UNPACK = 'it is compressed. Unpack it first.';
const PICTURE = 'it is a picture. Open the file that it was drawn from.';

const SIGNATURES: readonly (readonly [string, string])[] = [
  ['\x89PNG', PICTURE],
  ['\xff\xd8\xff', PICTURE],
  ['GIF87a', PICTURE],
  ['GIF89a', PICTURE],
  ['%PDF-', 'it is a PDF.'],
  [ZIP, 'it is a zip archive, and no .xlsx workbook. Save the sheet as .xlsx or CSV, or unpack the archive.'],
  [
    '\xd0\xcf\x11\xe0',
    'it is an old or encrypted Office document. Save the sheet as .xlsx without a password, or as CSV.',
  ],
  ['\x1f\x8b', UNPACK],
  ['BZh91AY', UNPACK],
  ['\xfd7zXZ', UNPACK],
  ['\x28\xb5\x2f\xfd', UNPACK],
];

/** What a file that starts with these bytes is and what to do with it, for the binary files that people try. */
export function binaryKind(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

export function isZip(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, ZIP.length)) === ZIP;
}
