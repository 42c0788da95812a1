import type { VNode } from 'preact';
import type { CardContext } from '../../cards/card.ts';
import { count, listOf } from '../../core/words.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';

/** What the last fetch of an address book did not get. */
export function BookGaps({ context }: { context: CardContext }): VNode {
  const { skipped, unreadable = [], incomplete } = context;
  const more = skipped - unreadable.length;
  const names = listOf([...unreadable, ...(more > 0 ? [`${more} more`] : [])]);
  return (
    <>
      {incomplete && <Notice tone="warning">{incomplete}</Notice>}
      {skipped > 0 && (
        <Notice tone="warning">
          <span class="address">
            {count(skipped, 'contact')} could not be read{unreadable.length > 0 && `: ${names}`}.
            Such a contact is damaged or over 5 MB, or the server fails to send it.
          </span>
        </Notice>
      )}
    </>
  );
}
