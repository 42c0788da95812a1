import type { VNode } from 'preact';
import { claimLabel, type Claims } from '../../../core/claims.ts';
import { addressParts, type Group } from '../../../core/details.ts';
import { limits } from '../../../core/limits.ts';
import { ADDRESS_PARTS, labelUri, textIn, urisAt } from '../../../core/person.ts';
import {
  nextSlot,
  preferredIn,
  withoutSlot,
  withPreferred,
  withSlot,
  type Slot,
} from './entries.ts';
import { useRowFocus } from './row-focus.ts';

export interface Section {
  title: string;
  /** Each of its groups, with the text of the button that adds one. */
  adders: [Group, string][];
}

export const SECTIONS: Section[] = [
  { title: 'Email', adders: [['emailaddress', 'Add another email']] },
  {
    title: 'Phone',
    adders: [
      ['mobilephone', 'Add a mobile'],
      ['homephone', 'Add a home phone'],
      ['otherphone', 'Add another phone'],
    ],
  },
  { title: 'Address', adders: [['address', 'Add another address']] },
];

interface Props extends Section {
  claims: Claims;
  /** The rows of all sections. */
  slots: Slot[];
  field: (uri: string, label?: string) => VNode;
  onChange: (change: (claims: Claims) => Claims) => void;
}

const keyOf = ({ group, place }: Slot): string => `${group}-${place}`;

/** The emails, the phones or the addresses. With only one there is nothing to label or prefer. */
export function EntrySection({ title, adders, claims, slots, field, onChange }: Props): VNode {
  const groups = adders.map(([group]) => group);
  const own = slots.filter(({ group }) => groups.includes(group));
  const preferred = preferredIn(claims, groups);
  const [section, focusRow] = useRowFocus();

  function change(next: (old: Claims) => Claims, focus: Slot): void {
    focusRow(keyOf(focus));
    onChange(next);
  }
  function add(group: Group): void {
    const slot = own.some((one) => one.group === group)
      ? nextSlot(claims, group)
      : { group, place: 1 };
    change((old) => withSlot(old, slot), slot);
  }
  function row(slot: Slot): VNode {
    const { group, place } = slot;
    const [uris, label] = [urisAt(group, place), labelUri(group, place)];
    const name = group === 'address' ? `Address ${place}` : claimLabel(uris[0] ?? '');
    const isFurther = group === 'address' && place > 1;
    const first = { group, place: 1 };
    const button = (text: string, next: (old: Claims, slot: Slot) => Claims): VNode => (
      <button
        type="button"
        class="button quiet"
        onClick={() => change((old) => next(old, slot), first)}
      >
        {text}
        <span class="screen-reader-only">: {name}</span>
      </button>
    );
    return (
      <div
        key={keyOf(slot)}
        class={own.length > 1 ? 'entry several' : 'entry'}
        data-row={keyOf(slot)}
      >
        {isFurther && <b>{name}</b>}
        <div class="fields">
          {uris.map((uri, index) => {
            const part = isFurther ? ADDRESS_PARTS[index] : undefined;
            return field(uri, part && addressParts[part]);
          })}
        </div>
        {(own.length > 1 || label in claims) && (
          <div class="row entry-tools">
            <label class="row">
              <span class="muted small">Label</span>
              <input
                placeholder="Such as Work"
                dir="auto"
                maxLength={limits.labelChars}
                value={textIn(claims, label)}
                onInput={({ currentTarget: { value } }) =>
                  onChange((old) => ({ ...old, [label]: value }))
                }
              />
            </label>
            {own.length > 1 &&
              (preferred && keyOf(preferred) === keyOf(slot) ? (
                <span class="preferred">✓ Preferred</span>
              ) : (
                button('Make preferred', withPreferred)
              ))}
            {own.length > 1 && button('Remove', withoutSlot)}
          </div>
        )}
      </div>
    );
  }

  return (
    <fieldset ref={section} class="form-section">
      <legend class="screen-reader-only">{title}</legend>
      {own.map(row)}
      <div class="row wrap adders">
        {adders.map(([group, text]) => (
          <button key={group} type="button" class="button quiet" onClick={() => add(group)}>
            {text}
          </button>
        ))}
      </div>
    </fieldset>
  );
}
