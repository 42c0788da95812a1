import type { VNode } from 'preact';
import type { ScriptApp } from '../app.ts';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { Switch } from '../../platform/ui/kit/Switch.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import { ask, useAction } from '../../platform/ui/ask.ts';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { saveFile } from '../../platform/ui/save-file.ts';
import { AppAccounts } from './AppAccounts.tsx';
import { AppData } from './AppData.tsx';
import { AppLog } from './AppLog.tsx';
import { CardChoice, useCardOffers } from './CardChoice.tsx';
import { describeOrigin } from './describe.ts';
import { PermissionList } from './PermissionList.tsx';
import type { LanguageView } from './languages.ts';
import { showReview } from './show-review.ts';

interface Props {
  app: ScriptApp;
  language?: LanguageView;
  importer: Importer;
  offerUndo: OfferUndo;
}

/** A script app's own page. */
export function ScriptView({ app, language, importer, offerUndo }: Props): VNode {
  const { id, name, adminURL, entityParam } = app;
  const action = useAction();
  const offers = useCardOffers(entityParam);
  const canUpdate =
    app.source.kind === 'web' || (app.serviceURL ?? app.eventHandlerURL) !== undefined;

  async function save(withData: boolean): Promise<void> {
    const text = await ask('scripts.export', { id, withData });
    saveFile(`${app.appId}.app.json`, new Blob([text], { type: 'application/json' }));
  }

  return (
    <>
      <a href="#apps">‹ All lists and apps</a>
      <div class="row">
        <div class="grow">
          <h1 dir="auto">{name}</h1>
          <p dir="auto">{app.description}</p>
          <p class="muted">{describeOrigin(app)}</p>
        </div>
        <Switch
          label="Everywhere"
          of={name}
          on={app.appEnabled}
          save={(on) => ask('apps.switch', { id, on })}
        />
      </div>
      <div class="row wrap">
        <a class="button" href={`#apps/${id}/edit`}>
          Edit
        </a>
        {canUpdate && (
          <button
            class="button"
            onClick={() =>
              showReview(importer, name, (job) => ask('scripts.reviewUpdate', { job, id }))
            }
          >
            Check for an update
          </button>
        )}
        {adminURL && (
          <a class="button" href={adminURL} target="_blank" rel="noreferrer">
            Admin page at {new URL(adminURL).host}
          </a>
        )}
        <button
          class="button"
          title="The file is not encrypted. It holds nothing of your cards."
          onClick={() => action.run(() => save(true))}
        >
          Export with my data
        </button>
        <button class="button" onClick={() => action.run(() => save(false))}>
          Export to share
        </button>
      </div>
      <FailureNotice failure={action.failure} />
      <section class="panel stack">
        <h2>Permissions</h2>
        <PermissionList
          permissions={{ ...app, sites: [...new Set([...app.sites, ...app.enabledSites])] }}
        >
          <CardChoice
            names={entityParam}
            offers={offers}
            cardId={app.cardId}
            onChange={(cardId) => action.run(() => ask('scripts.setCard', { id, cardId }))}
          />
        </PermissionList>
      </section>
      {app.oauth.length > 0 && <AppAccounts app={app} />}
      {language?.Panels && <language.Panels id={id} />}
      <AppData app={app} offerUndo={offerUndo} />
      <AppLog id={id} />
    </>
  );
}
