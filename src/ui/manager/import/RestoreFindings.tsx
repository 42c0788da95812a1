import type { VNode } from 'preact';
import type { Effect, RestorePreview } from '../../../backup/restore.ts';
import { when } from '../../../core/words.ts';
import { policyLabels } from '../wallet/policy-labels.ts';
import { describeSource } from '../lists/describe-source.ts';

const effects: Record<Effect, string> = {
  new: 'Will be added',
  updated: 'Will be updated',
  kept: 'Already here',
};

export function RestoreFindings({
  preview: { createdAt, cards, lists },
}: {
  preview: RestorePreview;
}): VNode {
  const items = [
    ...cards.map(({ name, effect, policy }) => ({
      name,
      effect,
      about: `Card. ${policyLabels[policy]}.`,
    })),
    ...lists.map(({ app, effect }) => ({
      name: app.name,
      effect,
      about: `List. ${describeSource(app)}`,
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
