/** From a decision, the user's or the policy's, to what the asking page gets. */
import browser from 'webextension-polyfill';
import { pinFor } from '../pins.ts';
import { silentRelease, type SilentRelease } from '../policy.ts';
import { silentPick, type CardPick } from '../../openid/presentation/choices.ts';
import { present } from '../../openid/presentation/present.ts';
import type { Asking } from '../asking.ts';
import { release, type Decision, type Released } from '../release.ts';
import { CardcaseError } from '../../core/errors.ts';
import type { OpenIdRequest } from '../../openid/format/request.ts';
import { deliver, responseTo, type Answer } from '../../openid/format/response.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';
import type { Services } from '../../platform/worker/services.ts';
import { noteSilentRelease } from './silent-releases.ts';

export interface Answerable {
  asker: ContentSender;
  asking: Asking;
}

/** Looked up at each use, since the pins cannot be read while the vault is locked. */
export async function withEncryption({ pins }: Services, asking: Asking): Promise<Asking> {
  const { certificate } = asking.request;
  const pinned = pinFor(await pins.all(), asking.origin);
  if (!pinned && !certificate) return asking;
  const { encryptionFor } = await import('../site-certificate.ts');
  return { ...asking, encryption: encryptionFor(pinned, certificate) };
}

/** The page whose link it was gets nothing of the answer, which goes to the verifier's own address. */
export async function answerVerifier(
  { fetch }: Services,
  { tabId }: ContentSender,
  request: OpenIdRequest,
  answer: Answer,
): Promise<Released> {
  const { route } = request;
  if (route.by === 'page')
    return { protocol: route.protocol, data: await responseTo(request, answer) };
  const url = await deliver(fetch, request, answer);
  // Afterwards, since leaving the page withdraws the request.
  if (url) setTimeout(() => void browser.tabs.update(tabId, { url }).catch(console.warn));
  return { handled: true };
}

export async function sendCard(
  services: Services,
  { asker, asking }: Answerable,
  decision: Decision,
): Promise<Released> {
  const released = await release(
    services.registry,
    await withEncryption(services, asking),
    decision,
    services,
  );
  announce('sharing');
  return asking.openId && 'token' in released
    ? answerVerifier(services, asker, asking.openId, { id_token: released.token })
    : released;
}

export async function presentCards(
  services: Services,
  { asker, asking }: Answerable,
  picks: CardPick[],
  silent?: boolean,
): Promise<Released> {
  const { origin, openId, isPrivate } = asking;
  if (!openId?.query) throw new CardcaseError('bad-request', 'This request has no query.');
  const request = { ...openId, query: openId.query };
  const vp_token = await present(
    services.registry,
    { origin, request, picks, silent, isPrivate },
    services.now(),
  );
  announce('sharing');
  announce('cards');
  return answerVerifier(services, asker, openId, { vp_token });
}

/** A URI card goes unasked only with values that have just been fetched. */
async function currentSilentRelease(
  services: Services,
  asking: Asking,
): Promise<SilentRelease | undefined> {
  const decide = async (): Promise<SilentRelease | undefined> =>
    silentRelease((await services.registry.list()).entries, asking, services.now());
  const first = await decide();
  if (first?.entry.card.kind !== 'uri') return first;
  await (await import('../../carddav/sync.ts')).freshen(services, first.entry.id);
  const second = await decide();
  return second?.entry.card.kind === 'uri' && !second.entry.card.problem ? second : undefined;
}

/** What the release policy allows without asking, if anything. */
export async function answerByPolicy(
  services: Services,
  request: Answerable,
): Promise<Released | undefined> {
  const { asking } = request;
  let released: Released | undefined;
  if (asking.openId?.query) {
    const { entries } = await services.registry.list();
    const pick = await silentPick(entries, asking.openId.query, asking, services.now());
    released = pick && (await presentCards(services, request, [pick], true));
  } else {
    const silent = await currentSilentRelease(services, await withEncryption(services, asking));
    released =
      silent &&
      (await sendCard(services, request, {
        cardId: silent.entry.id,
        claims: silent.claims,
        silent: true,
      }));
  }
  if (released) await noteSilentRelease(asking.origin);
  return released;
}
