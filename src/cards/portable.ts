import type { Entry } from './entry.ts';
import type { Provided } from './providers.ts';
import type { Registry } from './registry.ts';

/** The entry as a file is to hold it. */
export async function portable(registry: Registry, entry: Entry): Promise<Entry> {
  const { annex } = entry.provider;
  const stored = annex && (await registry.annex(annex.collection).get(entry.id));
  return stored ? { ...entry, card: annex.fold(entry.card, stored) } : entry;
}

/** Whether they are two versions of one card. */
export function isSameCard({ card, provider }: Provided, other: Provided): boolean {
  if (provider !== other.provider) return false;
  const secrets = provider.secrets(card);
  return provider.secrets(other.card).some((secret) => secrets.includes(secret));
}
