import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ScriptApp } from '../app.ts';
import { CardcaseError } from '../../core/errors.ts';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { FailureNotice, Notice } from '../../platform/ui/kit/Notice.tsx';
import { useDraft } from '../../platform/ui/drafts.ts';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';
import { asksForMore } from './AppImport.tsx';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { goTo } from '../../platform/ui/route.ts';
import { AppLog } from './AppLog.tsx';
import { javaScriptView, type LanguageViews } from './languages.ts';
import { showReview } from './show-review.ts';

/** An app file in the parts that are edited apart. `rest` is the JSON of its other members. */
interface Draft {
  name: string;
  sites: string;
  serviceType: ScriptApp['serviceType'];
  appJS: string;
  rest: string;
}

/** The sample follows the language, and what the user has written stays. */
function inLanguage(
  languages: LanguageViews,
  draft: Draft,
  serviceType: Draft['serviceType'],
): Draft {
  const isSample = draft.appJS === languages[draft.serviceType]?.sample;
  return {
    ...draft,
    serviceType,
    appJS: (isSample && languages[serviceType]?.sample) || draft.appJS,
  };
}

function newDraft(): Draft {
  const rest = { appId: `my-app-${crypto.randomUUID().slice(0, 8)}`, version: '1.0' };
  return {
    name: '',
    sites: 'https://www.google.com/search*\nhttps://www.bing.com/search*',
    serviceType: 'higgins',
    appJS: javaScriptView.sample,
    rest: JSON.stringify(rest, null, 2),
  };
}

function draftOf(text: string): Draft {
  const { name, sites, serviceType, appJS, ...rest } = JSON.parse(text) as {
    serviceType: Draft['serviceType'];
    name: string;
    sites: string[];
    appJS: string[];
  };
  return {
    name,
    sites: sites.join('\n'),
    serviceType,
    appJS: appJS.join('\n'),
    rest: JSON.stringify(rest, null, 2),
  };
}

/** The typed JSON stays as it is, so that the worker's errors have its line numbers. */
function fileOf({ name, sites, serviceType, appJS, rest }: Draft): string {
  if (!rest.trimStart().startsWith('{')) {
    throw new CardcaseError('bad-request', 'The other members must be a JSON object, in { and }.');
  }
  const own = JSON.stringify({ name, sites: sites.split(/\s+/), serviceType, appJS }).slice(0, -1);
  return rest.replace('{', () => `${own},`);
}

interface Typed {
  draft?: Draft;
  /** When the app that this began from was last changed. */
  updatedAt?: number;
  /** Set while exactly this waits on the review screen. */
  inReview?: { appId: string; since: number };
}

interface Props {
  app?: ScriptApp;
  languages: LanguageViews;
  importer: Importer;
}

export function AppEditor({ app, languages, importer }: Props): VNode {
  const [stored, setStored] = useState(app ? undefined : newDraft);
  const loading = useAction();
  useEffect(() => {
    if (app) loading.run(async () => setStored(draftOf(await ask('scripts.file', { id: app.id }))));
  }, [app?.updatedAt]);
  const typed = useDraft<Typed>(
    `app ${app?.id ?? 'new'}`,
    { draft: stored, updatedAt: app?.updatedAt },
    'open',
  );
  const { draft, updatedAt, inReview } = typed.value;
  const setDraft = (changed: Draft): void => typed.change({ draft: changed, inReview: undefined });
  const saved = (): void => {
    setStored(draft);
    typed.end();
  };

  const { value: apps = [] } = useQuery('apps.list', {}, 'apps');
  const installed = apps.some(
    (one) => 'appId' in one && one.appId === inReview?.appId && one.updatedAt >= inReview.since,
  );
  useEffect(() => {
    if (installed) saved();
  }, [installed]);
  if (!draft) return <FailureNotice failure={loading.failure} />;

  const field = (part: keyof Draft): { value: string; onInput: (event: Event) => void } => ({
    value: draft[part],
    onInput: ({ target }) => setDraft({ ...draft, [part]: (target as HTMLInputElement).value }),
  });

  /** Only new permissions, and parts of the code that will not work, need the review screen. */
  const save = async (): Promise<void> => {
    const review = await ask('scripts.review', { text: fileOf(draft) });
    const { earlier, reviewed, manifest } = review;
    const warns = Boolean(review.findings?.warnings.lines.length);
    if (!earlier || warns || asksForMore(review) || (app && earlier.app.id !== app.id)) {
      if (earlier?.unchanged) saved();
      else typed.change({ inReview: { appId: manifest.appId, since: Date.now() } });
      showReview(importer, manifest.name, () => Promise.resolve(review));
      return;
    }
    const { appEnabled: on, cardId } = earlier.app;
    await ask('scripts.install', { reviewed, on, cardId });
    saved();
    importer.finish(`“${manifest.name}” is saved.`);
  };

  return (
    <>
      <a href={app ? `#apps/${app.id}` : '#apps'}>
        ‹ <bdi>{app?.name ?? 'All lists and apps'}</bdi>
      </a>
      <h1>{app ? 'Edit app' : 'Write an app'}</h1>
      <section class="panel">
        <Form
          submitLabel="Save app"
          submit={save}
          draft={typed}
          onCancel={() => goTo(app ? `apps/${app.id}` : 'apps')}
        >
          {updatedAt !== app?.updatedAt && !installed && (
            <Notice tone="warning">
              This app has been changed since you began this edit. Saving replaces those changes,
              and Cancel keeps them.
            </Notice>
          )}
          <label class="field">
            <span>Name</span>
            <input required dir="auto" {...field('name')} />
          </label>
          <label class="field">
            <span>Sites, one match pattern to a line</span>
            <textarea class="code" rows={3} spellcheck={false} {...field('sites')} />
          </label>
          {!app && (
            <label class="field narrow">
              <span>Language</span>
              <select
                value={draft.serviceType}
                onChange={({ currentTarget: { value } }) =>
                  setDraft(inLanguage(languages, draft, value as Draft['serviceType']))
                }
              >
                {Object.entries(languages).map(([type, { name }]) => (
                  <option key={type} value={type}>
                    {name}
                  </option>
                ))}
              </select>
            </label>
          )}
          <label class="field">
            <span>{languages[draft.serviceType]?.name ?? 'Code'}</span>
            <textarea class="code" required rows={16} spellcheck={false} {...field('appJS')} />
          </label>
          <label class="field">
            <span>The other members of its app file, such as entityParam and connect</span>
            <textarea class="code" rows={6} spellcheck={false} {...field('rest')} />
          </label>
        </Form>
      </section>
      {app && <AppLog id={app.id} />}
    </>
  );
}
