/** The console on a KRL app's page. The ruleset runs in the sandbox, with its own variables. */
import { consoleCode } from '../console.ts';
import { summaryOf } from '../ruleset-file.ts';
import { pinnedCode, scriptApp } from '../../apps/stores.ts';
import { CardcaseError } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import type { ReplyOf } from '../../platform/messages/table.ts';
import type { Gate, HandlersOf } from '../../platform/worker/gate.ts';
import { loadApp } from '../../apps/worker/runtime.ts';
import { runInSandbox } from '../../apps/worker/sandbox.ts';
import type { Services } from '../../platform/worker/services.ts';

export function consoleHandlers({ scripts }: Services, gate: Gate): HandlersOf<'console'> {
  return {
    'console.describe': async ({ id }) =>
      summaryOf((await pinnedCode(scripts, await scriptApp(scripts, id))).appJS),
    async 'console.run'({ id, ...input }) {
      const app = await scriptApp(scripts, id);
      const loaded = await loadApp(scripts, app);
      const outcome = await runInSandbox(
        { ...loaded, appJS: consoleCode(loaded.appJS, input) },
        (message) => gate(message, { kind: 'app', app, event: 'console' }),
        limits.consoleSeconds,
      );
      if (!outcome) throw new CardcaseError('internal', 'The ruleset did not start. See its log.');
      // Only compiled code runs there: the console leaves emitted JavaScript out.
      return outcome as ReplyOf<'console.run'>;
    },
  };
}
