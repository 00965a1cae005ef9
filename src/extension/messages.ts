import { commands, window, type Disposable } from 'vscode';
import { withoutLinks } from '../text/editor-markup';

/** Resolves to the button that was pressed, if any. */
export function showProblem<Button extends string>(text: string, ...buttons: Button[]): Thenable<Button | undefined> {
  return window.showErrorMessage(withoutLinks(text), ...buttons);
}

export function showWarning(text: string): void {
  void window.showWarningMessage(withoutLinks(text));
}

export function showNotice(text: string): void {
  void window.showInformationMessage(withoutLinks(text));
}

export function reasonOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Registers a command whose failure is shown as plain text, after `whenFailed`. */
export function registerCommand(id: string, whenFailed: string, run: (...args: unknown[]) => unknown): Disposable {
  return commands.registerCommand(id, async (...args: unknown[]) => {
    try {
      await run(...args);
    } catch (error) {
      void showProblem(`${whenFailed} ${reasonOf(error)}`);
    }
  });
}
