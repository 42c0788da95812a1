import { tokenTypeFor } from '../../cards/matching.ts';
import type { Card } from '../../cards/providers.ts';
import { withEncryption } from '../../cards/worker/claims-channel.ts';
import { getRequest, keepRetrieved } from '../../cards/worker/pending.ts';
import type { CardServices } from '../../cards/worker/services.ts';
import { CardcaseError } from '../../core/errors.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { signInFor } from '../credentials.ts';
import type { infoCardMessages } from '../messages.ts';
import { infoCardProvider, type InfoCard } from '../provider.ts';
import { retrieve } from '../retrieve.ts';

export function infoCardHandlers(services: CardServices): HandlersOf<typeof infoCardMessages> {
  const { registry, now } = services;

  async function cardAndAll(id: string): Promise<[InfoCard, Card[]]> {
    const { card } = await registry.get(id);
    if (card.kind !== 'infocard')
      throw new CardcaseError('bad-request', 'This card has no token service.');
    return [card, (await registry.list()).entries.map((entry) => entry.card)];
  }

  return {
    'infocard.signIn': async ({ cardId }) => signInFor(...(await cardAndAll(cardId)), now()),
    async 'infocard.retrieve'({ cardId, request: wanted, ...login }) {
      const [card, cards] = await cardAndAll(cardId);
      if (!wanted) {
        const optional = infoCardProvider.supportedClaims(card);
        const order = { ...login, required: [], optional, tokenType: card.terms.tokenTypes[0] };
        const { display, encryptedBy } = await retrieve(card, cards, order, services);
        return { display, encryptedBy };
      }
      const { asking: asked } = await getRequest(wanted.id);
      if (!('request' in asked))
        throw new CardcaseError('bad-request', 'This request takes no such token.');
      const asking = await withEncryption(services, asked);
      const { origin, page = origin, request, encryption } = asking;
      const order = {
        ...login,
        site: { page, certificate: encryption?.certificate },
        required: request.requiredClaims,
        optional: request.optionalClaims.filter((uri) => wanted.claims.includes(uri)),
        tokenType: tokenTypeFor(await registry.get(cardId), request),
      };
      const { display, encryptedBy, ...token } = await retrieve(card, cards, order, services);
      await keepRetrieved(wanted.id, { cardId, claims: wanted.claims, token });
      return { display, encryptedBy };
    },
  };
}
