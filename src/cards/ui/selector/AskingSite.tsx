import type { VNode } from 'preact';
import { isSecure } from '../../../core/urls.ts';
import type { SelectorView } from '../../../platform/messages/views.ts';
import { Brand } from '../../../platform/ui/kit/Brand.tsx';
import { Notice } from '../../../platform/ui/kit/Notice.tsx';
import { internationalName } from './look-alike.ts';
import { PrivacyLink } from './PrivacyLink.tsx';

function warningsFor({ origin, embeddedIn, linkedFrom }: SelectorView['asking']): string[] {
  const url = new URL(origin);
  const name = internationalName(url.hostname);
  return [
    name?.resembles &&
      `This is not ${name.resembles}. It is a different site, whose name has letters that look the same.`,
    name?.mixesScripts &&
      !name.resembles &&
      'This name mixes alphabets, as the names of fake sites do.',
    embeddedIn && `This request is from a frame inside ${embeddedIn}, not from that site itself.`,
    linkedFrom &&
      `The link was on another site, ${linkedFrom}. Go on only if you meant to deal with ${url.host}.`,
    !isSecure(url) &&
      'This page uses plain http, so others on the network can read what you give it.',
  ].filter((warning) => typeof warning === 'string');
}

export function AskingSite({ view }: { view: SelectorView }): VNode {
  const { asking, choices, queryChoices } = view;
  const { origin, request, fill, openId, isPrivate } = asking;
  const url = new URL(origin);
  const name = internationalName(url.hostname);
  const facts = [
    (choices ?? queryChoices)?.firstVisit && 'First visit: it has had no card from you',
    url.protocol === 'http:' && isSecure(url) && 'Plain http, on this computer',
    openId && !openId.signed && 'Unsigned: the site is known only by this address',
    // A look-alike is never shown in its own letters, which would do its work for it.
    name && !name.resembles && !name.mixesScripts && name.shown,
  ].filter((fact) => typeof fact === 'string');
  return (
    <header class="stack">
      <div class="row wrap masthead">
        <Brand />
        {facts.length > 0 && (
          <ul class="row wrap facts">
            {facts.map((fact) => (
              <li key={fact}>{fact}</li>
            ))}
          </ul>
        )}
      </div>
      <div>
        {/* In full, since a cut could hide the part that tells a look-alike from the real site. */}
        <h1>{origin}</h1>
        <p class="muted">
          {fill ? 'Fill this page’s form with a card.' : 'is asking for a card.'}{' '}
          {request.privacyUrl && <PrivacyLink url={request.privacyUrl} view={view} />}
        </p>
      </div>
      {openId?.signed && (
        <p class="muted small">
          Signed by <bdi>{openId.signed.signer}</bdi>, with a certificate from{' '}
          <bdi>{openId.signed.authority}</bdi>. The signature is right, but Cardcase cannot check
          who is behind those names.
        </p>
      )}
      {isPrivate && (
        <Notice>
          This is a private window, so Cardcase always asks and keeps no record.
          {!fill && ' The site can still recognise a card that it has had before.'}
        </Notice>
      )}
      {warningsFor(asking).map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </header>
  );
}
