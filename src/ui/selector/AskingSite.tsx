import type { VNode } from 'preact';
import type { RequestView } from '../../messages/views.ts';
import { Brand } from '../components/Brand.tsx';
import { Notice } from '../components/Notice.tsx';

export function AskingSite({
  view: { origin, embeddedIn, request },
}: {
  view: RequestView;
}): VNode {
  return (
    <header class="stack">
      <Brand />
      <div>
        {/* In full, since a cut could hide the part that tells a look-alike from the real site. */}
        <h1>{origin}</h1>
        <p class="muted">
          is asking for a card.{' '}
          {request.privacyUrl && (
            <a href={request.privacyUrl} target="_blank" rel="noreferrer">
              Privacy notice
            </a>
          )}
        </p>
      </div>
      {embeddedIn && (
        <Notice tone="warning">
          This request is from a frame inside {embeddedIn}, not from that site itself.
        </Notice>
      )}
    </header>
  );
}
