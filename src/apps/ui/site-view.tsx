import type { VNode } from 'preact';
import { limits } from '../../core/limits.ts';
import { isOnAt } from '../../platform/installed.ts';
import type { SiteView } from '../../platform/ui/installed/views.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { isScript } from '../app.ts';
import { AddAppHere } from './AddAppHere.tsx';
import { ScriptProblem } from './status.tsx';
import { UserScriptsNotice } from './UserScriptsNotice.tsx';

function TooMany({ running }: { running: number }): VNode | null {
  if (running <= limits.appsOnPage) return null;
  return (
    <Notice tone="warning">
      The browser runs only {limits.appsOnPage} apps on a page, and {running} are on here. Turn some
      off and reload.
    </Notice>
  );
}

/** Apps in the popup. */
export const scriptsAtSite: SiteView = {
  above: ({ host }, apps) => (
    <>
      <UserScriptsNotice />
      <TooMany running={apps.filter((app) => isScript(app) && isOnAt(app, host)).length} />
    </>
  ),
  problem: (app) => isScript(app) && <ScriptProblem id={app.id} />,
  below: ({ host }, apps) => host !== '' && <AddAppHere host={host} here={apps} />,
};
