import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { useAction } from '../ask.ts';
import { FailureNotice } from './Notice.tsx';

interface Props {
  label: string;
  /** What the switch belongs to, for screen readers. */
  of: string;
  on: boolean;
  disabled?: boolean;
  save: (on: boolean) => Promise<unknown>;
}

/** Moves at once, and moves back with the reason if saving fails. */
export function Switch({ label, of, on, disabled, save }: Props): VNode {
  const [shown, setShown] = useState(on);
  const action = useAction();
  useEffect(() => setShown(on), [on, action.failure]);
  return (
    <div>
      <label class="switch">
        <input
          type="checkbox"
          role="switch"
          aria-label={`${of}: ${label}`}
          checked={shown}
          disabled={disabled}
          onChange={({ currentTarget: { checked } }) => {
            setShown(checked);
            action.run(() => save(checked));
          }}
        />
        {label}
      </label>
      <FailureNotice failure={action.failure} />
    </div>
  );
}
