const { readdirSync, readFileSync } = require('node:fs');
const { join } = require('node:path');

const RULE = `\n\n${'-'.repeat(80)}\n\n`;

/** The third-party notices for bundles made of these files. A package whose licence cannot be found is an error. */
exports.noticesFor = (inputs) => {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const notices = new Set([...folders].map(noticeOf).sort());
  return `${['Edgewise contains the following software, each under its own licence.', ...notices].join(RULE)}\n`;
};

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = licencesIn(folder, (file) => /^(licen[cs]e|notice)/i.test(file));
  // Some packages ship no licence file, or hold compiled code of other projects.
  texts.push(
    ...licencesIn(join(__dirname, 'licences'), (file) => file === `${name.replace(/^@/, '').replace('/', '-')}.txt`),
  );
  if (texts.length === 0) throw new Error(`${name} ships no licence text. Add it to scripts/licences.`);
  return [`${name} ${version} (${license})`, ...texts].join('\n\n');
}

function licencesIn(folder, matches) {
  return readdirSync(folder)
    .filter(matches)
    .map((file) => readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
}
