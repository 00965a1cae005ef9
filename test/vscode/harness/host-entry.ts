import Mocha from 'mocha';
import { format } from 'node:util';
import TallyReporter from '../../../scripts/tally-reporter';

/** What VS Code calls inside the extension host. */
export async function run(): Promise<void> {
  const { files, grep, mark } = JSON.parse(process.env.EDGEWISE_HOST_SUITE!);
  Mocha.reporters.Base.consoleLog = (...args) => console.log(mark + format(...args));
  const mocha = new Mocha({ reporter: TallyReporter, timeout: 180_000, forbidOnly: true, forbidPending: true, grep });
  for (const file of files) mocha.addFile(file);
  const failures = await new Promise<number>((resolve) => mocha.run(resolve));
  if (failures > 0) throw new Error('Tests failed in the extension host.');
}
