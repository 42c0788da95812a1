/** SAML 1.1 assertions, as tokens of Information Cards. */
import { claimText, modernUri, type Claims } from '../claims.ts';
import { all, attribute, inNamespace, textAt, type Element } from '../xml/read.ts';
import { signatureOf, type Signing } from '../xml/signature.ts';
import { xml, type Xml } from '../xml/write.ts';

const SAML = 'urn:oasis:names:tc:SAML:1.0:assertion';
export const saml = inNamespace(SAML);
export const BEARER = 'urn:oasis:names:tc:SAML:1.0:cm:bearer';

/** The namespace of an attribute whose name is the claim's whole URI. */
const WHOLE_URI = 'urn:oasis:names:tc:SAML:2.0:attrname-format:uri';
const LIFETIME_MILLISECONDS = 3_600_000;

export interface Statement {
  issuer: string;
  /** Absent if the issuer has not been told the site. */
  audience?: string;
  claims: Claims;
  now: number;
}

function attributeOf([uri, value]: [string, Claims[string]]): Xml {
  const [, namespace = WHOLE_URI, name = uri] = /^(https?:\/\/.+)\/([^/]+)$/.exec(uri) ?? [];
  return xml`<saml:Attribute AttributeName="${name}" AttributeNamespace="${namespace}">
    <saml:AttributeValue>${typeof value === 'string' ? value : claimText(uri, value)}</saml:AttributeValue>
  </saml:Attribute>`;
}

export async function signAssertion(
  { issuer, audience, claims, now }: Statement,
  signer: Pick<Signing, 'key' | 'certificate'>,
): Promise<Xml> {
  const id = `SamlSecurityToken-${crypto.randomUUID()}`;
  const [from, until] = [now, now + LIFETIME_MILLISECONDS].map((at) => new Date(at).toISOString());
  const restriction = xml`<saml:AudienceRestrictionCondition>
    <saml:Audience>${audience}</saml:Audience>
  </saml:AudienceRestrictionCondition>`;
  const assertion = (signature?: Xml): Xml => xml`<saml:Assertion xmlns:saml="${SAML}"
    MajorVersion="1" MinorVersion="1" AssertionID="${id}" Issuer="${issuer}" IssueInstant="${from}">
    <saml:Conditions NotBefore="${from}" NotOnOrAfter="${until}">
      ${audience && restriction}
    </saml:Conditions>
    <saml:AttributeStatement>
      <saml:Subject><saml:SubjectConfirmation>
        <saml:ConfirmationMethod>${BEARER}</saml:ConfirmationMethod>
      </saml:SubjectConfirmation></saml:Subject>
      ${Object.entries(claims).map(attributeOf)}
    </saml:AttributeStatement>
    ${signature}
  </saml:Assertion>`;
  return assertion(await signatureOf(assertion(), { ...signer, id }));
}

export interface Assertion {
  id: string;
  issuer: string;
  nameId: string;
  /** The values of a claim that has several are lines of one text. */
  claims: Record<string, string>;
}

export function readAssertion(assertion: Element): Assertion {
  const statements = all(assertion, saml('AttributeStatement'));
  const inStatements = (...path: string[]): Element[] =>
    statements.flatMap((statement) => all(statement, ...path.map(saml)));
  const values = new Map<string, string[]>();
  for (const one of inStatements('Attribute')) {
    const [namespace, name] = [
      attribute(one, 'AttributeNamespace'),
      attribute(one, 'AttributeName'),
    ];
    const whole = !namespace || namespace === WHOLE_URI;
    const uri = modernUri(whole ? name : `${namespace.replace(/\/$/, '')}/${name}`);
    const texts = values.get(uri) ?? [];
    for (const value of all(one, saml('AttributeValue'))) texts.push(value.textContent ?? '');
    values.set(uri, texts);
  }
  return {
    id: attribute(assertion, 'AssertionID'),
    issuer: modernUri(attribute(assertion, 'Issuer')),
    nameId: textAt(inStatements('Subject', 'NameIdentifier')[0]),
    claims: Object.fromEntries([...values].map(([uri, texts]) => [uri, texts.join('\n')])),
  };
}
