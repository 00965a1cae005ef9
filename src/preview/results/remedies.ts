import type { AnswerHead } from '../../protocol/panel';
import { button } from '../dom';
import type { Host } from '../host';
import type { Session } from '../session';

/** The links under "There is no path" that ask a question which has one. */
export function remedyLinks({ remedies = [] }: AnswerHead, session: Session, host: Host): HTMLElement[] {
  const swap = (): void => {
    const question = session.choices.question!;
    const { args } = question;
    const [from, to] = session.vertexParameters();
    session.ask({ ...question, args: { ...args, [from]: args[to], [to]: args[from] } });
  };
  const undirect = (): void => host.send({ kind: 'read', choices: { ...session.source.choices, undirected: true } });
  return remedies.map((remedy) =>
    remedy === 'swap'
      ? button('link', swap, 'Show the path the other way')
      : button('link', undirect, 'Read as undirected'),
  );
}
