import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ReleasePolicy } from '../../../cards/entry.ts';
import type { SharingView } from '../../../messages/sharing.ts';
import { Form } from '../../components/Form.tsx';
import { ask } from '../../worker.ts';
import { policyLabels } from './policy-labels.ts';

const explanations: Record<ReleasePolicy, string> = {
  EveryTime: 'No site gets this card without your click.',
  FirstTime:
    'You are asked again if a site wants more, or changes its privacy notice. Lines that start with ! name sites that must always ask.',
  Never:
    'A listed site gets whatever it requires from this card, without your seeing it first. All other sites must ask.',
};

export function PolicyForm({ id, sharing }: { id: string; sharing: SharingView }): VNode {
  const storedRules = sharing.accessList.join('\n');
  const [policy, setPolicy] = useState(sharing.policy);
  const [rules, setRules] = useState(storedRules);
  const [saved, setSaved] = useState(false);
  // A site revoked elsewhere must not come back when this form is saved.
  useEffect(() => setRules(storedRules), [storedRules]);
  useEffect(() => setPolicy(sharing.policy), [sharing.policy]);

  async function save(): Promise<void> {
    await ask('sharing.set', { id, policy, accessList: rules.split('\n') });
    setSaved(true);
  }

  return (
    <section class="panel stack" onInput={() => setSaved(false)}>
      <h2 id="policy">When a site asks for this card</h2>
      <Form submitLabel="Save policy" submit={save} takesFocus={false}>
        <div class="stack" role="radiogroup" aria-labelledby="policy">
          {(Object.keys(policyLabels) as ReleasePolicy[]).map((option) => (
            <label key={option} class="row">
              <input
                type="radio"
                name="policy"
                checked={policy === option}
                onChange={() => setPolicy(option)}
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
                onInput={(event) => setRules(event.currentTarget.value)}
              />
            </label>
            <p class="muted small">
              A site: <code>shop.example</code>. With its subdomains: <code>*.shop.example</code>. A
              regular expression: <code>/shop\d+\.example/</code>. An exception, which always wins:{' '}
              <code>!ads.shop.example</code>.
            </p>
          </>
        )}
        {saved && (
          <p class="notice success" role="status">
            Saved.
          </p>
        )}
      </Form>
    </section>
  );
}
