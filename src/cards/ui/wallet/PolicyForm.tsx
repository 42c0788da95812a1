import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ReleasePolicy } from '../../entry.ts';
import type { SharingView } from '../../messages.ts';
import { Form } from '../../../platform/ui/kit/Form.tsx';
import { Notice } from '../../../platform/ui/kit/Notice.tsx';
import { useDraft } from '../../../platform/ui/drafts.ts';
import { ask } from '../../../platform/ui/ask.ts';
import { policyLabels } from './policy-labels.ts';

const explanations: Record<ReleasePolicy, string> = {
  EveryTime: 'No site gets this card without your click.',
  FirstTime:
    'You are asked again if a site wants more, or changes its privacy notice. Lines that start with ! name sites that must always ask.',
  Never:
    'A listed site gets whatever it requires from this card, without your seeing it first. All other sites must ask.',
};

export const policyDraftKey = (id: string): string => `policy ${id}`;

/** Takes over what has changed elsewhere: a site that was revoked must not come back by a draft. */
function rebased(typed: string, was: string[], now: string[]): string {
  const lines = typed
    .split('\n')
    .filter((line) => !was.includes(line.trim()) || now.includes(line.trim()));
  return [...lines, ...now.filter((rule) => !was.includes(rule) && !lines.includes(rule))].join(
    '\n',
  );
}

export function PolicyForm({ id, sharing }: { id: string; sharing: SharingView }): VNode {
  const { accessList } = sharing;
  const draft = useDraft<{
    rules: string;
    was: string[];
    chosen?: ReleasePolicy;
    over?: ReleasePolicy;
  }>(policyDraftKey(id), { rules: accessList.join('\n'), was: accessList });
  const { chosen, over } = draft.value;
  const policy = chosen ?? sharing.policy;
  const rules = rebased(draft.value.rules, draft.value.was, accessList);
  const [saved, setSaved] = useState(false);
  const discard = { label: 'Discard changes', run: () => Promise.resolve().then(draft.end) };

  async function save(): Promise<void> {
    await ask('sharing.set', { id, policy, accessList: rules.split('\n') });
    draft.end();
    setSaved(true);
  }

  return (
    <section class="panel stack" onInput={() => setSaved(false)}>
      <h2 id="policy">When a site asks for this card</h2>
      <Form
        submitLabel="Save policy"
        submit={save}
        takesFocus={false}
        extras={draft.exists ? [discard] : []}
      >
        <div class="stack" role="radiogroup" aria-labelledby="policy">
          {(Object.keys(policyLabels) as ReleasePolicy[]).map((option) => (
            <label key={option} class="row">
              <input
                type="radio"
                name="policy"
                checked={policy === option}
                onChange={() => draft.change({ chosen: option, over: sharing.policy })}
              />
              {policyLabels[option]}
            </label>
          ))}
        </div>
        <p class="muted">{explanations[policy]}</p>
        {policy !== 'EveryTime' && (
          <>
            <label class="field">
              <span>Access list, one to a line</span>
              <textarea
                rows={4}
                spellcheck={false}
                value={rules}
                onInput={(event) =>
                  draft.change({ rules: event.currentTarget.value, was: accessList })
                }
              />
            </label>
            <p class="muted small">
              A site: <code>shop.example</code>. With its subdomains: <code>*.shop.example</code>. A
              regular expression: <code>/shop\d+\.example/</code>. An exception, which always wins:{' '}
              <code>!ads.shop.example</code>.
            </p>
          </>
        )}
        {over && over !== sharing.policy && policy !== sharing.policy && (
          <Notice tone="warning">
            The policy has been changed to “{policyLabels[sharing.policy]}” since you chose. Saving
            replaces that.
          </Notice>
        )}
        {draft.exists && <p class="muted">These changes apply once you choose Save policy.</p>}
        {saved && (
          <p class="notice success" role="status">
            Saved.
          </p>
        )}
      </Form>
    </section>
  );
}
