/** From a decision, the user's or the policy's, to what the verifier gets. */
import type { Site } from '../../cards/asking.ts';
import type { AskingBy } from '../../cards/channels.ts';
import type { Decision, Released } from '../../cards/release.ts';
import { offerCards, sendCard, silentDecision } from '../../cards/worker/claims-channel.ts';
import type { Answerable, CardServices, ChannelOf } from '../../cards/worker/services.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { ContentSender } from '../../platform/worker/sender.ts';
import type { OpenIdRequest } from '../format/request.ts';
import { deliver, responseTo, type Answer } from '../format/response.ts';
import type { PresentationAsking } from '../presentation/asking.ts';
import { queryChoices, silentPick, type CardPick } from '../presentation/choices.ts';
import { present } from '../presentation/present.ts';
import browser from 'webextension-polyfill';

/** The page whose link it was gets nothing of the answer, which goes to the verifier's own address. */
async function answerVerifier(
  { fetch }: CardServices,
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

/**
 * A verifier that waits elsewhere is told, in the same words whether or not a card matched.
 * Not one in a frame, since its answer could lead the whole tab away.
 */
async function cancelled(
  services: CardServices,
  { asker, asking }: Answerable<Site & { openId: OpenIdRequest }>,
): Promise<void> {
  if (!asking.embeddedIn)
    await answerVerifier(services, asker, asking.openId, { error: 'access_denied' });
}

export async function presentCards(
  services: CardServices,
  { asker, asking }: Answerable<PresentationAsking>,
  picks: CardPick[],
  silent?: boolean,
): Promise<Released> {
  const { origin, openId: request, isPrivate } = asking;
  const vp_token = await present(
    services.registry,
    { origin, request, picks, silent, isPrivate },
    services.now(),
  );
  announce('sharing');
  announce('cards');
  return answerVerifier(services, asker, request, { vp_token });
}

export const presentationChannel: ChannelOf<'presentation'> = {
  cancelled,
  async offer({ registry, now }, asking) {
    const { entries } = await registry.list();
    return {
      asking,
      choices: await queryChoices(entries, asking.openId.query, asking.origin, now()),
    };
  },
  async byPolicy(services, request) {
    const { asking } = request;
    const { entries } = await services.registry.list();
    const pick = await silentPick(entries, asking.openId.query, asking, services.now());
    return pick && presentCards(services, request, [pick], true);
  },
};

async function sendIdToken(
  services: CardServices,
  request: Answerable<AskingBy<'siop'>>,
  decision: Decision,
): Promise<Released> {
  const released = await sendCard(services, request, decision);
  if (!('token' in released)) return released;
  return answerVerifier(services, request.asker, request.asking.openId, {
    id_token: released.token,
  });
}

export const siopChannel: ChannelOf<'siop'> = {
  cancelled,
  offer: offerCards,
  send: sendIdToken,
  async byPolicy(services, request) {
    const decision = await silentDecision(services, request.asking);
    return decision && sendIdToken(services, request, decision);
  },
};
