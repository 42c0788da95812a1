/** The request for a token, in the order that CardSpace writes it. */
import { IC, WST } from '../names.ts';
import { identityOf } from '../write-card.ts';
import { WSS } from '../../../core/xml/encryption.ts';
import { xml, type Xml } from '../../../core/xml/write.ts';
import type { ServicePolicy } from './mex.ts';
import { envelope } from './soap.ts';

const WST13 = 'http://docs.oasis-open.org/ws-sx/ws-trust/200512';
const VALID_MILLISECONDS = 300_000;

const dialects = {
  '2005': { namespace: WST, keyType: `${IC}/NoProofKey` },
  '1.3': { namespace: WST13, keyType: `${WST13}/Bearer` },
};

export interface TokenRequest {
  cardId: string;
  cardVersion: number;
  claims: { uri: string; optional: boolean }[];
  tokenType?: string;
  appliesTo?: { address: string; certificate?: string };
  pseudonym?: string;
}

export interface Sending {
  address: string;
  version: ServicePolicy['version'];
  /** From `usernameToken`, or a personal card's token. */
  credential: Xml;
  now: number;
}

export function usernameToken(username: string, password: string): Xml {
  return xml`<wsse:UsernameToken>
    <wsse:Username>${username}</wsse:Username>
    <wsse:Password Type="${WSS}username-token-profile-1.0#PasswordText">${password}</wsse:Password>
  </wsse:UsernameToken>`;
}

export function writeRequest(request: TokenRequest, sending: Sending): string {
  const { appliesTo, pseudonym, tokenType } = request;
  const { address, version, credential, now } = sending;
  const { namespace, keyType } = dialects[version];
  const header = xml`<wsse:Security s:mustUnderstand="1"
    xmlns:wsse="${WSS}wssecurity-secext-1.0.xsd" xmlns:wsu="${WSS}wssecurity-utility-1.0.xsd">
    <wsu:Timestamp>
      <wsu:Created>${new Date(now).toISOString()}</wsu:Created>
      <wsu:Expires>${new Date(now + VALID_MILLISECONDS).toISOString()}</wsu:Expires>
    </wsu:Timestamp>
    ${credential}
  </wsse:Security>`;
  const claims = request.claims.map(
    ({ uri, optional }) => xml`<ic:ClaimType Uri="${uri}"${optional && xml` Optional="true"`}/>`,
  );
  const site = xml`<wsp:AppliesTo xmlns:wsp="http://schemas.xmlsoap.org/ws/2004/09/policy">
    <wsa:EndpointReference>
      <wsa:Address>${appliesTo?.address}</wsa:Address>${identityOf(appliesTo?.certificate)}
    </wsa:EndpointReference>
  </wsp:AppliesTo>`;
  const body = xml`<wst:RequestSecurityToken xmlns:wst="${namespace}" xmlns:ic="${IC}"
    Context="ProcessRequestSecurityToken">
    <wst:RequestType>${namespace}/Issue</wst:RequestType>
    <ic:InformationCardReference>
      <ic:CardId>${request.cardId}</ic:CardId><ic:CardVersion>${request.cardVersion}</ic:CardVersion>
    </ic:InformationCardReference>
    <wst:Claims Dialect="${IC}">${claims}</wst:Claims>
    <wst:KeyType>${keyType}</wst:KeyType>
    ${appliesTo && site}
    ${pseudonym && xml`<ic:ClientPseudonym><ic:PPID>${pseudonym}</ic:PPID></ic:ClientPseudonym>`}
    ${tokenType && xml`<wst:TokenType>${tokenType}</wst:TokenType>`}
    <ic:RequestDisplayToken xml:lang="en"/>
  </wst:RequestSecurityToken>`;
  return envelope(address, `${namespace}/RST/Issue`, body, header);
}
