import type { VNode } from 'preact';
import { CardcaseError } from '../../../core/errors.ts';
import { rawAddressOf } from '../../../core/raw-address.ts';
import { webUrl } from '../../../core/urls.ts';
import { Form } from '../kit/Form.tsx';
import { useDraft } from '../drafts.ts';
import type { Importer } from './importer.ts';

/** Something that an address can be, other than a file to import. */
export interface WebOption {
  name: string;
  about: string;
  submitLabel: string;
  warning: (url?: URL) => VNode;
  add: (url: URL) => Promise<void>;
}

interface Props {
  importer: Importer;
  options: WebOption[];
  onClose: () => void;
}

export function AddFromWeb({ importer, options, onClose }: Props): VNode {
  const draft = useDraft('web address', { typed: '', kind: '' });
  const { typed, kind } = draft.value;
  const chosen = options.find(({ name }) => name === kind);
  const url = webUrl(/^\s*\w+:\/\//.test(typed) ? typed : `https://${typed.trim()}`);
  const raw = url && !chosen ? rawAddressOf(url) : undefined;

  async function add(): Promise<void> {
    if (!url) throw new CardcaseError('bad-request', 'Give an http or https address.');
    if (chosen) await chosen.add(url);
    else
      importer.preview({
        name: raw?.name ?? (url.pathname.split('/').at(-1) || `${url.host}.txt`),
        url: (raw?.url ?? url).href,
      });
    draft.end();
    onClose();
  }

  return (
    <Form
      submitLabel={chosen?.submitLabel ?? 'Preview'}
      submit={add}
      onCancel={onClose}
      draft={draft}
    >
      <label class="field">
        <span>Address</span>
        <input
          required
          inputMode="url"
          placeholder="https://"
          value={typed}
          onInput={(event) => draft.change({ typed: event.currentTarget.value })}
        />
      </label>
      {raw && (
        <p class="muted small" role="status">
          That is a page about a file. Cardcase will fetch the file itself from {raw.url.host}. It
          must be open to anyone who has its link.
        </p>
      )}
      {options.length > 0 && (
        <label class="row">
          <input
            type="radio"
            name="kind"
            checked={!chosen}
            onChange={() => draft.change({ kind: '' })}
          />
          <span>
            <b>A list or an app.</b> A list is kept up to date. An app changes only when you update
            it.
          </span>
        </label>
      )}
      {options.map(({ name, about }) => (
        <label key={name} class="row">
          <input
            type="radio"
            name="kind"
            checked={name === kind}
            onChange={() => draft.change({ kind: name })}
          />
          <span>
            <b>{name}.</b> {about}
          </span>
        </label>
      ))}
      {chosen?.warning(url)}
    </Form>
  );
}
