import type { BackendMessage, CallMessage } from '../../electron/messages.ts';
import type { Failure } from '../../electron/protocol.ts';
import { pack, unpack } from '../../solver/io/pack.ts';

export class HostError extends Error implements Failure {
  override readonly name = 'HostError';
  readonly kind: Failure['kind'];
  readonly path: string;
  readonly reason: string;

  constructor(failure: Failure) {
    super(failure.message);
    this.kind = failure.kind;
    this.path = failure.path;
    this.reason = failure.reason;
  }
}

export type Connection = ReturnType<typeof createConnection>;

/** Pairs calls with their answers and hands out events, over anything that carries bytes. */
export function createConnection(send: (message: Uint8Array<ArrayBuffer>) => void | Promise<void>) {
  const pending = new Map<number, { resolve(answer: unknown): void; reject(error: unknown): void }>();
  const events = new EventTarget();
  let lastId = 0;

  /** Gives `dispatch` a new id to send, and waits for the answer that bears it. */
  function exchange(dispatch: (id: number) => void | Promise<void>): Promise<unknown> {
    const id = ++lastId;
    return new Promise((resolve, reject) => {
      pending.set(id, { resolve, reject });
      Promise.resolve(dispatch(id)).catch(reject);
    }).finally(() => pending.delete(id));
  }

  function call(name: string, request?: unknown): Promise<unknown> {
    return exchange((id) => send(pack({ id, call: name, request } satisfies CallMessage)));
  }

  function on<Payload>(event: string, listener: (payload: Payload) => void): () => void {
    const forward = (raised: Event) => listener((raised as CustomEvent<Payload>).detail);
    events.addEventListener(event, forward);
    return () => events.removeEventListener(event, forward);
  }

  function receive(bytes: Uint8Array): void {
    const message = unpack(bytes) as BackendMessage;
    if ('event' in message) events.dispatchEvent(new CustomEvent(message.event, { detail: message.payload }));
    else if ('failure' in message) pending.get(message.id)?.reject(new HostError(message.failure));
    else pending.get(message.id)?.resolve(message.answer);
  }

  function disconnect(error: HostError): void {
    for (const { reject } of pending.values()) reject(error);
    events.dispatchEvent(new CustomEvent('disconnected', { detail: error }));
  }

  return { exchange, call, on, receive, disconnect };
}
