/** A shop that signs customers in with a card. It is all that a site's server needs to do. */
import type { IncomingMessage } from 'node:http';
import { claimUri, createRelyingParty, TokenError } from 'cardcase/relying-party';
import { bodyOf, sendJson } from '../support/http.ts';
import type { Handler } from '../support/serve.ts';
import { keepNonce, nonceOf, sendPage } from './page.ts';

/** `visits` counts the visits of each subject. */
export function shop(origin: string, visits = new Map<string, number>()): Handler {
  const relyingParty = createRelyingParty({ origin });

  async function signIn(request: IncomingMessage): Promise<object> {
    const { subject, claims } = await relyingParty.verify(await bodyOf(request), {
      requiredClaims: ['givenname', 'emailaddress'],
      nonce: nonceOf(request),
    });
    const visit = (visits.get(subject) ?? 0) + 1;
    visits.set(subject, visit);
    return { name: claims[claimUri('givenname')], visit, subject, claims };
  }

  return async (request, response) => {
    if (request.method !== 'POST') await sendPage(request, response, 'shop.html');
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
