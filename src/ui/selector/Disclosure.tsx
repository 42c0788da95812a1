import type { VNode } from 'preact';
import type { Asking } from '../../cards/release.ts';
import { claimLabel, claimText, type Claims } from '../../core/claims.ts';
import { Lines } from './Lines.tsx';

interface Props {
  asking: Asking;
  offered: Claims;
  ticked: readonly string[];
  onTick: (uris: string[]) => void;
}

/** Exactly what will be sent. */
export function Disclosure({ asking: { request, fill }, offered, ticked, onTick }: Props): VNode {
  const line = (uri: string): { label: string; text: string } => ({
    label: claimLabel(uri),
    text: claimText(uri, offered[uri] ?? ''),
  });
  const optional = request.optionalClaims.filter((uri) => uri in offered);
  return (
    <>
      {!fill && (
        <Lines title="The site will get" lines={request.requiredClaims.map(line)}>
          A key to recognise this card next time. Each site gets a different one.
        </Lines>
      )}
      {optional.length > 0 && (
        <section class="stack">
          <h2>{fill ? 'The form will get what is ticked' : 'Only if you tick it'}</h2>
          <ul class="panel claims">
            {optional.map((uri) => (
              <li key={uri}>
                <label class="claim">
                  <span class="muted">{line(uri).label}</span>
                  <bdi class="claim-value">{line(uri).text}</bdi>
                  <input
                    type="checkbox"
                    checked={ticked.includes(uri)}
                    onChange={({ currentTarget: { checked } }) =>
                      onTick(checked ? [...ticked, uri] : ticked.filter((other) => other !== uri))
                    }
                  />
                </label>
              </li>
            ))}
          </ul>
          {fill && (
            <p class="muted small">
              The site can read the values at once. Cardcase does not submit the form.
            </p>
          )}
        </section>
      )}
    </>
  );
}
