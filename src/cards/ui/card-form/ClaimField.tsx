import type { VNode } from 'preact';
import { claimLabel, genders, standardName, type StandardClaim } from '../../../core/claims.ts';

interface Props {
  uri: string;
  value: string;
  required?: boolean;
  onChange: (value: string) => void;
}

/** Keyboards rather than input types, which would refuse values that vCards hold. */
const keyboards: Partial<Record<StandardClaim, 'email' | 'tel' | 'url'>> = {
  emailaddress: 'email',
  mobilephone: 'tel',
  homephone: 'tel',
  otherphone: 'tel',
  webpage: 'url',
};

export function ClaimField({ uri, value, required, onChange }: Props): VNode {
  const name = standardName(uri);
  const wide = !name || ['emailaddress', 'streetaddress', 'webpage'].includes(name);
  const control = {
    value,
    required,
    onInput: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  return (
    <label class={wide ? 'field wide' : 'field'}>
      <span>{claimLabel(uri)}</span>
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
        <input {...control} dir="auto" inputMode={name && keyboards[name]} />
      )}
    </label>
  );
}
