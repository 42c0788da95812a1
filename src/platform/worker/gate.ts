/** The one way into the worker: it checks the sender, then the payload, and always replies. */
import * as v from 'valibot';
import { CardcaseError, toFailure } from '../../core/errors.ts';
import type { Outcome } from '../messages/send.ts';
import {
  messages,
  type MessageName,
  type PayloadOf,
  type ReplyOf,
  type SenderOf,
} from '../messages/table.ts';
import type { Sender } from './sender.ts';

export type Handlers = {
  [Name in MessageName]: (
    payload: PayloadOf<Name>,
    sender: Extract<Sender, { kind: SenderOf<Name> }>,
  ) => ReplyOf<Name> | Promise<ReplyOf<Name>>;
};

/** The handlers of the messages whose names start with one of these words. */
export type HandlersOf<Group extends string> = Pick<
  Handlers,
  Extract<MessageName, `${Group}.${string}`>
>;

const envelope = v.object({
  name: v.picklist(Object.keys(messages) as MessageName[]),
  payload: v.unknown(),
});

/** `sender` is who the channel that the message came by says it is from, if anyone known. */
export type Gate = (
  message: unknown,
  sender: Sender | undefined | Promise<Sender | undefined>,
) => Promise<Outcome<unknown>>;

export function createGate(ready: Promise<Handlers>): Gate {
  async function admit(...[message, from]: Parameters<Gate>): Promise<unknown> {
    const sender = await from;
    if (!v.is(envelope, message) || sender?.kind !== messages[message.name].from) {
      throw new CardcaseError('not-allowed', 'This sender may not send this message.');
    }
    const payload = v.safeParse(messages[message.name].payload, message.payload);
    if (!payload.success) {
      const [issue] = payload.issues;
      const place = v.getDotPath(issue) ?? 'payload';
      throw new CardcaseError('bad-request', `${message.name} has a bad ${place}.`);
    }
    // The table ties each name to its payload and sender, and both have just been checked.
    const handle = (await ready)[message.name] as (payload: unknown, sender: Sender) => unknown;
    return handle(payload.output, sender);
  }

  return (message, sender) =>
    admit(message, sender).then(
      (value) => ({ ok: true, value }),
      (error: unknown) => ({ ok: false, ...toFailure(error) }),
    );
}
