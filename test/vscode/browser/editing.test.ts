import assert from 'node:assert/strict';
import { eventually, useWorkbench } from '../harness';

describe('editing in VS Code', () => {
  const workbench = useWorkbench();
  const hasText = (expected) => eventually(async () => assert.equal(await workbench.text(), expected));
  const warnings = () => workbench.page.locator('.squiggly-warning');

  /** Chooses by keyboard from the menu of fixes or of source actions. */
  async function choose(title, command?) {
    await workbench.openActions(title, command);
    const focused = workbench.page.locator('.action-widget .monaco-list-row.focused .title');
    while ((await focused.textContent()) !== title) await workbench.press('ArrowDown');
    await workbench.press('Enter');
  }

  it('completes after an arrow, with the vertices that would close a cycle marked and last', async () => {
    await workbench.open('complete.digraph', 'design -> build\n"sign off"\n');
    await workbench.page.locator('.codelens-decoration').first().waitFor();
    await workbench.moveCursor();
    await workbench.type('build -> ');
    const rows = workbench.page.locator('.suggest-widget.visible .monaco-list-row');
    await eventually(async () =>
      assert.deepEqual(
        (await rows.allInnerTexts()).slice(0, 3).map((text) => text.replace(/\s+/g, ' ').trim()),
        ['sign off', 'design closes a cycle', 'build closes a cycle'],
      ),
    );
    await workbench.press('ArrowDown', 'Enter');
    await hasText('design -> build\n"sign off"\nbuild -> "sign off"');
  });

  it('keeps a new name that begins like an old one when Enter ends its line', async () => {
    await workbench.open('new-name.digraph', 'design -> build\n');
    await workbench.page.locator('.codelens-decoration').first().waitFor();
    await workbench.moveCursor();
    await workbench.type('design -> b');
    await workbench.page.locator('.suggest-widget.visible').getByText('build').waitFor();
    await workbench.press('Enter');
    await hasText('design -> build\ndesign -> b\n');
  });

  const fence = (language, code) => `# Plan\n\n\`\`\`${language}\n${code}\n\`\`\`\n`;
  for (const [name, wrap, line, typed, accepted] of [
    ['keys.digraph', (code) => `a -> Check\n${code}\n`, 2, 'a -> Ch', 'a -> Check'],
    ['keys.dot', (code) => `digraph { a -> Check\n${code}\n}\n`, 2, 'a -> Ch', 'a -> Check'],
    ['keys.mmd', (code) => `flowchart LR\nA --> B{Check}\n${code}\n`, 3, 'A --> Ch', 'A --> B'],
    ['keys.md', (code) => fence('mermaid', `flowchart LR\nA --> B{Check}\n${code}`), 6, 'A --> Ch', 'A --> B'],
  ]) {
    it(`takes a suggestion in ${name} on Tab or once it is chosen, but not on Enter alone`, async () => {
      const rows = workbench.page.locator('.suggest-widget.visible .monaco-list-row');
      async function afterTyping(...keys: string[]): Promise<void> {
        await eventually(async () => {
          await workbench.open(name, wrap(''));
          await workbench.moveCursor(line);
          await workbench.type(typed.slice(0, -2));
          await rows.nth(1).waitFor({ timeout: 3000 });
        });
        await workbench.type('Ch');
        await eventually(async () => assert.match(await rows.first().innerText(), /Check/));
        await workbench.press(...keys);
      }
      await afterTyping('Enter');
      await hasText(wrap(`${typed}\n`));
      await afterTyping('Tab');
      await hasText(wrap(accepted));
      await afterTyping('ArrowDown', 'Enter');
      await hasText(wrap(accepted));
    });
  }

  it('breaks cycles with a fix that one undo takes back', async () => {
    const tangle = 'a -> b -> a -> 😀 # first\r\n😀 -> c -> 😀\r\nb -> c, d\r\nc -> b\r\n';
    await workbench.open('fix.digraph', tangle);
    await warnings().waitFor();
    await workbench.moveCursor(4, 3);
    await choose('Remove the fewest edges that break these cycles: b → a, c → 😀, c → b');
    await hasText('a -> b # first\r\na -> 😀\r\n😀 -> c\r\nb -> c, d\r\n');
    await warnings().waitFor({ state: 'detached' });
    await workbench.execute('undo');
    assert.equal(await workbench.text(), tangle);
    await warnings().waitFor();
  });

  it('renames a vertex but not its comment, and refuses to merge two', async () => {
    await workbench.open('rename.digraph', '😀 -> build # build\nbuild -> ship\n');
    await workbench.page.locator('.codelens-decoration').first().waitFor();
    const renameTo = async (name) => {
      await workbench.moveCursor(2, 3);
      await workbench.press('F2');
      await workbench.page.locator('.rename-box input').fill(name);
      await workbench.press('Enter');
    };
    await renameTo('make it');
    await hasText('😀 -> "make it" # build\n"make it" -> ship\n');
    await renameTo('ship');
    await workbench.notification('this would merge "make it" into it').waitFor();
    assert.equal(await workbench.text(), '😀 -> "make it" # build\n"make it" -> ship\n');
  });

  it('removes the redundant edges of a large file in one undo step, and says how many', async () => {
    const lines = (line) => Array.from({ length: 1500 }, (_, step) => `v${step} -> ${line(step)}\n`).join('');
    const ladder = lines((step) => (step < 1499 ? `v${step + 1}, v${step + 2}` : 'v1500'));
    await workbench.open('ladder.digraph', ladder);
    await workbench.moveCursor(1, 1);
    await choose('Remove redundant edges', 'editor.action.sourceAction');
    await workbench.notification('Removed 1,499 redundant edges.').waitFor();
    await hasText(lines((step) => `v${step + 1}`));
    await workbench.execute('undo');
    assert.equal(await workbench.text(), ladder);
  });
});
