import type { ComponentChildren, VNode } from 'preact';
import { isSecure } from '../../../core/urls.ts';
import { Brand } from '../../../platform/ui/kit/Brand.tsx';
import { Notice } from '../../../platform/ui/kit/Notice.tsx';
import type { Site } from '../../asking.ts';
import { internationalName } from './look-alike.ts';
import { siteWords } from './words.ts';

function warningsFor({ origin, embeddedIn, linkedFrom }: Site): string[] {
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

/** What a request says of who made it, besides its address. */
export interface Credentials {
  fact?: string;
  remark?: VNode;
}

interface Props {
  site: Site;
  firstVisit?: boolean;
  /** Set if the site gets bare values, by which it cannot recognise a card. */
  withoutToken?: boolean;
  credentials?: Credentials;
  /** What it wants. */
  children?: ComponentChildren;
}

export function AskingSite({
  site,
  firstVisit,
  withoutToken,
  credentials,
  children = siteWords.purpose,
}: Props): VNode {
  const { origin, isPrivate } = site;
  const url = new URL(origin);
  const name = internationalName(url.hostname);
  const facts = [
    firstVisit && 'First visit: it has had no card from you',
    url.protocol === 'http:' && isSecure(url) && 'Plain http, on this computer',
    credentials?.fact,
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
        <p class="muted">{children}</p>
      </div>
      {credentials?.remark}
      {isPrivate && (
        <Notice>
          This is a private window, so Cardcase always asks and keeps no record.
          {!withoutToken && ' The site can still recognise a card that it has had before.'}
        </Notice>
      )}
      {warningsFor(site).map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </header>
  );
}
