import type { VNode } from 'preact';
import type { ClaimsAsking } from '../../asking.ts';
import { claimLabel, claimText, PPID } from '../../../core/claims.ts';
import { Lines } from './Lines.tsx';
import type { Match } from '../../choices.ts';
import { Protection } from './Protection.tsx';
import type { Words } from './words.ts';

interface Props {
  asking: ClaimsAsking;
  match: Match;
  words: Words;
  ticked: readonly string[];
  onTick: (uri: string, ticked: boolean) => void;
}

/** Exactly what will be sent. */
export function Disclosure({ asking, match, words, ticked, onTick }: Props): VNode {
  const { request, encryption } = asking;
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
      {!request.withoutToken && !remote && (
        <Lines title="The site will get" lines={request.requiredClaims.map(line)}>
          A key to recognise this card next time. Each site gets a different one.
        </Lines>
      )}
      {optional.length > 0 && (
        <section class="stack">
          <h2>{words.optional}</h2>
          {words.optionalRemark && <p class="muted small">{words.optionalRemark}</p>}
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
