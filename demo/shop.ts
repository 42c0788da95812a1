/** A shop that signs customers in with a card. With a live link, it also follows their moves. */
import type { IncomingMessage } from 'node:http';
import { claimUri, createRelyingParty, TokenError } from 'cardcase/relying-party';
import { bodyOf, sendJson } from './servers/http.ts';
import type { Handler } from './servers/serve.ts';
import { keepNonce, nonceOf, sendPage } from './page.ts';
import { CONTACT_PATH, OWNER, SHOP_AUTHORIZATION } from './contacts.ts';

const LIVE_LINK = 'http://schemas.informationcard.net/@ics/resource-udr/2009-03';

/** `visits` counts the visits of each subject. `contactServer` is the one where the shop has an account. */
export function shop(
  origin: string,
  visits = new Map<string, number>(),
  contactServer = '',
): Handler {
  const relyingParty = createRelyingParty({ origin });
  /** By the session's nonce. */
  const links = new Map<string, string>();

  /** The user wrote the link, so it is followed only to the server that the shop knows. */
  async function addressAt(link = ''): Promise<string> {
    if (!link.startsWith(`${contactServer}/`) || !contactServer)
      return 'unknown: the shop has no account at that server';
    const reply = await fetch(link, {
      headers: { authorization: SHOP_AUTHORIZATION },
      redirect: 'error',
    });
    const parts = /^ADR.*?:(.*)/m.exec(await reply.text())?.[1]?.split(';') ?? [];
    return parts.filter(Boolean).join(', ').replaceAll('\\', '');
  }

  async function signIn(request: IncomingMessage): Promise<object> {
    const { subject, claims } = await relyingParty.verify(await bodyOf(request), {
      requiredClaims: ['givenname', 'emailaddress'],
      nonce: nonceOf(request),
    });
    const visit = (visits.get(subject) ?? 0) + 1;
    visits.set(subject, visit);
    const link = claims[LIVE_LINK];
    if (typeof link === 'string') links.set(nonceOf(request), link);
    return { name: claims[claimUri('givenname')], visit, subject, claims, linked: Boolean(link) };
  }

  return async (request, response) => {
    if (request.method !== 'POST')
      await sendPage(request, response, 'shop.html', {
        ...OWNER,
        contact: contactServer + CONTACT_PATH,
      });
    else if (request.url === '/address')
      sendJson(response, { address: await addressAt(links.get(nonceOf(request))) });
    else if (request.url === '/nonce') {
      const nonce = await relyingParty.createNonce();
      keepNonce(response, nonce);
      sendJson(response, { nonce });
    } else {
      try {
        sendJson(response, await signIn(request));
      } catch (error) {
        if (!(error instanceof TokenError)) throw error;
        sendJson(response, { code: error.code, message: error.message }, 401);
      }
    }
  };
}
