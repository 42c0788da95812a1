import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { SiteHolding } from '../../sites.ts';
import { webUrl } from '../../../core/urls.ts';
import { hostOf } from '../../../core/site-patterns.ts';
import { SearchField } from '../../../platform/ui/kit/fields.tsx';
import { FailureNotice } from '../../../platform/ui/kit/Notice.tsx';
import { UnlockOrFailure } from '../../../platform/ui/vault/Unlock.tsx';
import { ask, useAction, useQuery } from '../../../platform/ui/ask.ts';
import { ClearHistory } from './ClearHistory.tsx';
import { HoldingsTable } from './HoldingsTable.tsx';

function bySite(holdings: SiteHolding[]): [string, SiteHolding[]][] {
  const sites = new Map<string, SiteHolding[]>();
  for (const holding of holdings)
    sites.set(holding.origin, [...(sites.get(holding.origin) ?? []), holding]);
  return [...sites];
}

/** A host may be typed in its own letters, or with a dot at the end. */
function isFound(origin: string, query: string): boolean {
  const text = query.trim().toLowerCase();
  const url = webUrl(text) ?? webUrl(`https://${text}`);
  return origin.includes(text) || (url !== undefined && origin.includes(hostOf(url)));
}

export function SitesView(): VNode {
  const { value: holdings, failure } = useQuery('sharing.sites', {}, 'sharing', 'cards', 'vault');
  const [query, setQuery] = useState('');
  const action = useAction();
  const sites = bySite(holdings ?? []);
  return (
    <>
      <div class="row">
        <div class="grow">
          <h1>Sites</h1>
          <p class="muted">
            Who has what of yours. Revoking makes a site ask again, and turns off the apps that read
            a card there. The site keeps what it was sent.
          </p>
        </div>
        {sites.length > 0 && <ClearHistory />}
      </div>
      <UnlockOrFailure failure={failure} />
      <FailureNotice failure={action.failure} />
      {holdings?.length === 0 && (
        <p class="empty">
          No site has had a card yet. Send one or fill a form, and the site shows here.
        </p>
      )}
      {sites.length > 5 && <SearchField label="Search sites" value={query} onChange={setQuery} />}
      {sites
        .filter(([origin]) => isFound(origin, query))
        .map(([origin, held]) => (
          <section key={origin} class="panel stack">
            <div class="row">
              <h2 class="grow">{origin}</h2>
              {held.some(({ silent, revokedAt }) => silent || revokedAt === undefined) && (
                <button
                  class="button danger"
                  aria-label={`Revoke ${origin}`}
                  onClick={() => action.run(() => ask('sharing.revoke', { origin }))}
                >
                  Revoke
                </button>
              )}
            </div>
            <HoldingsTable holdings={held} by="card" />
          </section>
        ))}
    </>
  );
}
