/** What the channels share in which one card answers with some of its claims. */
import { announce } from '../../platform/worker/announce.ts';
import type { ClaimsAsking } from '../asking.ts';
import { choicesFor, type Choices } from '../choices.ts';
import type { Entry } from '../entry.ts';
import { pinFor } from '../pins.ts';
import { silentRelease, type SilentRelease } from '../policy.ts';
import { release, type Decision, type Released } from '../release.ts';
import type { Answerable, CardServices } from './services.ts';

/** Looked up at each use, since the pins cannot be read while the vault is locked. */
export async function withEncryption<Asked extends ClaimsAsking>(
  { pins }: CardServices,
  asking: Asked,
): Promise<Asked> {
  const { certificate } = asking.request;
  const pinned = pinFor(await pins.all(), asking.origin);
  if (!pinned && !certificate) return asking;
  const { encryptionFor } = await import('../site-certificate.ts');
  return { ...asking, encryption: encryptionFor(pinned, certificate) };
}

export async function offerCards<Asked extends ClaimsAsking>(
  services: CardServices,
  asked: Asked,
  search: string,
): Promise<{ asking: Asked; choices: Choices }> {
  const { registry, now } = services;
  const asking = await withEncryption(services, asked);
  const { entries } = await registry.list();
  return { asking, choices: await choicesFor(registry.providers, entries, asking, now(), search) };
}

export async function sendCard(
  services: CardServices,
  { asking }: Answerable<ClaimsAsking>,
  decision: Decision,
): Promise<Released> {
  const released = await release(
    services.registry,
    await withEncryption(services, asking),
    decision,
    services,
  );
  announce('sharing');
  return released;
}

/** A card that keeps only a copy of its values goes unasked only if they have just been fetched. */
export async function freshDecision<Found extends SilentRelease>(
  services: CardServices,
  policy: (entries: Entry[]) => Found | undefined | Promise<Found | undefined>,
): Promise<Found | undefined> {
  const decide = async (): Promise<Found | undefined> =>
    policy((await services.registry.list()).entries);
  const first = await decide();
  const freshen = first && services.fresheners[first.entry.card.kind];
  if (!first || !freshen) return first;
  await freshen(services, first.entry.id);
  const found = await decide();
  const context = found?.entry.provider.context?.(found.entry.card);
  return !context || context.problem ? undefined : found;
}

export async function silentDecision(
  services: CardServices,
  asked: ClaimsAsking,
): Promise<Decision | undefined> {
  const asking = await withEncryption(services, asked);
  const found = await freshDecision(services, (entries) =>
    silentRelease(entries, asking, services.now()),
  );
  return found && { cardId: found.entry.id, claims: found.claims, silent: true };
}

async function byPolicy(
  services: CardServices,
  request: Answerable<ClaimsAsking>,
): Promise<Released | undefined> {
  const decision = await silentDecision(services, request.asking);
  return decision && sendCard(services, request, decision);
}

/** For a page that takes the token itself. */
export const tokenChannel = { offer: offerCards, send: sendCard, byPolicy };
