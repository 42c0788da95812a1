/** Tells whose JSON export a text is. No message here quotes the file, which may hold passwords. */
import { CardcaseError } from '../../core/errors.ts';
import { parseJson } from '../../core/json.ts';
import { refusePasswords } from '../../platform/unwanted.ts';
import { readBitwarden } from './bitwarden.ts';
import { readChrome, readFirefox } from './browsers.ts';
import { itemOf, itemsOf, type Item } from './items.ts';
import { readOnePassword } from './one-password.ts';
import type { Findings } from './pieces.ts';
import { readProtonPass } from './proton-pass.ts';

export function refuseEncrypted(): never {
  throw new CardcaseError(
    'bad-file',
    'This file holds saved passwords. It is encrypted, so Cardcase cannot look for identities in it. Export it again without encryption, and delete that export afterwards.',
  );
}

/** A password manager's export is taken only for the identities in it. */
export function identitiesOnly(findings: Findings): Findings {
  return findings.people.length > 0 ? findings : refusePasswords();
}

function parse(text: string): Item {
  try {
    return itemOf(parseJson(text));
  } catch (error) {
    if (!(error instanceof CardcaseError) || error.code !== 'bad-file') throw error;
    const line = /line \d+/.exec(error.message)?.[0] ?? 'some line';
    throw new CardcaseError(
      'bad-file',
      `This export is damaged or cut short: its JSON is broken on ${line}. Export it again.`,
    );
  }
}

/** Nothing if it is none of them. */
export function readExport(text: string): Findings | undefined {
  const file = parse(text);
  const has = (...names: string[]): boolean => names.some((name) => name in file);
  if (file.encrypted === true) refuseEncrypted();
  if (has('Autofill Profile', 'Contact Info', 'Autofill')) return readChrome(file);
  if (has('addresses', 'creditCards')) return readFirefox(file);
  if (has('accounts')) return identitiesOnly(readOnePassword(file));
  if (has('vaults')) return identitiesOnly(readProtonPass(file));
  if (
    (has('encrypted') && has('folders', 'collections')) ||
    itemsOf(file.items).some((item) => item.identity ?? item.login)
  )
    return identitiesOnly(readBitwarden(file));
  return undefined;
}
