import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { limits } from '../../core/limits.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { useDraft } from '../../platform/ui/drafts.ts';
import { ask, useQuery } from '../../platform/ui/ask.ts';

const EFFECTS = {
  note: '',
  except: '',
  highlight: ', which you highlight',
  dim: ', which you dim',
  hide: ', which you hide',
};

export function SiteNote({ host, isPrivate }: { host: string; isPrivate?: boolean }): VNode | null {
  const { value } = useQuery('lists.siteNote', { host }, 'apps');
  const [opened, setOpened] = useState(false);
  const stored = value?.row?.note ?? '';
  const key = `note ${value?.site ?? host}${isPrivate ? ' private' : ''}`;
  const draft = useDraft(key, { note: stored, was: stored }, isPrivate ? 'memory' : 'open');
  if (!value) return null;
  const { site, list, row } = value;
  const close = (): void => setOpened(false);
  const save = (note: string): Promise<void> =>
    ask('lists.setSiteNote', { host, note }).then(draft.end).then(close);

  if (opened || draft.exists) {
    return (
      <Form
        submitLabel="Save note"
        submit={() => save(draft.value.note)}
        draft={draft}
        onCancel={close}
        extras={row ? [{ label: 'Remove', danger: true, run: () => save('') }] : []}
      >
        {draft.value.was !== stored && stored !== '' && stored !== draft.value.note && (
          <Notice tone="warning">
            The note has been changed to “{stored}” since you began. Saving replaces that.
          </Notice>
        )}
        <label class="field">
          <span>Note to show when {site} is in search results</span>
          <input
            required
            dir="auto"
            maxLength={limits.noteChars}
            value={draft.value.note}
            onInput={(event) => draft.change({ note: event.currentTarget.value })}
          />
        </label>
      </Form>
    );
  }
  if (!row) {
    return (
      <button class="button" onClick={() => setOpened(true)}>
        Note this site
      </button>
    );
  }
  return (
    <div class="notice row">
      <p class="grow">
        <span class="muted small">
          Your note on {site}
          {row.action && EFFECTS[row.action]}
          {list?.appEnabled === false && ` (“${list.name}” is switched off)`}
        </span>
        <br />
        <b dir="auto">{row.note}</b>
      </p>
      <button class="button quiet" aria-label="Edit note" onClick={() => setOpened(true)}>
        Edit
      </button>
    </div>
  );
}
