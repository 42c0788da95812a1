import type { VNode } from 'preact';
import type { RestorePreview } from '../../../backup/restore.ts';
import type { Effect } from '../../../backup/scripts.ts';
import { when } from '../../../core/words.ts';
import { policyLabels } from '../wallet/policy-labels.ts';
import { describeSource } from '../lists/describe-source.ts';
import { describeReach } from '../scripts/describe.ts';

export const ALL_HERE = 'Everything in this file is here already.';

export const effects: Record<Effect, string> = {
  new: 'Will be added',
  updated: 'Will be updated',
  kept: 'Already here',
};

export function RestoreFindings({
  preview: { createdAt, cards, apps },
}: {
  preview: RestorePreview;
}): VNode {
  const items = [
    ...cards.map(({ name, effect, policy }) => ({
      name,
      effect,
      about: `Card. ${policyLabels[policy]}.`,
    })),
    ...apps.map(({ app, effect }) => ({
      name: app.name,
      effect,
      about:
        app.serviceType === 'list'
          ? `List. ${describeSource(app)}`
          : `App with code. ${describeReach(app)}`,
    })),
  ];
  return (
    <div class="scroll" role="group" aria-label="What the file holds" tabIndex={0}>
      <p>Made on {when(createdAt)}. Nothing that you have now is deleted.</p>
      <table>
        <tbody>
          {items.map(({ name, effect, about }, index) => (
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
  );
}
