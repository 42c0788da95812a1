/** A WS-Trust token service with one user, and the managed card that leads to it. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createHash, createPrivateKey } from 'node:crypto';
import { claimLabel, claimUri, PPID, SAML_TOKEN_TYPES } from '../src/core/claims.ts';
import { signAssertion } from '../src/core/saml/assertion.ts';
import { attribute, descendants, parseXml, textAt, type Element } from '../src/core/xml/read.ts';
import { signatureOf } from '../src/core/xml/signature.ts';
import { xml, type Xml } from '../src/core/xml/write.ts';
import { cardMarkup, IC, type IssuedCard } from './card-markup.ts';
import { bodyOf } from './servers/http.ts';
import type { Handler } from './servers/serve.ts';

export const MEMBER = { username: 'demo', password: 'open sesame' };
export const GRADE = 'https://club.example/claims/grade';

const VALUES: Record<string, string> = { [claimUri('givenname')]: 'Demo', [GRADE]: 'Gold' };

/** Both are in PEM. */
export interface ServiceKey {
  privateKey: string;
  certificate: string;
}

function signer({ privateKey, certificate }: ServiceKey): { key: JsonWebKey; certificate: string } {
  const key = createPrivateKey(privateKey).export({ format: 'jwk' }) as JsonWebKey;
  return { key, certificate: certificate.replace(/-----.*?-----|\s/g, '') };
}

function labelOf(uri: string): string {
  return uri === GRADE ? 'Membership' : claimLabel(uri);
}

/** A signed .crd file. */
export async function memberCard(
  origin: string,
  key: ServiceKey,
  changes: Partial<IssuedCard> = {},
): Promise<string> {
  const credential = { kind: 'password', username: MEMBER.username } as const;
  const card = cardMarkup({
    name: 'Club card',
    issuer: origin,
    cardId: `${origin}/cards/1`,
    version: 1,
    services: [{ address: `${origin}/token`, mex: `${origin}/mex`, credential }],
    tokenTypes: SAML_TOKEN_TYPES,
    claimTypes: [PPID, ...Object.keys(VALUES)].map((uri) => ({ uri, label: labelOf(uri) })),
    appliesTo: 'required',
    ...changes,
  });
  const content = xml`<Object xmlns="http://www.w3.org/2000/09/xmldsig#" Id="card">${card}</Object>`;
  return (await signatureOf(content, { ...signer(key), id: 'card', enveloping: true })).markup;
}

function sendSoap(response: ServerResponse, body: Xml, status = 200): void {
  const envelope = xml`<s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope">
    <s:Body>${body}</s:Body>
  </s:Envelope>`;
  response
    .writeHead(status, { 'content-type': 'application/soap+xml; charset=utf-8' })
    .end(envelope.markup);
}

function policy(origin: string): Xml {
  return xml`<Metadata xmlns="http://schemas.xmlsoap.org/ws/2004/09/mex"><MetadataSection>
    <definitions xmlns="http://schemas.xmlsoap.org/wsdl/">
      <binding name="transport">
        <Policy xmlns="http://schemas.xmlsoap.org/ws/2004/09/policy"
          xmlns:sp="http://docs.oasis-open.org/ws-sx/ws-securitypolicy/200702">
          <sp:TransportBinding/><sp:Trust13/>
        </Policy>
      </binding>
      <service name="club"><port name="token" binding="transport">
        <address xmlns="http://schemas.xmlsoap.org/wsdl/soap12/" location="${origin}/token"/>
      </port></service>
    </definitions>
  </MetadataSection></Metadata>`;
}

const REFUSAL = xml`<s:Fault>
  <s:Code><s:Value>s:Sender</s:Value><s:Subcode><s:Value>FailedAuthentication</s:Value></s:Subcode></s:Code>
  <s:Reason><s:Text xml:lang="en">No member has that name and password.</s:Text></s:Reason>
</s:Fault>`;

async function tokenFor(request: Element, issuer: string, key: ServiceKey): Promise<Xml> {
  const [pseudonym] = descendants(request, 'PPID');
  const ppid = createHash('sha256')
    .update(key.privateKey + textAt(pseudonym))
    .digest('base64');
  const asked = descendants(request, 'ClaimType').map((one) => attribute(one, 'Uri'));
  const claims = Object.entries({ ...VALUES, [PPID]: ppid }).filter(([uri]) => asked.includes(uri));
  const audience = textAt(descendants(descendants(request, 'AppliesTo')[0], 'Address')[0]);
  const token = await signAssertion(
    { issuer, audience, claims: Object.fromEntries(claims), now: Date.now() },
    signer(key),
  );
  const shown = claims.map(
    ([uri, value]) =>
      xml`<DisplayClaim Uri="${uri}"><DisplayValue>${value}</DisplayValue></DisplayClaim>`,
  );
  const namespace = descendants(request, 'RequestSecurityToken')[0]?.namespaceURI ?? '';
  const answer = xml`<t:RequestSecurityTokenResponse xmlns:t="${namespace}">
    <t:RequestedSecurityToken>${token}</t:RequestedSecurityToken>
    <RequestedDisplayToken xmlns="${IC}"><DisplayToken xml:lang="en">${shown}</DisplayToken></RequestedDisplayToken>
  </t:RequestSecurityTokenResponse>`;
  return namespace.endsWith('200512')
    ? xml`<t:RequestSecurityTokenResponseCollection xmlns:t="${namespace}">${answer}</t:RequestSecurityTokenResponseCollection>`
    : answer;
}

export function hasPassword(request: Element): boolean {
  const given = (name: string): string => textAt(descendants(request, name)[0]);
  return given('Username') === MEMBER.username && given('Password') === MEMBER.password;
}

/** Answers POSTs to `/mex` and `/token`. */
export function tokenService(
  origin: string,
  key: ServiceKey,
  admits: (request: Element, text: string) => boolean | Promise<boolean> = hasPassword,
): Handler {
  return async (incoming: IncomingMessage, response) => {
    const text = await bodyOf(incoming);
    const request = parseXml(text);
    if (incoming.url === '/mex') sendSoap(response, policy(origin));
    else if (await admits(request, text)) sendSoap(response, await tokenFor(request, origin, key));
    else sendSoap(response, REFUSAL, 500);
  };
}
