// The time until a picture is on screen in a real VS Code, with the packaged extension installed.
import { execSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import 'tsx/cjs';
import { chain, edgeList, randomAcyclic, sharedData } from './shapes.mjs';
import { atMost, median } from './timing.mjs';

const { Workbench } = createRequire(import.meta.url)('../test/vscode/harness/workbench.ts');

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const SMALL = 'three vertices';

function files() {
  const generated = (name, shape) => ({
    name,
    text: edgeList(shape, ' -> '),
    vertexCount: new Set([...shape.from, ...shape.to]).size,
  });
  const wikiVote = sharedData('snap/Wiki-Vote.txt');
  return [
    generated(SMALL, chain(2)),
    ...(wikiVote ? [{ name: 'Wiki-Vote', text: readFileSync(wikiVote, 'utf8'), vertexCount: 7115 }] : []),
    generated('chain of 5,000', chain(4999)),
    generated('random acyclic, 500,000 edges', randomAcyclic(500_000)),
  ];
}

/** Runs in every frame, since Playwright's own waiting looks too seldom to time anything. */
function watchForPicture() {
  const timer = setInterval(() => {
    if (!document.querySelector('.drawing .node')) return;
    clearInterval(timer);
    requestAnimationFrame(() => setTimeout(() => (globalThis.drawnAt = Date.now())));
  }, 10);
}

/** Runs in VS Code, and returns when the clock started. */
async function openPreview({ commands, workspace, Position, Uri }, { name, includesOpening }) {
  const uri = Uri.joinPath(workspace.workspaceFolders[0].uri, name);
  const openedAt = Date.now();
  await commands.executeCommand('vscode.open', uri);
  // A hover is answered once the language server has read the file.
  if (!includesOpening) await commands.executeCommand('vscode.executeHoverProvider', uri, new Position(0, 0));
  const askedAt = Date.now();
  await commands.executeCommand('edgewise.openPreviewToSide');
  return includesOpening ? openedAt : askedAt;
}

let copies = 0;

/** Each run has a new file and a new panel, so that nothing is kept from the run before. */
async function timeFirstPicture(workbench, { text, vertexCount }, includesOpening) {
  const name = `graph-${++copies}.digraph`;
  writeFileSync(join(workbench.folder, name), text);
  const start = await workbench.evaluate(openPreview, { name, includesOpening });
  const node = workbench.webview.locator('.drawing .node').first();
  await node.waitFor();
  let drawnAt;
  while (!(drawnAt = await node.evaluate(() => globalThis.drawnAt))) await workbench.page.waitForTimeout(50);
  const shown = await workbench.webview.locator('.preview').innerText();
  if (!shown.includes(`${vertexCount.toLocaleString('en-US')} vertices`)) throw new Error(`Wrong picture: ${shown}`);
  await workbench.closeAll();
  return drawnAt - start;
}

export async function measure() {
  execSync('npm run --silent package', { cwd: join(import.meta.dirname, '..'), stdio: ['ignore', 2, 2] });
  const graphs = files();
  const starts = [
    { work: 'First picture of an open file', includesOpening: false, times: graphs.map(() => []) },
    { work: 'Opening a file, and its first picture', includesOpening: true, times: graphs.map(() => []) },
  ];
  const workbench = new Workbench();
  try {
    await workbench.start();
    await workbench.page.addInitScript(watchForPicture);
    // The extension's own start would count against the small file alone.
    await timeFirstPicture(workbench, graphs[0], true);
    for (let round = 0; round < ROUNDS; round++) {
      for (const { includesOpening, times } of starts) {
        for (const [index, graph] of graphs.entries()) {
          times[index].push(await timeFirstPicture(workbench, graph, includesOpening));
        }
      }
    }
  } finally {
    await workbench.stop();
  }
  return starts.flatMap(({ work, times }) => {
    const [theirs, ...others] = times.map(median);
    return others.map((ours, index) => atMost(3, { work, shape: graphs[index + 1].name, peer: SMALL, ours, theirs }));
  });
}
