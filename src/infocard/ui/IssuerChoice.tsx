import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Asking } from '../../cards/asking.ts';
import type { Claims } from '../../core/claims.ts';
import type { DisplayToken } from '../messages.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { useTokenService } from './token-service.tsx';
import { ask } from '../../platform/ui/ask.ts';
import { Lines } from '../../cards/ui/selector/Lines.tsx';
import { Protection } from '../../cards/ui/selector/Protection.tsx';

export const SIGN_IN_FORM = 'sign-in';

/** What the selector's main button does next. */
export interface Step {
  label: string;
  /** Set for a step that gives the site nothing yet. */
  preparing?: boolean;
  run?: () => Promise<unknown>;
}

interface Props {
  id: string;
  asking: Asking;
  cardId: string;
  claims: Claims;
  onStep: (step: Step) => void;
  /** The claims to ask for. */
  children: ComponentChildren;
}

/** For a card whose issuer makes the token: it is fetched and shown first, and then sent. */
export function IssuerChoice({ id, asking, cardId, claims, onStep, children }: Props): VNode {
  const { fields, tellsSite, retrieve } = useTokenService(cardId);
  const [shown, setShown] = useState<DisplayToken>();
  const request = { id, claims: Object.keys(claims) };
  useLayoutEffect(() => {
    const send = (): Promise<void> => ask('selector.send', { id, cardId, claims });
    const fetchToken = retrieve && (async (): Promise<void> => setShown(await retrieve(request)));
    onStep(
      shown
        ? { label: 'Send card', run: send }
        : { label: 'Retrieve', preparing: true, run: fetchToken },
    );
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
