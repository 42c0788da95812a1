import { nthCardColor } from '../core/colors.ts';
import type { Contact } from '../core/vcard/read.ts';
import type { Registry } from './registry.ts';

function fingerprint({ name, claims }: Contact): string {
  return JSON.stringify([name, Object.entries(claims).sort(([a], [b]) => (a < b ? -1 : 1))]);
}

/** Marks the contacts that are cards already, so that importing a file twice makes no doubles. */
export async function markKnown(
  registry: Registry,
  contacts: Contact[],
): Promise<(Contact & { known: boolean })[]> {
  const { entries } = await registry.list();
  const known = new Set(
    entries.map(({ card, provider }) =>
      fingerprint({ name: card.name, claims: provider.claims(card) }),
    ),
  );
  return contacts.map((contact) => ({ ...contact, known: known.has(fingerprint(contact)) }));
}

export async function importContacts(registry: Registry, contacts: Contact[]): Promise<void> {
  const { entries } = await registry.list();
  await registry.create(
    contacts.map((contact, index) => ({ ...contact, color: nthCardColor(entries.length + index) })),
  );
}
