/** The ways in which a card is asked for. Each feature adds its own to `Channels`. */
import type { ClaimsAsking, Site } from './asking.ts';
import type { Choices } from './choices.ts';

/** What is asked by a channel, and what the selector offers in answer. */
export interface Terms<Name extends string, Asked extends Site, Offered> {
  asking: Asked & { channel: Name };
  choices: Offered;
}

export interface Channels {
  /** `navigator.cardcase.request` */
  api: Terms<'api', ClaimsAsking, Choices>;
}

export type ChannelName = keyof Channels;
export type AskingBy<Name extends ChannelName> = Channels[Name]['asking'];
export type Asking = AskingBy<ChannelName>;

export interface View<Asked, Offered> {
  asking: Asked;
  /** The frame that asks. */
  asker: { tabId: number; frameId: number };
  /** Absent while the vault is locked. */
  choices?: Offered;
}

export type SelectorView<Name extends ChannelName = ChannelName> = View<
  AskingBy<Name>,
  Channels[Name]['choices']
>;
