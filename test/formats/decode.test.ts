import assert from 'node:assert/strict';
import fc from 'fast-check';
import { LIMITS } from '../../src/document/limits';
import { checkSize, decodeText, encodeText, UnreadableText } from '../../src/formats/decode';

const bytes = (latin) => Buffer.from(latin, 'latin1');
const refuses = (input, cause) =>
  assert.throws(
    () => decodeText(input),
    (error) => error instanceof UnreadableText && cause.test(error.message),
  );

describe('decoding', () => {
  const text = 'Köln -> 東京 🚀\r\n';
  const utf16 = Buffer.from(text, 'utf16le');
  const utf32 = Buffer.from(Uint32Array.from([...`\uFEFF${text}`], (each) => each.codePointAt(0)).buffer);
  const saved = {
    'utf-8': Buffer.from(text),
    'utf-8-bom': Buffer.from(`\uFEFF${text}`),
    'utf-16le': utf16,
    'utf-16be': Buffer.from(utf16).swap16(),
    'utf-16le-bom': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'utf-16be-bom': Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(),
    'utf-32le-bom': utf32,
    'utf-32be-bom': Buffer.from(utf32).swap32(),
  };
  for (const [encoding, input] of Object.entries(saved)) {
    it(`reads ${encoding} and writes the same bytes`, () => {
      assert.deepEqual(decodeText(input), { text, encoding });
      assert.deepEqual(Buffer.from(encodeText(text, encoding)), input);
    });
  }

  it('reads Windows-1252, and says that it guessed', () => {
    const input = bytes('a -> b\n\x80uro -> \x93Li\xe8ge\x94\n');
    const { text, encoding, notice } = decodeText(input);
    assert.deepEqual([text, encoding], ['a -> b\n€uro -> “Liège”\n', 'windows-1252']);
    assert.match(notice, /^Line 2 .*Windows-1252/);
    assert.deepEqual(Buffer.from(encodeText(text, encoding)), input);
  });

  it('does not write what Windows-1252 cannot hold', () => {
    assert.throws(() => encodeText('a → b', 'windows-1252'), /cannot hold "→"/);
  });

  it('follows the encoding that DOT or XML declares', () => {
    assert.deepEqual(decodeText(bytes('graph { charset=latin1; \xe9 }')), {
      text: 'graph { charset=latin1; é }',
      encoding: 'windows-1252',
    });
    assert.equal(decodeText(bytes('graph { charset="big-5"; \xa4\xa4 }')).text, 'graph { charset="big-5"; 中 }');
    assert.match(decodeText(bytes('<?xml version="1.0" encoding="windows-1251"?><a>\xc4\xe0</a>')).text, /Да/);
  });

  it('refuses mixed and damaged encodings, with the line', () => {
    refuses(bytes('K\xc3\xb6ln a\nb c\nLi\xe8ge a\n'), /mixes encodings: line 3/);
    refuses(bytes('\xef\xbb\xbfa b\n\xe8\n'), /line 2 is not valid UTF-8/);
    refuses(bytes('\xff\xfea\0b'), /not valid UTF-16/);
  });

  it('refuses binary files, and names those that it knows', () => {
    refuses(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /binary.*picture/);
    refuses(bytes('PK\x03\x04\x14\0'), /workbook is damaged.*save the sheet as CSV/);
    refuses(bytes('\x1f\x8b\x08\0'), /Unpack/);
    refuses(bytes(`${'a b\n'.repeat(5000)}\0`), /binary.*line 5001/);
    refuses(bytes('\x01\x02\x03\x04\x05\x06\x07\x08'), /binary/);
  });

  it('refuses a size past the limit', () => {
    checkSize(LIMITS.bytes);
    assert.throws(() => checkSize(LIMITS.bytes + 1), /limit of 500,000,000 bytes/);
  });

  it('either refuses any bytes or can write them back', () => {
    const start = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]);
    const property = fc.property(start, fc.uint8Array({ maxLength: 24 }), (mark, rest) => {
      const input = Uint8Array.from([...mark, ...rest]);
      try {
        const { text, encoding } = decodeText(input);
        assert.deepEqual(encodeText(text, encoding), input);
      } catch (error) {
        if (!(error instanceof UnreadableText)) throw error;
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});
