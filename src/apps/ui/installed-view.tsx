import { AppPanel } from '../../platform/ui/installed/AppPanel.tsx';
import type { InstalledView } from '../../platform/ui/installed/views.ts';
import { isScript } from '../app.ts';
import { AppEditor } from './AppEditor.tsx';
import { describeReach } from './describe.ts';
import { ExampleApps } from './ExampleApps.tsx';
import type { LanguageViews } from './languages.ts';
import { ScriptView } from './ScriptView.tsx';
import { ScriptProblem } from './status.tsx';

/** Apps in the manager. */
export function installedScripts(languages: LanguageViews): InstalledView {
  const examples = Object.values(languages).flatMap((language) => language.examples);
  return {
    panel: (app, { offerUndo }) =>
      isScript(app) && (
        <AppPanel app={app} about={describeReach(app)} page="Details" offerUndo={offerUndo}>
          <ScriptProblem id={app.id} />
        </AppPanel>
      ),
    page({ id, mode, app }, tools) {
      const { importer } = tools;
      if (id === 'new') return <AppEditor languages={languages} importer={importer} />;
      if (!app || !isScript(app)) return false;
      if (mode === 'edit')
        return <AppEditor key={app.id} app={app} languages={languages} importer={importer} />;
      return <ScriptView key={app.id} app={app} language={languages[app.serviceType]} {...tools} />;
    },
    action: (
      <a class="button" href="#apps/new">
        Write an app
      </a>
    ),
    suggestions: (apps, { importer }) => (
      <ExampleApps examples={examples} installed={apps.filter(isScript)} importer={importer} />
    ),
  };
}
