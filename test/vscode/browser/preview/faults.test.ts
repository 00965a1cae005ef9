import assert from 'node:assert/strict';
import { eventually, useWorkbench } from '../../harness';
import { lines, Panel, tangle } from './panel';

describe('long work and faults in the preview', () => {
  const workbench = useWorkbench();
  const panel = new Panel(workbench);

  afterEach(() => workbench.setSetting('edgewise.preview.layoutTimeout', undefined));

  it('replaces a preview whose frame never loads, and still answers its question', async () => {
    let stalled = 0;
    const stall = () => void stalled++;
    await workbench.page.route('**/webview/browser/pre/index.html*', stall, { times: 1 });
    await workbench.open('stuck.digraph', 'b -> c\na -> b\n');
    await workbench.execute('edgewise.showTopologicalOrder');
    await panel.expectText('.summary', /3 vertices in 3 stages/);
    assert.equal(stalled, 1);
    await workbench.expectCount('.tab[aria-label^="Preview"]', 1);
  });

  it('loads a page again that is ready but gets no message, and still answers its question', async () => {
    await workbench.page.evaluate(() => (document.body.dataset.deafPages = '0'));
    // It stays for later tests, but silences only the first page.
    await workbench.page.addInitScript(() => {
      const listen = addEventListener.bind(window);
      window.addEventListener = (type: string, listener: EventListener, options?: AddEventListenerOptions) => {
        const counts = type === 'message' && document.body?.dataset.script ? top!.document.body.dataset : {};
        if (counts.deafPages === '0') counts.deafPages = '1';
        else listen(type, listener, options);
      };
    });
    await workbench.open('deaf.digraph', 'a -> b\n');
    await workbench.execute('edgewise.showTopologicalOrder');
    await panel.expectText('.summary', /2 vertices in 2 stages/);
    await panel.expectVertices(['a', 'b']);
    assert.equal(await workbench.page.locator('body').getAttribute('data-deaf-pages'), '1');
  });

  it('is not left waiting by typing that has ended before its page has loaded', async () => {
    let load;
    const typed = new Promise((resolve) => (load = resolve));
    const hold = (route) => typed.then(() => route.continue());
    await workbench.page.route('**/webview/browser/pre/index.html*', hold, { times: 1 });
    await workbench.open('early.digraph', 'a -> b\n');
    await workbench.execute('edgewise.openPreviewToSide');
    await workbench.moveCursor();
    await workbench.type('b -> c\n');
    load();
    await panel.expectVertices(['a', 'b', 'c']);
  });

  async function startEndlessLayout() {
    await panel.open('tangle.digraph', tangle(580, 4));
    await panel.choose('Layout Engine', 'dot');
    await panel.settled();
    await panel.button('Draw everything').click();
    await panel.expectText('.work', /^Laying out 580 vertices/);
  }

  it('shows the progress of drawing everything, and returns to the overview on Cancel', async () => {
    await startEndlessLayout();
    await panel.button('Cancel').click();
    await panel.settled();
    await panel.expectText('.banner', /^Overview/);
    await panel.button('View: Automatic').waitFor();
    await panel.layoutWorker();
  });

  it('ends a layout that an edit has outdated', async () => {
    await startEndlessLayout();
    await panel.setText('a -> b\n');
    await panel.expectVertices(['a', 'b']);
    await panel.layoutWorker();
  });

  it('ends a layout that overruns, says what to do, and draws the next graph', async () => {
    await panel.open('overrun.digraph', 'a -> b\n');
    await panel.choose('Layout Engine', 'circo');
    await panel.settled();
    await workbench.setSetting('edgewise.preview.layoutTimeout', 0.5);
    await panel.setText(tangle(200, 3));
    await panel.expectText('.notice', /ended after 0\.5 seconds\. Show less of the graph, or choose another engine/);
    await panel.expectVertices(['a', 'b']);
    await workbench.setSetting('edgewise.preview.layoutTimeout', undefined);
    await panel.setText('c -> d\n');
    await panel.expectVertices(['c', 'd']);
  });

  it('replaces a layout worker that crashes', async () => {
    await panel.open('crash.digraph', 'a -> b\n');
    await (await panel.layoutWorker()).evaluate('self.onmessage = () => new ArrayBuffer(2 ** 52)');
    await panel.setText('c -> d\n');
    await panel.expectText('.notice', /The layout worker stopped/);
    await panel.button('Try again').click();
    await panel.expectVertices(['c', 'd']);
  });

  it('reports a long analysis, checks the text meanwhile, and cancels it', async () => {
    let seed = 1;
    const random = () => (seed = (seed * 48_271) % 0x7fffffff) % 100_000;
    await panel.open(
      'long.digraph',
      // Dependencies open as an overview, which spares the test a layout of all of them.
      'arrows: depends-on\n' + lines(500_000, () => `n${random()} n${random()}`),
    );
    await panel.ask('Show Edges That Break All Cycles');
    await panel.expectText('.work', /^Working out Edges That Break All Cycles/);
    await workbench.moveCursor(2, 1);
    await workbench.execute('type', { text: 'self -> self\n' });
    await workbench.page.locator('.squiggly-warning').first().waitFor();
    await panel.locator('.bar[aria-valuenow]').waitFor();
    await workbench.execute('notifications.clearAll');
    await panel.button('Cancel').click();
    await panel.locator('.result-pane').waitFor({ state: 'hidden' });
    await panel.ask('Show Statistics');
    await panel.row('Vertices').waitFor();
  });

  it('draws on after the language server has restarted', async () => {
    await panel.open('restart.digraph', 'a -> b\n');
    await workbench.execute('edgewise.restartServer');
    await panel.setText('c -> d\n');
    await panel.expectVertices(['c', 'd']);
  });

  it('holds no more memory after 300 redraws than after 40', async () => {
    await panel.open('level.digraph', 'a -> b -> c -> a\n');
    const redraw = (times: number) =>
      panel.locator('.preview').evaluate(async (preview, times) => {
        for (let count = 0; count < times; count++) {
          const before = preview.querySelector('.drawing');
          preview.querySelector<HTMLElement>('[aria-label=Direction]')!.click();
          document.querySelectorAll<HTMLElement>('.menu-item')[1 + (count % 4)].click();
          await new Promise((resolve) => {
            const observer = new MutationObserver(() => preview.ariaBusy === 'false' && resolve(observer.disconnect()));
            observer.observe(preview, { attributeFilter: ['aria-busy'] });
          });
          if (count > 0 && before!.isConnected) throw new Error('Nothing was drawn.');
        }
      }, times);
    const devTools = await workbench.page.context().newCDPSession(workbench.page);
    const measure = async () => {
      await devTools.send('HeapProfiler.collectGarbage');
      const [{ nodes }, { usedSize }] = [
        await devTools.send('Memory.getDOMCounters'),
        await devTools.send('Runtime.getHeapUsage'),
      ];
      return { nodes, usedSize };
    };
    await redraw(40);
    const [early, firstWorker] = [await measure(), await panel.layoutWorker()];
    await redraw(260);
    await eventually(async () => {
      const late = await measure();
      assert.ok(late.nodes - early.nodes < 1000, `${early.nodes} nodes became ${late.nodes}.`);
      assert.ok(late.usedSize - early.usedSize < 1_500_000, `${early.usedSize} bytes became ${late.usedSize}.`);
    });
    assert.notEqual(await panel.layoutWorker(), firstWorker);
  });
});
