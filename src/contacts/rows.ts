import type { Registry } from '../cards/registry.ts';
import { claimText, type Claims } from '../core/claims.ts';
import type { Contact } from '../core/contact.ts';
import { isAboutOthers } from '../core/person.ts';
import type { ContactRow } from './messages.ts';

function fingerprint({ name, claims }: { name: string; claims: Claims }): string {
  return JSON.stringify([name, Object.entries(claims).sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** For the preview. Those that are cards already are marked, so that a file imported twice makes no doubles. */
export async function rowsOf(registry: Registry, contacts: Contact[]): Promise<ContactRow[]> {
  const { entries } = await registry.list();
  const known = new Set(
    entries.map(({ card, provider }) =>
      fingerprint({ name: card.name, claims: provider.claims(card) }),
    ),
  );
  return contacts.map((contact) => ({
    name: contact.name,
    values: Object.entries(contact.claims)
      .filter(([uri]) => !isAboutOthers(uri))
      .map(([uri, value]) => claimText(uri, value)),
    hasPhoto: contact.photo !== undefined,
    leftOut: contact.leftOut,
    known: known.has(fingerprint(contact)),
  }));
}
