import { DS } from '../../core/xml/signature.ts';
import { xml, type Xml } from '../../core/xml/write.ts';
import type { Description, TokenService } from './description.ts';
import { IC07, WSA, WSID, WST, WSX } from './names.ts';

const NEVER = '9999-12-31T23:59:59.9999999Z';

export function identityOf(certificate: string | undefined): Xml | undefined {
  if (!certificate) return undefined;
  return xml`<Identity xmlns="${WSID}"><KeyInfo xmlns="${DS}">
    <X509Data><X509Certificate>${certificate}</X509Certificate></X509Data>
  </KeyInfo></Identity>`;
}

function credentialOf({ credential }: TokenService): Xml {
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

function serviceOf(service: TokenService): Xml {
  const { address, mex, certificate, hint } = service;
  const metadata = xml`<Metadata><Metadata xmlns="${WSX}"><MetadataSection><MetadataReference>
    <Address xmlns="${WSA}">${mex}</Address>
  </MetadataReference></MetadataSection></Metadata></Metadata>`;
  return xml`<TokenService>
    <EndpointReference xmlns="${WSA}">
      <Address>${address}</Address>${mex && metadata}${identityOf(certificate)}
    </EndpointReference>
    <UserCredential>
      ${hint && xml`<DisplayCredentialHint>${hint}</DisplayCredentialHint>`}${credentialOf(service)}
    </UserCredential>
  </TokenService>`;
}

/** The children of a card's element, whose default namespace is to be `IC`. */
export function writeCard({ name, image, issuer, issuedAt, expiresAt, terms }: Description): Xml {
  // CardSpace reads no other type of picture.
  const [, type, picture] =
    /^data:(image\/(?:png|jpeg|gif|bmp));base64,(.*)/.exec(image ?? '') ?? [];
  const { services, appliesTo, privacyNotice } = terms;
  const claimTypes = terms.claimTypes.map(
    ({ uri, label, description }) => xml`<SupportedClaimType Uri="${uri}">
      ${label && xml`<DisplayTag>${label}</DisplayTag>`}
      ${description && xml`<Description>${description}</Description>`}
    </SupportedClaimType>`,
  );
  const facts = terms.issuerFacts.map(
    ({ label, text }) => xml`<IssuerInformationEntry>
      <EntryName>${label}</EntryName><EntryValue>${text}</EntryValue>
    </IssuerInformationEntry>`,
  );
  return xml`<InformationCardReference>
      <CardId>${terms.cardId}</CardId><CardVersion>${terms.version}</CardVersion>
    </InformationCardReference>
    <CardName>${name}</CardName>
    ${picture && xml`<CardImage MimeType="${type}">${picture}</CardImage>`}
    <Issuer>${issuer}</Issuer>
    <TimeIssued>${new Date(issuedAt).toISOString()}</TimeIssued>
    <TimeExpires>${expiresAt === undefined ? NEVER : new Date(expiresAt).toISOString()}</TimeExpires>
    ${services.length > 0 && xml`<TokenServiceList>${services.map(serviceOf)}</TokenServiceList>`}
    <SupportedTokenTypeList>
      ${terms.tokenTypes.map((one) => xml`<TokenType xmlns="${WST}">${one}</TokenType>`)}
    </SupportedTokenTypeList>
    <SupportedClaimTypeList>${claimTypes}</SupportedClaimTypeList>
    ${appliesTo && xml`<RequireAppliesTo Optional="${String(appliesTo === 'optional')}"/>`}
    ${privacyNotice && xml`<PrivacyNotice>${privacyNotice}</PrivacyNotice>`}
    ${terms.strongRecipient && xml`<RequireStrongRecipientIdentity xmlns="${IC07}"/>`}
    ${facts.length > 0 && xml`<IssuerInformation xmlns="${IC07}">${facts}</IssuerInformation>`}`;
}
