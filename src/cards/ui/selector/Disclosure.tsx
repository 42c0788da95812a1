import type { VNode } from 'preact';
import type { ClaimsAsking } from '../../asking.ts';
import { claimLabel, claimText, PPID } from '../../../core/claims.ts';
import { Lines } from './Lines.tsx';
import type { Match } from '../../choices.ts';
import { Protection } from './Protection.tsx';
import type { Words } from './words.ts';

export interface DisclosureProps {
  asking: ClaimsAsking;
  match: Match;
  words: Words;
  ticked: readonly string[];
  onTick: (uri: string, ticked: boolean) => void;
}

interface TickableProps extends Pick<DisclosureProps, 'words' | 'ticked' | 'onTick'> {
  lines: { uri: string; label: string; text: string }[];
}

/** Values that the user may leave out. */
export function Tickable({ lines, words, ticked, onTick }: TickableProps): VNode | null {
  if (lines.length === 0) return null;
  return (
    <section class="stack">
      <h2>{words.optional}</h2>
      {words.optionalRemark && <p class="muted small">{words.optionalRemark}</p>}
      <ul class="panel claims">
        {lines.map(({ uri, label, text }) => (
          <li key={uri}>
            <label class="claim">
              <span class="muted">{label}</span>
              <bdi class="claim-value">{text}</bdi>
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
  );
}

/** Exactly what will be sent. */
export function Disclosure({ asking, match, words, ticked, onTick }: DisclosureProps): VNode {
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
      <Tickable
        lines={optional.map((uri) => ({ uri, ...line(uri) }))}
        words={words}
        ticked={ticked}
        onTick={onTick}
      />
      {xmlToken && !remote && <Protection encryption={encryption} />}
    </>
  );
}
