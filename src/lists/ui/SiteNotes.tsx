import type { VNode } from 'preact';
import type { Note } from '../../core/list-row.ts';
import { useQuery } from '../../platform/ui/ask.ts';
import type { CurrentSite } from '../../platform/ui/current-site.ts';
import { SiteNote } from './SiteNote.tsx';
import './site-notes.css';

const EFFECTS = { note: '', highlight: 'highlights it', dim: 'dims it', hide: 'hides it' };

function ListNote({ note: { list, text, link, action = 'note' } }: { note: Note }): VNode {
  return (
    <li class="notice site-note">
      <span class="muted small">
        From “<bdi>{list}</bdi>”{EFFECTS[action] && `, which ${EFFECTS[action]} in search results`}
      </span>
      {link ? (
        <a href={link} target="_blank" rel="noreferrer" dir="auto" title={text}>
          {text || link}
        </a>
      ) : (
        text && (
          <b dir="auto" title={text}>
            {text}
          </b>
        )
      )}
    </li>
  );
}

/** What the user's lists say of the page that is open, and the user's own note on its site. */
export function SiteNotes({ site: { host, url, isPrivate } }: { site: CurrentSite }): VNode {
  const { value: notes = [] } = useQuery('lists.notesAt', { url }, 'apps');
  return (
    <>
      {notes.length > 0 && (
        <ul class="stack site-notes" aria-label="Notes on this site">
          {notes.map((note, index) => (
            <ListNote key={index} note={note} />
          ))}
        </ul>
      )}
      <SiteNote host={host} isPrivate={isPrivate} />
    </>
  );
}
