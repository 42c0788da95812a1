/** A club that issues managed Information Cards, and a forum with a login form made for CardSpace. */
import { claimUri, createRelyingParty, TokenError } from 'cardcase/relying-party';
import { formOf } from './servers/http.ts';
import type { Handler } from './servers/serve.ts';
import { sendPage } from './page.ts';
import { GRADE, MEMBER, memberCard, tokenService, type ServiceKey } from './token-service.ts';

export function club(origin: string, key: ServiceKey): Handler {
  const service = tokenService(origin, key);
  return async (request, response) => {
    if (request.method === 'POST') await service(request, response);
    else if (request.url === '/club.crd')
      response
        .setHeader('content-type', 'application/x-informationcard')
        .end(await memberCard(origin, key));
    else await sendPage(request, response, 'club.html', MEMBER);
  };
}

export function forum(
  origin: string,
  own: ServiceKey,
  issuer: string,
  certificate: string,
): Handler {
  const relyingParty = createRelyingParty({ origin });

  async function greet(token = ''): Promise<string> {
    try {
      const {
        claims,
        friendlyId = '',
        ...from
      } = await relyingParty.verifySaml(token, {
        requiredClaims: ['givenname', 'privatepersonalidentifier'],
        issuers: [{ issuer, certificate }],
        personal: true,
        privateKey: own.privateKey,
      });
      // A personal card can say anything, so the grade counts only from the club.
      const grade = from.issuer === issuer && claims[GRADE];
      return `Welcome, ${claims[claimUri('givenname')] ?? ''} (${grade ? `${grade} member` : `guest ${friendlyId}`}).`;
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      return `The forum refused the card: ${error.message}`;
    }
  }

  return async (request, response) => {
    const status = request.method === 'POST' ? await greet((await formOf(request)).xmlToken) : '';
    await sendPage(request, response, 'forum.html', {
      status,
      club: issuer,
      certificate: own.certificate,
    });
  };
}
