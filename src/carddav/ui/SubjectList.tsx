import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Subject } from '../../cards/card.ts';
import { claimUri } from '../../core/claims.ts';
import { count } from '../../core/words.ts';
import { useQuery } from '../../platform/ui/ask.ts';
import { SearchField } from '../../platform/ui/kit/fields.tsx';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';

interface Props {
  cardId: string;
  /** Only contacts that have these are listed. */
  claims?: string[];
  onPick: (subject: Subject) => void;
}

const HINTS = ['emailaddress', 'locality'].map(claimUri);

/** The people in an address book. */
export function SubjectList({ cardId, claims = [], onPick }: Props): VNode {
  const [query, setQuery] = useState('');
  const { value, failure } = useQuery('uri.subjects', { id: cardId, query, claims }, 'cards');
  return (
    <section class="stack">
      <SearchField label="Search contacts" value={query} onChange={setQuery} />
      <FailureNotice failure={failure} />
      {value?.foundCount === 0 && (
        <p class="empty">
          {claims.length > 0
            ? 'No contact with what the site needs was found.'
            : 'No contact was found.'}
        </p>
      )}
      <ul class="subjects">
        {value?.subjects.map((subject) => (
          <li key={subject.uri}>
            <button type="button" class="one-line" onClick={() => onPick(subject)}>
              <b dir="auto">{subject.name}</b>{' '}
              <bdi class="muted">
                {HINTS.flatMap((uri) => subject.claims[uri] ?? []).join(' · ')}
              </bdi>
            </button>
          </li>
        ))}
      </ul>
      {value && value.foundCount > value.subjects.length && (
        <p class="muted small">
          The first {value.subjects.length} of {count(value.foundCount, 'contact')}. Search for the
          others.
        </p>
      )}
    </section>
  );
}
