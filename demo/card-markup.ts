/** A managed Information Card as its issuer writes it, with none of the extension's code. */
import { xml, type Xml } from '../src/core/xml/write.ts';

export const IC = 'http://schemas.xmlsoap.org/ws/2005/05/identity';
const WSA = 'http://www.w3.org/2005/08/addressing';
const WSX = 'http://schemas.xmlsoap.org/ws/2004/09/mex';
const WST = 'http://schemas.xmlsoap.org/ws/2005/02/trust';

type Credential =
  | { kind: 'password'; username: string }
  | { kind: 'card'; ppid: string }
  | { kind: 'other'; name: string; markup: string };

interface Service {
  address: string;
  /** Where its policy is. */
  mex?: string;
  credential: Credential;
}

export interface IssuedCard {
  name: string;
  issuer: string;
  cardId: string;
  version: number;
  services: Service[];
  tokenTypes: string[];
  claimTypes: { uri: string; label: string }[];
  /** Whether the issuer wants to know which site a token is for. */
  appliesTo?: 'optional' | 'required';
}

function credentialMarkup(credential: Credential): Xml {
  switch (credential.kind) {
    case 'password':
      return xml`<UsernamePasswordCredential>
        ${credential.username && xml`<Username>${credential.username}</Username>`}
      </UsernamePasswordCredential>`;
    case 'card':
      return xml`<SelfIssuedCredential>
        <PrivatePersonalIdentifier>${credential.ppid}</PrivatePersonalIdentifier>
      </SelfIssuedCredential>`;
    case 'other':
      return credential;
  }
}

function serviceMarkup({ address, mex, credential }: Service): Xml {
  const metadata = xml`<Metadata><Metadata xmlns="${WSX}"><MetadataSection><MetadataReference>
    <Address xmlns="${WSA}">${mex}</Address>
  </MetadataReference></MetadataSection></Metadata></Metadata>`;
  return xml`<TokenService>
    <EndpointReference xmlns="${WSA}"><Address>${address}</Address>${mex && metadata}</EndpointReference>
    <UserCredential>${credentialMarkup(credential)}</UserCredential>
  </TokenService>`;
}

export function cardMarkup(card: IssuedCard): Xml {
  const tokenTypes = card.tokenTypes.map(
    (one) => xml`<TokenType xmlns="${WST}">${one}</TokenType>`,
  );
  const claimTypes = card.claimTypes.map(
    ({ uri, label }) =>
      xml`<SupportedClaimType Uri="${uri}"><DisplayTag>${label}</DisplayTag></SupportedClaimType>`,
  );
  return xml`<InformationCard xmlns="${IC}" xml:lang="en">
    <InformationCardReference>
      <CardId>${card.cardId}</CardId><CardVersion>${card.version}</CardVersion>
    </InformationCardReference>
    <CardName>${card.name}</CardName>
    <Issuer>${card.issuer}</Issuer>
    <TimeIssued>${new Date().toISOString()}</TimeIssued>
    <TimeExpires>9999-12-31T23:59:59.9999999Z</TimeExpires>
    <TokenServiceList>${card.services.map(serviceMarkup)}</TokenServiceList>
    <SupportedTokenTypeList>${tokenTypes}</SupportedTokenTypeList>
    <SupportedClaimTypeList>${claimTypes}</SupportedClaimTypeList>
    ${card.appliesTo && xml`<RequireAppliesTo Optional="${String(card.appliesTo === 'optional')}"/>`}
  </InformationCard>`;
}
