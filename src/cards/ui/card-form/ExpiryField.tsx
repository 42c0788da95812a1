import type { VNode } from 'preact';

/** The last day on which the card is valid, in the user's own time zone. */
function lastDay(expiresAt: number): string {
  const last = new Date(expiresAt - 1);
  return new Date(last.getTime() - last.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

export function ExpiryField({
  value,
  onChange,
}: {
  value?: number;
  onChange: (expiresAt?: number) => void;
}): VNode {
  return (
    <label class="field">
      <span>Valid until</span>
      <input
        type="date"
        min="1971-01-01"
        max="9999-12-31"
        defaultValue={value === undefined ? '' : lastDay(value)}
        onInput={({ currentTarget: input }) =>
          onChange(input.value ? new Date(`${input.value}T23:59:59.999`).getTime() + 1 : undefined)
        }
      />
    </label>
  );
}
