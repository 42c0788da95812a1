import type { VNode } from 'preact';

export function SearchField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange: (value: string) => void;
}): VNode {
  return (
    <input
      type="search"
      autocomplete="off"
      aria-label={label}
      placeholder={label}
      value={value}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

interface TextProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  secret?: boolean;
  placeholder?: string;
  required?: boolean;
  testId?: string;
}

export function TextField({ label, onChange, secret, testId, ...input }: TextProps): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        {...input}
        {...(secret ? { type: 'password' } : { type: 'text' })}
        data-testid={testId}
        autocomplete="off"
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}

interface PassphraseProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
  testId?: string;
}

export function PassphraseField({ label, value, onChange, testId }: PassphraseProps): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="password"
        required
        autocomplete="off"
        data-testid={testId}
        value={value}
        onInput={(event) => onChange(event.currentTarget.value)}
      />
    </label>
  );
}
