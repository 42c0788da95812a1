import type { VNode } from 'preact';
import type { Asking } from '../../asking.ts';
import { claimLabel, claimText, PPID } from '../../../core/claims.ts';
import { Lines } from './Lines.tsx';
import type { Match } from '../../choices.ts';
import { Protection } from './Protection.tsx';

interface Props {
  asking: Asking;
  match: Match;
  ticked: readonly string[];
  onTick: (uri: string, ticked: boolean) => void;
}

/** Exactly what will be sent. */
export function Disclosure({ asking, match, ticked, onTick }: Props): VNode {
  const { request, fill, encryption } = asking;
  const { card, offered, friendlyId, xmlToken } = match;
  const remote = card.remoteClaims;
  const line = (uri: string): { label: string; text: string } => ({
    label: remote?.[uri] ?? claimLabel(uri),
    text: uri === PPID && friendlyId ? friendlyId : claimText(uri, offered[uri] ?? ''),
  });
  const optional = request.optionalClaims.filter((uri) => uri in offered);
  return (
    <>
      {remote && (
        <Lines title="The issuer will be asked for" lines={request.requiredClaims.map(line)}>
          You see the values before the site does.
        </Lines>
      )}
      {!fill && !remote && (
        <Lines title="The site will get" lines={request.requiredClaims.map(line)}>
          A key to recognise this card next time. Each site gets a different one.
        </Lines>
      )}
      {optional.length > 0 && (
        <section class="stack">
          <h2>{fill ? 'The form will get what is ticked' : 'Only if you tick it'}</h2>
          {fill && (
            <p class="muted small">
              The site can read the values at once. The form is not submitted.
            </p>
          )}
          <ul class="panel claims">
            {optional.map((uri) => (
              <li key={uri}>
                <label class="claim">
                  <span class="muted">{line(uri).label}</span>
                  <bdi class="claim-value">{line(uri).text}</bdi>
                  <input
                    type="checkbox"
                    checked={ticked.includes(uri)}
                    onChange={({ currentTarget: { checked } }) => onTick(uri, checked)}
                  />
                </label>
              </li>
            ))}
          </ul>
        </section>
      )}
      {xmlToken && !remote && <Protection encryption={encryption} />}
    </>
  );
}
