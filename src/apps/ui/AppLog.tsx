import type { VNode } from 'preact';
import { ask, useQuery } from '../../platform/ui/ask.ts';

export function AppLog({ id }: { id: string }): VNode {
  const { value: lines = [] } = useQuery('scripts.log', { id }, 'status');
  return (
    <section class="panel stack">
      <div class="row">
        <h2 class="grow">Log</h2>
        {lines.length > 0 && (
          <button class="button quiet" onClick={() => void ask('scripts.clearLog', { id })}>
            Clear log
          </button>
        )}
      </div>
      {lines.length === 0 ? (
        <p class="muted">Its errors and messages show here until the browser closes.</p>
      ) : (
        <div class="scroll" role="log" aria-label="Log, newest first" tabIndex={0}>
          <table class="log">
            <tbody>
              {lines.toReversed().map(({ at, where, level, text }, index) => (
                <tr key={index} class={level}>
                  <td class="muted">{new Date(at).toLocaleTimeString()}</td>
                  <td class="muted">{where}</td>
                  <td>{text}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  );
}
