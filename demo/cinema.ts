/** A cinema that wants to know one thing, from an issuer that it trusts. */
import { createRelyingParty, TokenError, type DcqlQuery } from 'cardcase/relying-party';
import { bodyOf, sendJson } from './servers/http.ts';
import type { Handler } from './servers/serve.ts';
import { LIBRARY_CARD } from './library.ts';
import { keepNonce, nonceOf, sendPage } from './page.ts';

const query: DcqlQuery = {
  credentials: [
    {
      id: 'age',
      format: 'dc+sd-jwt',
      meta: { vct_values: [LIBRARY_CARD] },
      claims: [{ path: ['age_over_18'], values: [true] }],
    },
  ],
};

export function cinema(origin: string, library: string): Handler {
  const relyingParty = createRelyingParty({ origin });
  return async (request, response) => {
    if (request.method !== 'POST') await sendPage(request, response, 'cinema.html', { library });
    else if (request.url === '/request') {
      const nonce = await relyingParty.createNonce();
      keepNonce(response, nonce);
      sendJson(response, {
        response_type: 'vp_token',
        response_mode: 'dc_api',
        nonce,
        dcql_query: query,
      });
    } else {
      try {
        const answer: unknown = JSON.parse(await bodyOf(request));
        const { age } = await relyingParty.verifyPresentation(answer, {
          query,
          nonce: nonceOf(request),
          issuers: [library],
        });
        sendJson(response, { claims: age?.[0]?.claims });
      } catch (error) {
        if (!(error instanceof TokenError)) throw error;
        sendJson(response, { message: error.message }, 401);
      }
    }
  };
}
