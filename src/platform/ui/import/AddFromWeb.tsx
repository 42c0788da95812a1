import type { VNode } from 'preact';
import { CardcaseError } from '../../../core/errors.ts';
import { webUrl } from '../../../core/urls.ts';
import { Form } from '../kit/Form.tsx';
import { Notice } from '../kit/Notice.tsx';
import { useDraft } from '../drafts.ts';
import { ask } from '../ask.ts';
import type { Importer } from './importer.ts';

export function AddFromWeb({
  importer,
  onClose,
}: {
  importer: Importer;
  onClose: () => void;
}): VNode {
  const draft = useDraft('web address', { typed: '', service: false });
  const { typed, service } = draft.value;
  const url = webUrl(/^\s*\w+:\/\//.test(typed) ? typed : `https://${typed.trim()}`);

  async function add(): Promise<void> {
    if (!url) throw new CardcaseError('bad-request', 'Give an http or https address.');
    if (service) await ask('lists.addService', { name: url.host, url: url.href });
    else
      importer.preview({
        name: url.pathname.split('/').at(-1) || `${url.host}.txt`,
        url: url.href,
      });
    draft.end();
    onClose();
  }

  return (
    <Form
      submitLabel={service ? 'Add service' : 'Preview'}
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
      <label class="row">
        <input
          type="radio"
          name="kind"
          checked={!service}
          onChange={() => draft.change({ service: false })}
        />
        <span>
          <b>A list or an app.</b> A list is kept up to date. An app changes only when you update
          it.
        </span>
      </label>
      <label class="row">
        <input
          type="radio"
          name="kind"
          checked={service}
          onChange={() => draft.change({ service: true })}
        />
        <span>
          <b>An annotation service.</b> Cardcase asks it about each page of results.
        </span>
      </label>
      {service && (
        <Notice tone="warning">
          The service will see the address of every search result that you get, and the phone
          numbers of local results. It can tell from them what you search for.{' '}
          {url?.protocol === 'http:' && 'Over plain http, so can anyone on your network.'}
        </Notice>
      )}
    </Form>
  );
}
