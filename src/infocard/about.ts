/** What the user is told about a managed Information Card. */
import { isSecure, webUrl } from '../core/urls.ts';
import { excerpt, listOf } from '../core/words.ts';
import type { Signer, Terms, TokenService } from './format/description.ts';
import type { CardDetails } from '../cards/card.ts';

const credentialNames = new Map([
  ['X509V3Credential', 'a smart card or client certificate (X509V3Credential)'],
  ['KerberosV5Credential', 'a Windows sign-in (KerberosV5Credential)'],
]);

export const NO_SERVICE = 'This card names no token service, so it can make no token.';

export function hostOf(address: string): string {
  return webUrl(address)?.host ?? excerpt(address);
}

/** Why no token can come from this service, whatever the user has. */
export function whyClosed({ address, credential }: TokenService): string | undefined {
  if (credential.kind === 'other') {
    const name =
      credentialNames.get(credential.name) ?? `a credential of the type ${credential.name}`;
    return `${hostOf(address)} wants ${name}, which a browser cannot supply.`;
  }
  const url = webUrl(address);
  if (url && isSecure(url)) return undefined;
  return `${excerpt(address) || 'A token service'} is not an https address, so no password or card is sent there.`;
}

export function factsOf(issuer: string, terms: Terms, labels: string[]): CardDetails['values'] {
  const services = new Set(terms.services.map(({ address }) => address));
  return [
    { label: 'Can tell sites', text: listOf(labels) },
    { label: 'Issuer', text: issuer },
    { label: 'Tokens come from', text: [...services].join('\n') },
    { label: 'Privacy notice', text: terms.privacyNotice ?? '' },
    { label: 'Version', text: String(terms.version) },
    ...terms.issuerFacts,
  ].filter(({ text }) => text);
}

function originOf(source: string, signer?: Signer): string {
  if (source === 'crds') return 'It came from a .crds file, which keeps no signature to check.';
  if (!signer) return 'Its file was not signed, so anyone could have made it.';
  const { name, issuerName } = signer.certificate ?? {};
  const who = name
    ? `“${name}”, with a certificate from ${issuerName === name ? 'itself' : `“${issuerName ?? ''}”`}`
    : 'a key that has no certificate';
  return `Signed by ${who}. Checked: the card has not changed since. Not checked: who is really behind that key, and whether it has been revoked.`;
}

export function notesOn(card: { terms: Terms; source: string; signer?: Signer }): string[] {
  const { appliesTo, strongRecipient } = card.terms;
  return [
    originOf(card.source, card.signer),
    appliesTo === 'required'
      ? 'Its issuer learns each site where you use it.'
      : 'Its issuer learns when you use it, but not at which site.',
    ...(strongRecipient ? ['It goes only to sites that have a certificate.'] : []),
  ];
}
