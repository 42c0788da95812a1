import type { VNode } from 'preact';
import type { SiteHolding } from '../../sites.ts';
import { claimLabel } from '../../../core/claims.ts';
import { listOf, when } from '../../../core/words.ts';

export function HoldingsTable({
  holdings,
  by,
}: {
  holdings: SiteHolding[];
  by: 'origin' | 'card';
}): VNode {
  return (
    <table class="holdings">
      <thead>
        <tr>
          <th>{by === 'origin' ? 'Site' : 'Card'}</th>
          <th>What it got</th>
          <th>First</th>
          <th>Latest</th>
        </tr>
      </thead>
      <tbody>
        {holdings.map(
          ({ origin, app, cardId, cardName, claims, firstAt, latestAt, silent, revokedAt }) => (
            <tr key={[origin, cardId, app?.id].join()}>
              <td>
                {by === 'origin' ? (
                  origin
                ) : (
                  <a href={`#cards/${cardId}`} dir="auto">
                    {cardName}
                  </a>
                )}
                {app && (
                  <div class="muted small">
                    Read by the app “<bdi>{app.name}</bdi>”
                  </div>
                )}
                {(silent || revokedAt !== undefined) && (
                  <div class="muted small">
                    {silent ? 'Sent without asking' : `Revoked on ${when(revokedAt ?? 0)}`}
                  </div>
                )}
              </td>
              <td>{listOf(claims.map(claimLabel)) || 'Only a key'}</td>
              <td>{when(firstAt)}</td>
              <td>{when(latestAt)}</td>
            </tr>
          ),
        )}
      </tbody>
    </table>
  );
}
