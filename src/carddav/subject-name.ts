import { claimUri, standardClaims } from '../core/claims.ts';
import type { Contact } from '../core/contact.ts';
import { limits } from '../core/limits.ts';
import { DEFAULT_CODE_PAGE } from '../core/text.ts';
import { firstOf } from '../core/vcard/choose.ts';
import { componentsOf, type Property } from '../core/vcard/properties.ts';
import { excerpt } from '../core/words.ts';

/**
 * What tells the contacts of one file apart. It is part of a contact's identity at sites, so it must
 * never change: it takes the first of each property, whichever is marked as preferred.
 */
export function subjectName(all: Property[], read: (properties: Property[]) => Contact): string {
  const properties = all.map((one) => ({ ...one, rank: undefined, label: undefined }));
  function parts(name: string): string[] {
    const found = firstOf(properties, name);
    const components = found ? componentsOf(found, () => DEFAULT_CODE_PAGE) : [];
    return components.map((part) => part.replace(/\n+/g, ', '));
  }
  function firstValue(): string | undefined {
    const { claims } = read(properties);
    const values = Object.keys(standardClaims).map((name) => claims[claimUri(name)]);
    return values.find(Boolean);
  }
  const name =
    firstOf(properties, 'UID')?.raw ??
    (parts('FN').join(';') ||
      parts('N').slice(0, 2).reverse().filter(Boolean).join(' ') ||
      parts('ORG')[0] ||
      firstValue() ||
      'Unnamed contact');
  return excerpt(name, limits.nameChars);
}
