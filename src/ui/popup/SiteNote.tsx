import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { limits } from '../../core/limits.ts';
import { Form } from '../components/Form.tsx';
import { ask, useQuery } from '../worker.ts';

export function SiteNote({ host }: { host: string }): VNode | null {
  const { value } = useQuery('lists.siteNote', { host }, 'apps');
  const [draft, setDraft] = useState<string>();
  if (!value) return null;
  const { site, list, row } = value;
  const close = (): void => setDraft(undefined);
  const save = (note: string): Promise<void> =>
    ask('lists.setSiteNote', { host, note }).then(close);

  if (draft !== undefined) {
    return (
      <Form
        submitLabel="Save note"
        submit={() => save(draft)}
        onCancel={close}
        extras={row ? [{ label: 'Remove', danger: true, run: () => save('') }] : []}
      >
        <label class="field">
          <span>Note to show when {site} is in search results</span>
          <input
            required
            dir="auto"
            maxLength={limits.noteChars}
            value={draft}
            onInput={(event) => setDraft(event.currentTarget.value)}
          />
        </label>
      </Form>
    );
  }
  if (!row) {
    return (
      <button class="button" onClick={() => setDraft('')}>
        Note this site
      </button>
    );
  }
  return (
    <div class="notice row">
      <p class="grow">
        <span class="muted small">
          Your note on {site}
          {list?.appEnabled === false && ` (“${list.name}” is switched off)`}
        </span>
        <br />
        <b dir="auto">{row.note}</b>
      </p>
      <button class="button quiet" aria-label="Edit note" onClick={() => setDraft(row.note)}>
        Edit
      </button>
    </div>
  );
}
