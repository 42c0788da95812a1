import type { VNode } from 'preact';
import type { ContactRow } from '../messages.ts';

interface Props {
  row: ContactRow;
  ticked: boolean;
  onChange: (ticked: boolean) => void;
}

export function ContactChoice({ row, ticked, onChange }: Props): VNode {
  return (
    <label class="row contact">
      <input
        type="checkbox"
        checked={ticked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span class="grow">
        <b dir="auto">{row.name}</b> {row.hasPhoto && <span class="muted">with a photo </span>}
        {row.known && '(you have this card already)'}
        <span class="muted contact-line">{row.values.join(' · ')}</span>
        {row.leftOut.length > 0 && (
          <span class="caution small contact-line">Left out: {row.leftOut.join(' · ')}</span>
        )}
      </span>
    </label>
  );
}
