/** What a restore does to apps. A new one is reviewed like any other. */
import type { VNode } from 'preact';
import { count } from '../../core/words.ts';
import { labelled, sentences, type ChangeViews } from '../../platform/ui/import/changes.ts';
import type { ScriptChange } from '../saved-scripts.ts';
import { AppWarning } from './AppImport.tsx';
import { Code } from './Code.tsx';
import { describeOrigin, describeReach } from './describe.ts';
import { PermissionList } from './PermissionList.tsx';

function aboutAppData({ app, cardName, valueCount, accounts, effect }: ScriptChange): string {
  const reads = effect === 'new' && app.cardId !== undefined;
  return sentences(
    reads && `It may read from ${cardName ? `the card “${cardName}”` : 'a card that is not here'}.`,
    valueCount > 0 && `It gets ${count(valueCount, 'stored value')}.`,
    labelled('It gets access to your account:', accounts),
    effect === 'new' && labelled('Off on', app.disabledSites),
  );
}

interface ReviewProps {
  change: ScriptChange;
  on: boolean;
  onSwitch: (on: boolean) => void;
}

function AppReview({ change, on, onSwitch }: ReviewProps): VNode {
  const { app, code } = change;
  return (
    <section class="panel stack" aria-label={`Review of ${app.name}`}>
      <div>
        <h3 dir="auto">{app.name}</h3>
        <p dir="auto">{app.description}</p>
        <p class="muted">
          {describeOrigin(app)} {aboutAppData(change)}
        </p>
      </div>
      <PermissionList
        permissions={{ ...app, sites: [...new Set([...app.sites, ...app.enabledSites])] }}
      />
      <Code code={code} />
      <label class="row">
        <input
          type="checkbox"
          checked={on}
          onChange={(event) => onSwitch(event.currentTarget.checked)}
        />
        Turn it on
      </label>
    </section>
  );
}

export const appChanges: ChangeViews['apps'] = {
  items: (apps) =>
    apps.map((one) => ({
      name: one.app.name,
      effect: one.effect,
      about: sentences('App with code.', describeReach(one.app), aboutAppData(one)),
    })),
  amount: (changed) => count(changed, 'app'),
  remark: (apps) =>
    labelled(
      'Switched off:',
      apps
        .filter(({ app, effect }) => effect === 'new' && !app.appEnabled)
        .map(({ app }) => `“${app.name}”`),
    ),
  review: (apps, { switches, onSwitch }) => (
    <>
      {apps.some(({ effect }) => effect === 'new') && <AppWarning />}
      {apps.map(
        (change, index) =>
          change.effect === 'new' && (
            <AppReview
              key={index}
              change={change}
              on={switches[index] ?? change.app.appEnabled}
              onSwitch={(on) => onSwitch(index, on)}
            />
          ),
      )}
    </>
  ),
};
