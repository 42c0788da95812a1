import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';
import type { CurrentSite } from '../../platform/ui/current-site.ts';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import { wordsFor } from '../report-words.ts';

/** The fill is a page of its own in the same popup, so that the popup opens without its code. */
export function FillButton({
  site: { host, tabId },
  card,
}: {
  site: CurrentSite;
  card?: CardView;
}): VNode | null {
  if (!host || tabId === undefined || card?.remoteClaims) return null;
  const query = new URLSearchParams({ tab: String(tabId), card: card?.id ?? '' });
  const open = (): void => location.replace(`fill.html?${query.toString()}`);
  return card ? (
    <button class="button quiet card-fill" aria-label={`Fill with ${card.name}`} onClick={open}>
      Fill
    </button>
  ) : (
    <button class="button" onClick={open}>
      Fill form
    </button>
  );
}

/** Undo for the keyboard, and for when the report in the page has gone. */
export function LastFill({ tabId }: { tabId: number }): VNode | null {
  const { value: report } = useQuery('fill.report', { tabId }, 'sharing');
  const action = useAction();
  if (!report) return null;
  return (
    <>
      <Notice>
        <span class="grow">{wordsFor(report).summary}</span>
        <button class="button" onClick={() => action.run(() => ask('fill.undo', { tabId }))}>
          Undo
        </button>
      </Notice>
      <FailureNotice failure={action.failure} />
    </>
  );
}
