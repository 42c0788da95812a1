/** What no longer holds in a vCard once a value has been changed or removed. */
import { utf8 } from '../bytes.ts';
import { byteString, type Property } from './properties.ts';

/** How the old value was written, and an address's printed form and place on the map. */
const STALE_PARAMETER = /^;\s*(CHARSET=|(ENCODING=)?QUOTED-PRINTABLE|VALUE=)/i;
const STALE_IN_ADDRESS = /^;\s*(LABEL|GEO)=/i;
const COUNTRY = 6;

/** `head` is all before the colon of a line whose value changes. */
export function withoutStaleParameters(head: string): string {
  const isAddress = /^([\w-]+\.)?ADR\b/i.test(head);
  return head.replace(/;(?:"[^"]*"|[^";])*/g, (one) =>
    STALE_PARAMETER.test(one) || (isAddress && STALE_IN_ADDRESS.test(one)) ? '' : one,
  );
}

function placeOf({ types }: Property): string {
  return ['home', 'work'].filter((type) => types.includes(type)).join();
}

/** Before version 4, an address's printed form is a property of its own, tied to it by group or type. */
function labelsOf(address: Property, properties: Property[]): Property[] {
  const addresses = properties.filter(({ name }) => name === 'ADR');
  return properties.filter((label) => {
    if (label.name !== 'LABEL') return false;
    const owner =
      addresses.find(({ group }) => group && group === label.group) ??
      [address, ...addresses].find((one) => placeOf(one) === placeOf(label)) ??
      (addresses.length === 1 && !placeOf(label) ? address : undefined);
    return owner === address;
  });
}

/** The properties that only describe one that is edited. `edits` has the new parts of each value. */
export function staleAfter(
  properties: Property[],
  edits: ReadonlyMap<Property | string, string[]>,
): Property[] {
  const isRemoved = (one: Property): boolean => edits.get(one)?.some(Boolean) === false;
  const isRemark = ({ name }: Property): boolean => /^(X-AB(LABEL|ADR)|LABEL)$/.test(name);
  return [...edits].flatMap(([edited, parts]) => {
    if (typeof edited === 'string') return [];
    const group = properties.filter((one) => one.group && one.group === edited.group);
    const isOrphaned = group.every((one) => isRemark(one) || isRemoved(one));
    const stale = isOrphaned ? group.filter(isRemark) : [];
    if (edited.name !== 'ADR') return stale;
    // Apple keeps the country's code beside the address.
    const movesAbroad =
      (edited.raw.split(/(?<!\\);/)[COUNTRY] ?? '') !== byteString(utf8(parts[COUNTRY] ?? ''));
    const code = group.filter(({ name }) => movesAbroad && name === 'X-ABADR');
    return [...stale, ...code, ...labelsOf(edited, properties)];
  });
}
