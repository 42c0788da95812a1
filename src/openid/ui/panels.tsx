/** The selector for a verifier's requests. */
import { AskingSite, type Credentials } from '../../cards/ui/selector/AskingSite.tsx';
import { ClaimsPanel } from '../../cards/ui/selector/ClaimsPanel.tsx';
import { Footer } from '../../cards/ui/selector/Footer.tsx';
import type { Panels } from '../../cards/ui/selector/panels.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import type { OpenIdRequest } from '../format/request.ts';
import { PassButton } from './PassButton.tsx';
import { QueryChoice } from './QueryChoice.tsx';

function credentialsOf({ signed }: OpenIdRequest): Credentials {
  if (!signed) return { fact: 'Unsigned: the site is known only by this address' };
  return {
    remark: (
      <p class="muted small">
        Signed by <bdi>{signed.signer}</bdi>, with a certificate from <bdi>{signed.authority}</bdi>.
        The signature is right, but Cardcase cannot check who is behind those names.
      </p>
    ),
  };
}

export const openIdPanels: Panels<'presentation' | 'siop' | 'bad-link'> = {
  presentation: ({ id, view }) => (
    <>
      <AskingSite
        site={view.asking}
        firstVisit={view.choices?.firstVisit}
        credentials={credentialsOf(view.asking.openId)}
      />
      <QueryChoice key={!view.choices} id={id} view={view} />
    </>
  ),
  siop: (props) => <ClaimsPanel {...props} credentials={credentialsOf(props.view.asking.openId)} />,
  'bad-link': ({ id, view: { asking, asker } }) => (
    <>
      <AskingSite site={asking} />
      <main class="stack" tabIndex={0}>
        <Notice tone="error">{asking.problem}</Notice>
      </main>
      <Footer id={id}>
        <PassButton id={id} asker={asker} />
      </Footer>
    </>
  ),
};
