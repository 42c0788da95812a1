/** SOAP 1.2 messages, and their faults in plain words. */
import { cleanText } from '../../../core/text.ts';
import { excerpt } from '../../../core/words.ts';
import { WSA } from '../names.ts';
import { descendants, elementsOf, textAt, type Element } from '../../../core/xml/read.ts';
import { xml, type Xml } from '../../../core/xml/write.ts';

export const SOAP_TYPE = 'application/soap+xml; charset=utf-8';

export function envelope(to: string, action: string, body?: Xml, header?: Xml): string {
  return xml`<s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope" xmlns:wsa="${WSA}">
    <s:Header>
      <wsa:Action s:mustUnderstand="1">${action}</wsa:Action>
      <wsa:MessageID>urn:uuid:${crypto.randomUUID()}</wsa:MessageID>
      <wsa:ReplyTo><wsa:Address>${WSA}/anonymous</wsa:Address></wsa:ReplyTo>
      <wsa:To s:mustUnderstand="1">${to}</wsa:To>
      ${header}
    </s:Header>
    <s:Body>${body}</s:Body>
  </s:Envelope>`.markup;
}

const NOT_ACCEPTED = 'did not accept the user name, password or card.';

/** By the subcode's local name, since services disagree on its namespace. */
const meanings = new Map([
  ['FailedAuthentication', NOT_ACCEPTED],
  ['InvalidSecurityToken', NOT_ACCEPTED],
  ['InvalidSecurity', 'could not check the request. See that this computer’s clock is right.'],
  ['MessageExpired', 'found the request too old. See that this computer’s clock is right.'],
  ['MissingAppliesTo', 'wants to know the site, which this card does not tell it.'],
  ['InvalidProofKey', 'wants a proof key, which a browser’s token does not have.'],
  ['UnknownInformationCardReference', 'does not know this card. Ask it for a new one.'],
  ['FailedRequiredClaims', 'cannot supply a claim that the site requires.'],
  ['InformationCardRefreshRequired', 'says that this card is out of date. Ask it for a new one.'],
]);

export interface Fault {
  /** To follow the service's name. */
  words: string;
  /** Whether the service blames itself, so that another may do better. */
  own: boolean;
}

export function faultIn(reply: Element): Fault | undefined {
  const body = elementsOf(reply).find(({ localName }) => localName === 'Body');
  const fault = elementsOf(body).find(({ localName }) => localName === 'Fault');
  if (!fault) return undefined;
  // The second names are SOAP 1.1's.
  const texts = (...names: string[]): string[] =>
    names.flatMap((name) => descendants(fault, name)).map((one) => textAt(one));
  const codes = texts('Value', 'faultcode').map((code) => code.replace(/.*:/, ''));
  const meaning = codes.map((code) => meanings.get(code)).findLast(Boolean);
  // Always shown, since some services give the wrong subcode.
  const reason = excerpt(cleanText(texts('Text', 'faultstring')[0] ?? ''), 300);
  return {
    words: `${meaning ?? 'refused the request.'}${reason && ` It says: “${reason}”`}`,
    own: !meaning && /^(Receiver|Server)$/.test(codes[0] ?? ''),
  };
}
