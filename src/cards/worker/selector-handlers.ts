import { choicesFor } from '../choices.ts';
import { queryChoices } from '../../openid/presentation/choices.ts';
import { answerVerifier, presentCards, sendCard, withEncryption } from './answering.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { getRequest } from './pending.ts';
import type { Services } from '../../platform/worker/services.ts';
import { settle } from './settling.ts';

export function selectorHandlers(services: Services): HandlersOf<'selector'> {
  const { registry, vault, now } = services;

  return {
    async 'selector.view'({ id, query }) {
      const { asker, asking: asked } = await getRequest(id);
      if (asked.problem ?? (await vault.status()).locked) return { asker, asking: asked };
      const asking = await withEncryption(services, asked);
      const { entries } = await registry.list();
      const wanted = asking.openId?.query;
      return wanted
        ? { asker, asking, queryChoices: await queryChoices(entries, wanted, asking.origin, now()) }
        : {
            asker,
            asking,
            choices: await choicesFor(registry.providers, entries, asking, now(), query),
          };
    },
    async 'selector.send'({ id, cardId, claims }) {
      const pending = await getRequest(id);
      const { retrieved: kept } = pending;
      const fits =
        kept?.cardId === cardId && kept.claims.join(' ') === Object.keys(claims).join(' ');
      const retrieved = fits ? kept.token : undefined;
      await settle(services, id, (noting) =>
        sendCard(noting, pending, { cardId, claims, retrieved }),
      );
    },
    'selector.present': ({ id, picks }) =>
      settle(services, id, async (noting) => presentCards(noting, await getRequest(id), picks)),
    'selector.pass': ({ id }) => settle(services, id, () => Promise.resolve({ passed: true })),
    async 'selector.cancel'({ id }) {
      const { asker, asking } = await getRequest(id);
      await settle(services, id);
      // A verifier that waits elsewhere is told, in the same words whether or not a card matched.
      // Not one in a frame, since its answer could lead the whole tab away.
      if (asking.openId && !asking.embeddedIn)
        await answerVerifier(services, asker, asking.openId, { error: 'access_denied' }).catch(
          console.warn,
        );
    },
  };
}
