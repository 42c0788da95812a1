/** For one field: what to write, or why it is left. */
import { isDetailKey, type Details } from './details.ts';
import { captionOf, isChoice } from './field.ts';
import { isOpen } from './open.ts';
import { ownFieldFor } from './own-fields.ts';
import type { Write } from './port.ts';
import { needsOf } from './purposes.ts';
import { nationalNumberOf } from './shape/phone.ts';
import { spelled, valueFor } from './shape/value.ts';
import type { Target } from './targets.ts';

/**
 * `no-detail`: none was given for it. `no-fit`: it has no such option, is too short, or the page
 * refused the value. `has-value`: it held something already. `secret`: payment, a password or a
 * one-time code. `unknown`: it was not recognised.
 */
export type Reason = 'no-detail' | 'no-fit' | 'has-value' | 'secret' | 'unknown';

/** `details` are the keys of those that go into the field, or of those that it lacks. */
export type Decision = { details: string[] } & ({ write: Write } | { reason: Reason });

function keysFor(target: Target, details: Details): string[] {
  const has = (key: string): boolean => Boolean(details[key]?.trim());
  // The user's "Holiday address" is a better answer to that label than the card's own address.
  const own = ownFieldFor(captionOf(target.field), Object.keys(details).filter(has));
  return own === undefined ? needsOf(target).flatMap((keys) => keys.find(has) ?? []) : [own];
}

export function decide(target: Target, details: Details): Decision {
  const { field, purpose, beside } = target;
  const { key } = field;
  const left = (reason: Reason, lacks: string[] = []): Decision => ({ reason, details: lacks });
  if (purpose === 'secret') return left('secret');
  const keys = keysFor(target, details);
  const [first] = keys;
  if (!isOpen(field, target)) return left('has-value');
  if (first === undefined)
    return purpose === 'unknown'
      ? left('unknown')
      : left(
          'no-detail',
          needsOf(target).flatMap((one) => one.slice(0, 1)),
        );

  const value = isDetailKey(first)
    ? valueFor(field, target, details, beside)
    : spelled(field, details[first]);
  if (!value)
    return purpose === 'line2' && first === 'street'
      ? left('no-detail', ['street2'])
      : left('no-fit');
  if (!Array.isArray(value)) {
    const option = field.options.indexOf(value);
    return option === field.chosen ? left('has-value') : { write: { key, option }, details: keys };
  }
  if (isChoice(field)) return left('no-fit');
  if (value.includes(field.value)) return left('has-value');
  const national = purpose === 'phone' ? nationalNumberOf(details[first] ?? '') : undefined;
  return { write: { key, spellings: value, national }, details: keys };
}
