import type { ContentSender } from '../../platform/worker/sender.ts';
import type { Services } from '../../platform/worker/services.ts';
import type { Asking, AskingBy, ChannelName, Channels, SelectorView } from '../channels.ts';
import { openPins, type PinStore } from '../pins.ts';
import type { Card, Providers } from '../providers.ts';
import { openRegistry, type Registry } from '../registry.ts';
import type { Decision, Released } from '../release.ts';

export interface Answerable<Asked> {
  asker: ContentSender;
  asking: Asked;
}

/** How the worker answers what is asked by one channel. */
export interface Channel<Asked, Offered> {
  /** What the selector shows. Absent if no card can answer. */
  offer?: (
    services: CardServices,
    asking: Asked,
    search: string,
  ) => Promise<{ asking: Asked; choices: Offered }>;
  /** What the release policy allows without asking, if anything. */
  byPolicy?: (services: CardServices, request: Answerable<Asked>) => Promise<Released | undefined>;
  /** For a channel that takes one card's claims. */
  send?: (
    services: CardServices,
    request: Answerable<Asked>,
    decision: Decision,
  ) => Promise<Released>;
  /** For an asker that waits elsewhere than in the page. */
  cancelled?: (services: CardServices, request: Answerable<Asked>) => Promise<void>;
}

export type ChannelOf<Name extends ChannelName> = Channel<
  AskingBy<Name>,
  Channels[Name]['choices']
>;

/** A channel's code is loaded with its first request. */
export type ChannelTable<Names extends ChannelName = ChannelName> = {
  [Name in Names]: () => Promise<ChannelOf<Name>>;
};

/** Fetches the values of a card that keeps only a copy of them. */
export type Freshen = (services: CardServices, cardId: string) => Promise<void>;

export interface CardTables {
  providers: Providers;
  channels: ChannelTable;
  fresheners: Partial<Record<Card['kind'], Freshen>>;
}

export interface CardServices extends Services, Omit<CardTables, 'providers'> {
  registry: Registry;
  pins: PinStore;
}

export function withCards<Base extends Services>(
  base: Base,
  { providers, ...tables }: CardTables,
): Base & CardServices {
  const registry = openRegistry(base.vault, providers, base);
  return { ...base, ...tables, registry, pins: openPins(base.vault) };
}

export function channelFor(
  { channels }: CardServices,
  { channel }: Asking,
): Promise<Channel<Asking, SelectorView['choices']>> {
  // The table ties each name to the channel for just that kind of request.
  return channels[channel]() as Promise<Channel<Asking, SelectorView['choices']>>;
}
