import { tokenTypeFor } from '../../cards/matching.ts';
import type { Card } from '../../cards/providers.ts';
import { signInFor } from '../credentials.ts';
import { infoCardProvider, type InfoCard } from '../provider.ts';
import { retrieve } from '../retrieve.ts';
import { readSiteCertificate } from '../../cards/site-certificate.ts';
import { CardcaseError } from '../../core/errors.ts';
import { isSameSite, plainOrigin } from '../../core/same-site.ts';
import { webUrl } from '../../core/urls.ts';
import { announce } from '../../platform/worker/announce.ts';
import { withEncryption } from '../../cards/worker/answering.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { getRequest, keepRetrieved } from '../../cards/worker/pending.ts';
import type { Services } from '../../platform/worker/services.ts';

export function infoCardHandlers(services: Services): HandlersOf<'infocard'> {
  const { registry, pins, now } = services;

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
      const asking = await withEncryption(services, (await getRequest(wanted.id)).asking);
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
    'infocard.pins': async () =>
      Object.entries(await pins.all()).map(([origin, certificate]) => {
        const { name, notAfter } = readSiteCertificate(certificate);
        return { origin, name, notAfter };
      }),
    async 'infocard.pin'({ site, certificate }) {
      const origin = webUrl(site.includes('://') ? site : `https://${site.trim()}`)?.origin;
      if (!origin)
        throw new CardcaseError(
          'bad-request',
          'Give the site’s address, such as https://shop.example.',
        );
      const others = Object.entries(await pins.all()).filter(
        ([other]) => !isSameSite(other, origin),
      );
      if (certificate !== undefined)
        others.push([plainOrigin(origin), readSiteCertificate(certificate).base64]);
      await pins.replace(Object.fromEntries(others));
      announce('sharing');
    },
  };
}
