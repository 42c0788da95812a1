/** Every message to the worker: who may send it, what it carries, and what comes back. */
import type { Message, SenderKind } from './define.ts';
import type { fileMessages } from './files.ts';
import type { installedMessages } from './installed.ts';
import type { slipMessages } from './slips.ts';
import type { vaultMessages } from './vault.ts';
import type { welcomeMessages } from './welcome.ts';
import type * as v from 'valibot';

type Rows = typeof fileMessages &
  typeof installedMessages &
  typeof slipMessages &
  typeof vaultMessages &
  typeof welcomeMessages;

/** Each feature adds its rows, in its own `messages.ts`. */
export interface Messages extends Rows {}

export type MessageName = keyof Messages;
export type SenderOf<Name extends MessageName> = Messages[Name]['from'];
export type PayloadOf<Name extends MessageName> = v.InferOutput<Messages[Name]['payload']>;
export type ReplyOf<Name extends MessageName> =
  Messages[Name] extends Message<unknown, unknown, infer Reply> ? Reply : never;
export type NameFrom<From extends SenderKind> = {
  [Name in MessageName]: From extends SenderOf<Name> ? Name : never;
}[MessageName];
