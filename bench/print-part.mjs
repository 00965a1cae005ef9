// Measures the part of the benchmark that the argument names, and prints its rows.
const figure = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: value < 1000 ? 3 : 4 });

function ratio({ ours, theirs, goal }) {
  if (goal.endsWith('as fast')) return `${figure(theirs / ours)}x as fast`;
  return goal.includes('1/') ? `1/${figure(theirs / ours)}` : `${figure(ours / theirs)}x`;
}

const { measure } = await import(`./${process.argv[2]}.mjs`);
for (const row of await measure()) {
  const { work, shape, peer, ours, theirs, unit, goal, met } = row;
  const cells = [work, shape, `${figure(ours)} ${unit}`, peer, `${figure(theirs)} ${unit}`, ratio(row), goal];
  console.log(`| ${cells.join(' | ')} | ${met ? 'yes' : '**no**'} |`);
}
