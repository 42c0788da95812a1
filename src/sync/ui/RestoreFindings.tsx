import type { VNode } from 'preact';
import type { RestoreChanges, RestoreReview } from '../restore.ts';
import { when } from '../../core/words.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { Code } from '../../apps/ui/Code.tsx';
import { describeOrigin } from '../../apps/ui/describe.ts';
import { PermissionList } from '../../apps/ui/PermissionList.tsx';
import { AppWarning } from '../../apps/ui/AppImport.tsx';
import { aboutAppData, aboutLeftOut, effects, itemsOf } from './restore-words.ts';

interface Props {
  changes: RestoreChanges;
  switches: RestoreReview['switches'];
  onSwitch: (index: number, on: boolean) => void;
}

interface ReviewProps {
  change: RestoreChanges['apps'][number];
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

export function RestoreFindings({ changes, switches, onSwitch }: Props): VNode {
  const leftOut = aboutLeftOut(changes);
  return (
    <>
      <p>Made on {when(changes.createdAt)}. Nothing that you have now is deleted.</p>
      {leftOut && <Notice tone="warning">{leftOut}</Notice>}
      <div role="group" aria-label="What the file holds">
        <table class="restore-table">
          <tbody>
            {itemsOf(changes).map(({ name, effect, about }, index) => (
              <tr key={index}>
                <td>
                  <b dir="auto">{name}</b>
                </td>
                <td class="muted">{about}</td>
                <td>{effects[effect]}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {changes.apps.some(({ effect }) => effect === 'new') && <AppWarning />}
      {changes.apps.map(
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
  );
}
