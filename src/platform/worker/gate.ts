/** The one way into the worker: it checks the sender, then the payload, and always replies. */
import * as v from 'valibot';
import { CardcaseError, toFailure } from '../../core/errors.ts';
import type { Message, SenderKind } from '../messages/define.ts';
import type { Outcome } from '../messages/send.ts';
import type { MessageName, PayloadOf, ReplyOf, SenderOf } from '../messages/table.ts';
import type { Sender } from './sender.ts';

export type Handlers = {
  [Name in MessageName]: (
    payload: PayloadOf<Name>,
    sender: Extract<Sender, { kind: SenderOf<Name> }>,
  ) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
};

export type HandlersOf<Rows> = Pick<Handlers, keyof Rows & MessageName>;

type Row = Message<SenderKind, v.GenericSchema, unknown>;
type Handler = (payload: unknown, sender: Sender) => unknown;

/** By name: a message's row of the table, and how to get its handler. */
export type Routes = Record<string, { row: Row; handler: () => Promise<Handler | undefined> }>;

/** `load` is called when the first of these messages comes, so it may fetch the handlers' code. */
export function routesTo<Rows extends Record<string, Row>>(
  rows: Rows,
  load: () => HandlersOf<NoInfer<Rows>> | Promise<HandlersOf<NoInfer<Rows>>>,
): Routes {
  let loaded: Promise<unknown> | undefined;
  // The table ties each name to its payload and sender, and the gate checks both.
  const handlers = async (): Promise<Record<string, Handler>> =>
    (await (loaded ??= Promise.resolve(load()))) as Record<string, Handler>;
  return Object.fromEntries(
    Object.entries(rows).map(([name, row]) => [
      name,
      { row, handler: async () => (await handlers())[name] },
    ]),
  );
}

const envelope = v.object({ name: v.string(), payload: v.unknown() });

/** `sender` is who the channel that the message came by says it is from, if anyone known. */
export type Gate = (
  message: unknown,
  sender: Sender | undefined | Promise<Sender | undefined>,
) => Promise<Outcome<unknown>>;

export function createGate(ready: Promise<Routes>): Gate {
  async function admit(...[message, from]: Parameters<Gate>): Promise<unknown> {
    const [sender, routes] = await Promise.all([from, ready]);
    const { name, payload: given } = v.is(envelope, message)
      ? message
      : { name: '', payload: null };
    const route = Object.hasOwn(routes, name) ? routes[name] : undefined;
    if (!route || sender?.kind !== route.row.from) {
      throw new CardcaseError('not-allowed', 'This sender may not send this message.');
    }
    const payload = v.safeParse(route.row.payload, given);
    if (!payload.success) {
      const [issue] = payload.issues;
      const place = v.getDotPath(issue) ?? 'payload';
      throw new CardcaseError('bad-request', `${name} has a bad ${place}.`);
    }
    return (await route.handler())?.(payload.output, sender);
  }

  return (message, sender) =>
    admit(message, sender).then(
      (value) => ({ ok: true, value }),
      (error: unknown) => ({ ok: false, ...toFailure(error) }),
    );
}
