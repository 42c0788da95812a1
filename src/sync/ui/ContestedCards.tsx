import type { VNode } from 'preact';
import { claimLabel } from '../../core/claims.ts';
import type { Switches } from '../../platform/ui/import/changes.ts';
import type { CardChange, Difference } from '../cards.ts';

function shown(value: Difference['own']): string {
  return (typeof value === 'object' ? Object.values(value).join(', ') : value) ?? '(none)';
}

/** The cards of which the user chooses a version. Their own stays unless they do. */
export function ContestedCards({
  cards,
  switches,
  onSwitch,
}: Switches & { cards: CardChange[] }): VNode {
  return (
    <>
      {cards.map(
        ({ name, contested }) =>
          contested && (
            <section key={contested.switchName} class="notice warning stack">
              <p>
                The file has another version of <b dir="auto">{name}</b>, and Cardcase cannot tell
                which is later. Yours stays unless you choose the file’s.
              </p>
              {contested.differences.length === 0 ? (
                <p>They differ only in their look or expiry date.</p>
              ) : (
                <table class="contested-table">
                  <thead>
                    <tr>
                      <th>Detail</th>
                      <th>Yours</th>
                      <th>In the file</th>
                    </tr>
                  </thead>
                  <tbody>
                    {contested.differences.map(({ claim, own, file }) => (
                      <tr key={claim}>
                        <td>{claim ? claimLabel(claim) : 'Card name'}</td>
                        <td dir="auto">{shown(own)}</td>
                        <td dir="auto">{shown(file)}</td>
                      </tr>
                    ))}
                  </tbody>
                </table>
              )}
              <label class="row">
                <input
                  type="checkbox"
                  checked={switches[contested.switchName] ?? false}
                  onChange={({ currentTarget }) =>
                    onSwitch(contested.switchName, currentTarget.checked)
                  }
                />
                <span>
                  Use the file’s version of <bdi>{name}</bdi>
                </span>
              </label>
            </section>
          ),
      )}
    </>
  );
}
