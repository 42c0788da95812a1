import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ScriptApp } from '../app.ts';
import type { AccountStatus } from '../oauth/accounts.ts';
import { when } from '../../core/words.ts';
import type { Provider } from '../../core/app-file/app-file.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import { useDraft } from '../../platform/ui/drafts.ts';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';

function stateText({ state, grantedAt = 0 }: AccountStatus): string {
  if (state === 'authorised') return `Authorised on ${when(grantedAt)}.`;
  return state === 'expired'
    ? 'The authorisation has expired or was withdrawn.'
    : 'Not authorised.';
}

function BaseAddress({ id, provider }: { id: string; provider: Provider }): VNode {
  const stored = provider.baseURL ?? '';
  const draft = useDraft(`address ${id} ${provider.name} ${stored}`, { baseURL: stored });
  const { baseURL } = draft.value;
  return (
    <details>
      <summary>Change its address</summary>
      <div class="narrow unfolded">
        <Form
          submitLabel="Save address"
          takesFocus={false}
          submit={() =>
            ask('accounts.setBase', { id, name: provider.name, baseURL }).then(draft.end)
          }
        >
          <label class="field">
            <span>Base address. A new one needs a new authorisation</span>
            <input
              required
              type="url"
              value={baseURL}
              onInput={({ currentTarget }) => draft.change({ baseURL: currentTarget.value })}
            />
          </label>
        </Form>
      </div>
    </details>
  );
}

function Account({
  id,
  provider,
  status,
}: {
  id: string;
  provider: Provider;
  status: AccountStatus;
}): VNode {
  const { name, authorizationURL, baseURL } = provider;
  const action = useAction();
  const [untold, setUntold] = useState<string>();
  const act = (work: () => Promise<unknown>) => (): void => {
    setUntold(undefined);
    action.run(work);
  };
  return (
    <li class="stack">
      <div class="row">
        <div class="grow">
          <h3>
            {name} <span class="muted">at {new URL(authorizationURL).host}</span>
          </h3>
          <p class={status.state === 'expired' ? 'caution' : 'muted'}>{stateText(status)}</p>
        </div>
        {status.state !== 'authorised' && (
          <button
            class="button"
            aria-label={`Authorise ${name}`}
            disabled={action.busy}
            onClick={act(() => ask('accounts.authorize', { id, name }))}
          >
            Authorise
          </button>
        )}
        {status.state !== 'none' && (
          <button
            class="button quiet danger"
            aria-label={`Revoke ${name}`}
            disabled={action.busy}
            onClick={act(async () => setUntold(await ask('accounts.revoke', { id, name })))}
          >
            Revoke
          </button>
        )}
      </div>
      <FailureNotice failure={action.failure} />
      {untold && (
        <Notice tone="warning">
          Cardcase has forgotten the tokens, but could not tell the provider. {untold} You can
          withdraw the app’s access on the provider’s own site.
        </Notice>
      )}
      {baseURL && <BaseAddress id={id} provider={provider} />}
    </li>
  );
}

export function AppAccounts({ app: { id, oauth } }: { app: ScriptApp }): VNode {
  const { value, failure } = useQuery('accounts.list', { id }, 'app-data', 'apps', 'vault');
  return (
    <section class="panel stack">
      <h2>Accounts</h2>
      {failure?.code === 'locked' ? (
        <p class="muted">Unlock your cards to see them.</p>
      ) : (
        <FailureNotice failure={failure} />
      )}
      <ul class="stack">
        {oauth.map((provider) => {
          const status = value?.accounts.find(({ name }) => name === provider.name);
          return (
            status && <Account key={provider.name} id={id} provider={provider} status={status} />
          );
        })}
      </ul>
      {value && (
        <p class="muted small">
          The app never sees the tokens. The provider must accept the redirect address{' '}
          {value.redirectUri}
        </p>
      )}
    </section>
  );
}
