import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { count, listOf } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import { PreviewForm, type PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import type { AppReview } from '../install.ts';
import type { AppPreview } from '../messages.ts';
import { CardChoice, useCardOffers } from './CardChoice.tsx';
import { Code } from './Code.tsx';
import { PermissionList } from './PermissionList.tsx';
import { describeOrigin } from './describe.ts';
import { CodeWarnings } from './CodeWarnings.tsx';
import { describeSite } from '../../core/app-sites.ts';

export function asksForMore({ earlier }: AppReview): boolean {
  return !earlier || Object.values(earlier.added).some((added: unknown[]) => added.length > 0);
}

export function AppWarning(): VNode {
  return (
    <Notice tone="warning">
      An app can read and change the pages that it runs on. Through them it can leak what it sees
      and what you give it, to any host. Install only apps that you trust.
    </Notice>
  );
}

/** The review screen: all that an app will be able to do, and for an update what has changed. */
export function AppImport(props: PreviewProps<AppPreview>): VNode {
  const { manifest, code, codeHash, context, reviewed, earlier, ignored, findings } = props.preview;
  const { name, entityParam } = manifest;
  const offers = useCardOffers(entityParam);
  const [on, setOn] = useState(earlier?.app.appEnabled ?? true);
  const [choice, setChoice] = useState<{ cardId?: string }>();
  const hadChoice = earlier !== undefined && earlier.app.entityParam.length > 0;
  const best = offers.value?.find(({ values }) => values.length > 0)?.id;
  const { cardId } = choice ?? { cardId: hadChoice ? earlier.app.cardId : best };
  const fetchedFrom = [reviewed.serviceURL, reviewed.eventHandlerURL].flatMap((url) => url ?? []);
  const more = earlier && asksForMore(props.preview);

  async function save(): Promise<string> {
    await ask('scripts.install', {
      reviewed,
      on,
      cardId: entityParam.length > 0 ? cardId : undefined,
    });
    return `“${name}” is ${earlier ? 'updated' : 'installed'}, and ${on ? 'on' : 'off'}.`;
  }

  // The card that is offered first must be known before the user can accept it.
  if (offers.loading) return <></>;
  return (
    <PreviewForm
      {...props}
      verb="Review"
      save={save}
      confirmLabel={earlier ? (more ? 'Allow and update' : 'Update') : 'Install'}
    >
      <div>
        <h3 dir="auto">{name}</h3>
        <p dir="auto">{manifest.description}</p>
        <p class="muted">
          {describeOrigin({ ...manifest, source: reviewed.source })} {findings?.summary}
        </p>
      </div>
      {findings && <CodeWarnings {...findings.warnings} />}
      {earlier && (
        <Notice tone={more ? 'warning' : 'info'}>
          <span>
            This replaces “<bdi>{earlier.app.name}</bdi>” and keeps its data.{' '}
            {describeOrigin(earlier.app)}{' '}
            <b>
              {more
                ? 'It asks for new permissions, marked below.'
                : 'It asks for no new permission.'}
            </b>
          </span>
        </Notice>
      )}
      <PermissionList
        permissions={{
          ...manifest,
          sites: [...new Set([...manifest.sites, ...context.enabledSites])],
        }}
        added={earlier?.added}
      >
        <CardChoice
          names={entityParam}
          offers={offers}
          cardId={cardId}
          onChange={(id) => setChoice({ cardId: id })}
        />
      </PermissionList>
      <AppWarning />
      {context.disabledSites.length > 0 && (
        <p>It is off on {listOf(context.disabledSites.map(describeSite))}.</p>
      )}
      {manifest.adminURL && <p>It links to a settings page at {manifest.adminURL}.</p>}
      {context.attributes.length > 0 && (
        <p>It brings {count(context.attributes.length, 'stored value')} with it.</p>
      )}
      {ignored.length > 0 && (
        <p class="caution">Not understood, and left out: {listOf(ignored.slice(0, 20))}.</p>
      )}
      <Code code={code} old={earlier?.code} />
      <p class="muted small">
        {fetchedFrom.length > 0 && `Fetched from ${listOf(fetchedFrom)}. `}
        This code is stored, and changes only when you update the app. SHA-256 {codeHash}
      </p>
      <label class="row">
        <input
          type="checkbox"
          checked={on}
          onChange={(event) => setOn(event.currentTarget.checked)}
        />
        Turn it on
      </label>
    </PreviewForm>
  );
}
