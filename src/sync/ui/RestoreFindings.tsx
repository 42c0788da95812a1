import type { VNode } from 'preact';
import { when } from '../../core/words.ts';
import { effects, type ChangeViews, type Switches } from '../../platform/ui/import/changes.ts';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import type { RestoreChanges } from '../restore.ts';
import { ContestedCards } from './ContestedCards.tsx';
import { aboutLeftOut, partsOf } from './restore-words.ts';
import './restore.css';

interface Props extends Switches {
  views: ChangeViews;
  changes: RestoreChanges;
}

export function RestoreFindings({ views, changes, ...switches }: Props): VNode {
  const parts = partsOf(views, changes);
  const leftOut = aboutLeftOut(changes);
  return (
    <>
      <p>Made on {when(changes.createdAt)}. Nothing that you have now is deleted.</p>
      {leftOut && <Notice tone="warning">{leftOut}</Notice>}
      <div role="group" aria-label="What the file holds">
        <table class="restore-table">
          <tbody>
            {parts
              .flatMap(({ items }) => items)
              .map(({ name, effect, about }, index) => (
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
      <ContestedCards cards={changes.cards} {...switches} />
      {parts.map(({ review }) => review(switches))}
    </>
  );
}
