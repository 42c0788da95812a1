import type { VNode } from 'preact';
import { claimLabel, genders, standardName } from '../../../core/claims.ts';
import { detailOf } from '../../../core/details.ts';

interface Props {
  uri: string;
  /** If not the claim's own. */
  label?: string;
  value: string;
  required?: boolean;
  onChange: (value: string) => void;
}

/** Keyboards rather than input types, which would refuse values that vCards hold. */
const keyboards: Partial<Record<string, 'email' | 'tel' | 'url'>> = {
  emailaddress: 'email',
  mobilephone: 'tel',
  homephone: 'tel',
  otherphone: 'tel',
  webpage: 'url',
};

const WIDE = /^(emailaddress|\w+phone|streetaddress2?|webpage|)$/;

/** A further email is an `emailaddress` too. Empty for a claim that the user or a site has named. */
function kindOf(uri: string): string {
  const detail = detailOf(uri);
  if (detail?.form === 'grouped') return detail.part ?? detail.group;
  return detail?.form === 'single' ? detail.name : (standardName(uri) ?? '');
}

export function ClaimField({ uri, label, value, required, onChange }: Props): VNode {
  const name = kindOf(uri);
  const wide = WIDE.test(name);
  const control = {
    value,
    required,
    onInput: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  return (
    <label class={wide ? 'field wide' : 'field'}>
      <span>{label ?? claimLabel(uri)}</span>
      {name === 'gender' ? (
        <select {...control}>
          <option value="">Not on this card</option>
          {Object.entries(genders).map(([code, label]) => (
            <option key={code} value={code}>
              {label}
            </option>
          ))}
        </select>
      ) : name === 'dateofbirth' ? (
        <input {...control} type="date" />
      ) : (
        <input {...control} dir="auto" inputMode={keyboards[name]} />
      )}
    </label>
  );
}
