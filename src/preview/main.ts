import { isSavedState } from './choices';
import { Host } from './host';
import { Layouts } from './layout/layouts';
import { Preview } from './preview';
import './styles/index.css';
import { followTheme } from './theme';

/** A webview may start a worker only from a blob. */
async function loadLayouts(): Promise<Layouts> {
  const response = await fetch(document.body.dataset.layoutWorker!).catch(() => undefined);
  if (!response?.ok) throw new Error('Graphviz could not be loaded. Close the preview and open it again.');
  const address = URL.createObjectURL(await response.blob());
  const layouts = new Layouts(() => new Worker(address, { name: 'Graph layout' }));
  layouts.warmUp();
  return layouts;
}

const api = acquireVsCodeApi<unknown>();
const saved = api.getState();
const host = new Host(api);
const preview = new Preview(host, loadLayouts, isSavedState(saved) ? saved : undefined, (state) => api.setState(state));
followTheme();
document.body.append(preview.element);
host.listen(preview.handlers());
