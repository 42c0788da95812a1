import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { DisplayToken } from '../messages.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { useTokenService } from './token-service.tsx';
import { Lines } from '../../cards/ui/selector/Lines.tsx';
import { Protection } from '../../cards/ui/selector/Protection.tsx';
import type { CardStep, StepProps } from '../../cards/ui/selector/panels.ts';

const SIGN_IN_FORM = 'sign-in';

/** For a card whose issuer makes the token: it is fetched and shown first, and then sent. */
function IssuerChoice({ id, asking, card, claims, onStep, children }: StepProps): VNode {
  const { fields, tellsSite, retrieve } = useTokenService(card.id);
  const [shown, setShown] = useState<DisplayToken>();
  const request = { id, claims: Object.keys(claims) };
  useLayoutEffect(() => {
    const run = retrieve && (async (): Promise<void> => setShown(await retrieve(request)));
    const preparation = { label: 'Retrieve', form: SIGN_IN_FORM, run };
    onStep(shown ? { ready: true } : { ready: false, preparation });
  }, [shown, retrieve, JSON.stringify(request)]);

  return shown ? (
    <>
      <Lines title="The site will get" lines={shown.display}>
        {shown.display.length > 0
          ? 'That is the issuer’s word. Cardcase does not check it against the token.'
          : 'The issuer has not said what is in the token.'}
      </Lines>
      <Protection encryption={asking.encryption} retrieved={shown} />
      <button class="button" onClick={() => setShown(undefined)}>
        Ask the issuer again
      </button>
    </>
  ) : (
    <>
      {tellsSite && (
        <Notice tone="warning">The card’s issuer will learn that you are at this site.</Notice>
      )}
      <form
        id={SIGN_IN_FORM}
        class="stack"
        autocomplete="off"
        onSubmit={(event) => event.preventDefault()}
      >
        {fields}
      </form>
      {children}
    </>
  );
}

export const issuerStep: CardStep = { Panel: IssuerChoice };
