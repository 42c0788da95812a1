import type { VNode } from 'preact';
import type { Asking } from '../../cards/release.ts';
import { claimLabel, claimText, type Claims } from '../../core/claims.ts';

interface Props {
  asking: Asking;
  offered: Claims;
  ticked: readonly string[];
  onTick: (uris: string[]) => void;
}

/** Exactly what will be sent. */
export function Disclosure({ asking: { request, fill }, offered, ticked, onTick }: Props): VNode {
  const claim = (uri: string): VNode => (
    <>
      <span class="muted">{claimLabel(uri)}</span>
      <bdi class="claim-value">{claimText(uri, offered[uri] ?? '')}</bdi>
    </>
  );
  const optional = request.optionalClaims.filter((uri) => uri in offered);
  return (
    <>
      {!fill && (
        <section class="stack">
          <h2>The site will get</h2>
          <ul class="panel claims">
            {request.requiredClaims.map((uri) => (
              <li key={uri} class="claim">
                {claim(uri)}
              </li>
            ))}
            <li class="muted small">
              A key to recognise this card next time. Each site gets a different one.
            </li>
          </ul>
        </section>
      )}
      {optional.length > 0 && (
        <section class="stack">
          <h2>{fill ? 'The form will get what is ticked' : 'Only if you tick it'}</h2>
          <ul class="panel claims">
            {optional.map((uri) => (
              <li key={uri}>
                <label class="claim">
                  {claim(uri)}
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
