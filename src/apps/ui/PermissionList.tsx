import type { ComponentChildren, VNode } from 'preact';
import { hostPartOf } from '../../core/app-sites.ts';
import { attributeLabel } from '../../core/persona.ts';
import type { HbxFunction, Permissions } from '../../core/app-file/app-file.ts';
import { describeProvider, hostsContacted, isEverySite } from './describe.ts';
import { describeSite } from '../../core/app-sites.ts';

interface Props {
  permissions: Permissions;
  /** Those that the installed version does not have. */
  added?: Permissions;
  /** The choice of card, which goes with the attributes. */
  children?: ComponentChildren;
}

const purposes: Record<HbxFunction, string> = {
  getExAttributes: 'Read what it has stored, and the attributes above',
  setExAttributes: 'Store data of its own',
  delExAttributes: 'Delete data of its own',
  getSuggestions: 'Suggest those values for a field',
};

function siteWarning(site: string): string | undefined {
  const part = hostPartOf(site);
  if (isEverySite(site)) return 'It can read and change every page that you visit.';
  return (
    part &&
    `${site} also matches hosts that anyone can own, such as ${part.replace(/^\.|\.$/g, '')}.evil.example.`
  );
}

interface RowProps<Item> {
  title: string;
  none: string;
  items: Item[];
  added?: Item[];
  show: (item: Item) => ComponentChildren;
  children?: ComponentChildren;
}

function Row<Item extends string>({
  title,
  none,
  items,
  added,
  show,
  children,
}: RowProps<Item>): VNode {
  return (
    <div>
      <dt>{title}</dt>
      <dd class="stack">
        {items.length === 0 ? (
          <span class="muted">{none}</span>
        ) : (
          <ul>
            {items.map((item) => (
              <li key={item}>
                {added?.includes(item) && <b class="tag">New</b>} {show(item)}
              </li>
            ))}
          </ul>
        )}
        {items.length > 0 && children}
      </dd>
    </div>
  );
}

export function PermissionList({ permissions, added, children }: Props): VNode {
  return (
    <dl class="facts">
      <Row
        title="Runs on"
        none="No site, until you add one from the popup"
        items={permissions.sites}
        added={added?.sites}
        show={(site) => (
          <>
            {describeSite(site)} <span class="caution">{siteWarning(site)}</span>
          </>
        )}
      />
      <Row
        title="Wants from a card"
        none="Nothing"
        items={permissions.entityParam}
        added={added?.entityParam}
        show={(name) => (
          <>
            {attributeLabel(name) !== name && attributeLabel(name)} <code>{name}</code>
          </>
        )}
      >
        {children}
      </Row>
      <Row
        title="Functions"
        none="None"
        items={permissions.hbxFunctionsEnabled}
        added={added?.hbxFunctionsEnabled}
        show={(name) => (
          <>
            {purposes[name]} <code>{name}</code>
          </>
        )}
      />
      <Row
        title="May contact"
        none="No host"
        items={hostsContacted(permissions)}
        added={added && hostsContacted(added)}
        show={(origin) => origin}
      />
      {permissions.oauth.length > 0 && (
        <Row
          title="Asks to use"
          none=""
          items={permissions.oauth.map(describeProvider)}
          added={added?.oauth.map(describeProvider)}
          show={(text) => text}
        />
      )}
    </dl>
  );
}
