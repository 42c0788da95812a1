import type { VNode } from 'preact';
import { ask, type Action } from '../../platform/ui/ask.ts';
import type { CurrentSite } from '../../platform/ui/current-site.ts';

export function FillButton({
  site: { host, tabId },
  action,
}: {
  site: CurrentSite;
  action: Action;
}): VNode | null {
  if (!host || tabId === undefined) return null;
  return (
    <button class="button" onClick={() => action.run(() => ask('request.startFill', { tabId }))}>
      Fill form
    </button>
  );
}
