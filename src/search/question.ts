import type { Destination } from '../core/list-row.ts';

/** A destination as apps and services get it, with a phone number as digits alone. */
export function questionAbout({ url, domain, phone }: Destination): Destination {
  return phone === undefined ? { url, domain } : { url, domain, phone: phone.replace(/\D/g, '') };
}
