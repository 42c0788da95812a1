import type { VNode } from 'preact';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import type { Findings } from '../languages.ts';

const SHOWN = 20;

/** What in an app's code will not work. */
export function CodeWarnings({ heading, lines }: Findings['warnings']): VNode | null {
  if (lines.length === 0) return null;
  return (
    <Notice tone="warning">
      <div class="grow">
        <b>{heading}</b>
        <ul class="findings">
          {lines.slice(0, SHOWN).map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
          {lines.length > SHOWN && <li>And {lines.length - SHOWN} more.</li>}
        </ul>
      </div>
    </Notice>
  );
}
