/**
 * On the web the server is a worker, and VS Code lets no worker start another. So the extension starts them on the
 * server's behalf, and passes these messages on.
 */
export type RelayRequest =
  | { readonly kind: 'spawn' | 'terminate'; readonly id: number }
  | { readonly kind: 'post'; readonly id: number; readonly message: unknown };

export type RelayEvent =
  /** The first message: the port that carries the Language Server Protocol. */
  | { readonly kind: 'connect'; readonly port: MessagePort }
  | { readonly kind: 'message'; readonly id: number; readonly message: unknown }
  | { readonly kind: 'failure'; readonly id: number; readonly reason: string };
