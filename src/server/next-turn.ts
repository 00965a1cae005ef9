import { RAL } from 'vscode-languageserver';

/** Lets the connection handle one waiting message. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => RAL().timer.setImmediate(resolve));
}
