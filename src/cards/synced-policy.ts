/** A card's policy and access list in a sync. Whatever lets it go out unasked waits for the user. */
import { listOf } from '../core/words.ts';
import { setFields, setUnder, type Asked, type Fields } from '../platform/synced.ts';
import { checkAccessList } from './access-list.ts';
import { releasePolicies, type Sharing } from './entry.ts';

type Policy = Pick<Sharing, 'policy' | 'accessList'>;

export const POLICY = 'policy';
const RULE = 'rule';

const isException = (rule: string): boolean => rule.startsWith('!');

export function policyFields({ policy, accessList }: Policy): [string, unknown][] {
  return [[POLICY, policy === 'EveryTime' ? undefined : policy], ...setFields(RULE, accessList)];
}

export function policyInWords({ policy, accessList }: Policy): string[] {
  const exceptions = accessList.filter(isException).map((rule) => rule.slice(1).trim());
  const sites = accessList.filter((rule) => !isException(rule));
  return [
    policy === 'Never'
      ? `Its policy would give it to ${sites.length > 0 ? listOf(sites) : 'the sites that you list'} without asking you.`
      : 'Its policy would ask you only the first time at each site.',
    ...(exceptions.length > 0 ? [`You would still be asked at ${listOf(exceptions)}.`] : []),
  ];
}

/** Until the user agrees, only what makes the card ask more often takes effect. */
export function policyFrom(
  fields: Fields,
  own: Policy,
  isAgreed: boolean,
): Policy & { asked?: Asked } {
  const policy = releasePolicies.find((one) => one === fields.get(POLICY)) ?? 'EveryTime';
  const accessList = checkAccessList(setUnder(fields, RULE, own.accessList));
  const wanted = { policy, accessList };
  if (isAgreed || policy === 'EveryTime') return wanted;
  const asked = { lines: policyInWords(wanted) };
  if (policy !== own.policy) return { policy: 'EveryTime', accessList, asked };
  const narrow = [...new Set([...own.accessList, ...accessList])].filter(
    (rule) => isException(rule) || (own.accessList.includes(rule) && accessList.includes(rule)),
  );
  const isSame =
    narrow.length === accessList.length && narrow.every((one) => accessList.includes(one));
  return isSame ? wanted : { policy, accessList: narrow, asked };
}
