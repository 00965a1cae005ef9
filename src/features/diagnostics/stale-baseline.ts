import { NOTHING, type Diagnostic } from './diagnostic';

/** Its fix changes another file, so the server offers it as a command. */
export const staleBaseline: Diagnostic = {
  code: 'stale-baseline',
  find: ({ guard }) => guard?.staleBaseline ?? NOTHING,
};
