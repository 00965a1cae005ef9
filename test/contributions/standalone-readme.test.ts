import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../../scripts/paths';
import { standaloneReadme } from '../../scripts/standalone-readme';

const standalone = (markdown: string) => standaloneReadme(markdown, projectRoot);

describe("the README on the extension's page", () => {
  it('holds its images', () => {
    const icon = `data:image/png;base64,${readFileSync(join(projectRoot, 'media/icon.png'), 'base64')}`;
    assert.equal(standalone('![Icon](media/icon.png)'), `![Icon](${icon})`);
    assert.equal(standalone('<img width="9" src="media/icon.png">'), `<img width="9" src="${icon}">`);
  });

  it('names a file in place of a link that would lead nowhere', () => {
    assert.equal(standalone('[Lines](docs/language.md#lines), [`a.md`](a.md)'), 'Lines (`docs/language.md`), `a.md`');
  });

  it('leaves code, addresses and anchors alone', () => {
    const markdown = '`[a](b)` [c](https://example.com) [d](#d)\n```\n[e](f)\n```';
    assert.equal(standalone(markdown), markdown);
  });

  it('refuses an image that it could not show', () => {
    assert.throws(() => standalone('![](media/icon.svg)'), /cannot show media\/icon.svg/);
    assert.throws(() => standalone('![](gone.png)'), /gone.png/);
  });
});
