import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { limits } from '../../core/limits.ts';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { shownSite } from '../marks.ts';
import type { SiteNote } from '../personal.ts';
import './note-window.css';

function NoteForm({ id, own: { site, row } }: { id: string; own: SiteNote }): VNode {
  const [note, setNote] = useState(row?.note ?? '');
  const save = (text: string): Promise<void> =>
    ask('marks.setNote', { id, note: text }).then(() => close());
  return (
    <>
      <h1 class="one-line" title={shownSite(site)}>
        {shownSite(site)}
      </h1>
      <Form
        submitLabel="Save note"
        submit={() => save(note)}
        onCancel={() => close()}
        extras={row?.note ? [{ label: 'Remove', danger: true, run: () => save('') }] : []}
      >
        <label class="field">
          <span>
            Note to show when this {site.includes('/') ? 'page' : 'site'} is in search results
          </span>
          <textarea
            required
            dir="auto"
            rows={3}
            maxLength={limits.noteChars}
            value={note}
            onInput={({ currentTarget }) => setNote(currentTarget.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
              event.preventDefault();
              event.currentTarget.form?.requestSubmit();
            }}
          />
        </label>
        <p class="muted small">The search engine cannot read what you type here.</p>
      </Form>
    </>
  );
}

/** Where a note on a result or a link is typed, out of the page's reach. */
export function NoteWindow({ id }: { id: string }): VNode {
  const { value, failure } = useQuery('marks.note', { id });
  return (
    <main class="note-window stack">
      <FailureNotice failure={failure} />
      {value && <NoteForm id={id} own={value} />}
    </main>
  );
}
