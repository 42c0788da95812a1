import { toFailure } from '../core/errors.ts';
import { refusalIn } from '../core/remote.ts';
import type { Environment } from '../cards/provider.ts';
import type { OpenIdCard } from './card.ts';
import { postWith, renew } from './grant.ts';
import { checkStatus, nextAskAt, receive } from './receive.ts';

const AFTER_A_FAULT = { interval: 600 };
/** Timed out, too early, and too many requests. */
const PASSING_STATUSES = [408, 425, 429];

/** Asks for a deferred card, or else checks the card's status. A fault shows on the card's page. */
export async function refresh(
  card: OpenIdCard,
  environment: Environment,
): Promise<Partial<OpenIdCard>> {
  if (!card.deferred) return checkStatus(card.copies, environment);
  const { fetch, now } = environment;
  const deferred = { ...card.deferred };
  const ask = (): ReturnType<typeof postWith> =>
    postWith(fetch, deferred.grant, deferred.endpoint, { transaction_id: deferred.transactionId });
  const later = (timing?: Record<string, unknown>, problem?: string): Partial<OpenIdCard> => ({
    deferred: { ...deferred, askAt: timing && nextAskAt(timing, now()) },
    problem,
  });

  try {
    if (deferred.delivered)
      return await receive(deferred.delivered, card, deferred.keys, environment);
    let reply = await ask();
    if (reply.status === 401 && deferred.grant.refreshToken) {
      deferred.grant = await renew(fetch, deferred.grant);
      reply = await ask();
    }
    const { ok, status, json } = reply;
    if (ok && json.credentials) {
      deferred.delivered = json;
      return await receive(json, card, deferred.keys, environment);
    }
    if (typeof json.transaction_id === 'string') deferred.transactionId = json.transaction_id;
    if (ok || json.error === 'issuance_pending') return later(json);
    return status >= 500 || PASSING_STATUSES.includes(status)
      ? later(AFTER_A_FAULT, `The issuer is not working (${refusalIn(reply)}).`)
      : later(undefined, `The issuer will not make this card (${refusalIn(reply)}).`);
  } catch (error) {
    return later(AFTER_A_FAULT, toFailure(error).message);
  }
}
