// Libraries that only some files need. Reading is synchronous, so they are required, not imported. In Node each is a
// file of its own in dist/vendor, and in a browser its code first runs when it is asked for.
/* eslint-disable @typescript-eslint/no-require-imports */

export const loadJsYaml = (): typeof import('js-yaml') => require('js-yaml') as typeof import('js-yaml');

export const loadToml = (): typeof import('smol-toml') => require('smol-toml') as typeof import('smol-toml');

export const loadPicomatch = (): typeof import('picomatch') => require('picomatch/posix') as typeof import('picomatch');

export const loadFflate = (): typeof import('fflate') => require('fflate/browser') as typeof import('fflate');

export const loadSaxes = (): typeof import('saxes') => require('saxes') as typeof import('saxes');

export const loadTemporal = (): typeof import('temporal-polyfill').Temporal =>
  (require('temporal-polyfill') as typeof import('temporal-polyfill')).Temporal;

export const loadPep440 = (): typeof import('@renovatebot/pep440') =>
  require('@renovatebot/pep440') as typeof import('@renovatebot/pep440');

export const loadSucrase = (): typeof import('sucrase') => require('sucrase') as typeof import('sucrase');

/** Replaces HTML's entities, such as `&amp;`. */
export const decodeEntities = (text: string): string =>
  text.includes('&') ? (require('entities/decode') as typeof import('entities/decode')).decodeHTMLStrict(text) : text;
