/** The console on a KRL app's page. The ruleset runs in the sandbox, with its own variables. */
import { pinnedCode, scriptApp } from '../../apps/stores.ts';
import { loadApp } from '../../apps/worker/runtime.ts';
import { runInSandbox } from '../../apps/worker/sandbox.ts';
import type { AppServices } from '../../apps/worker/services.ts';
import { CardcaseError } from '../../core/errors.ts';
import { limits } from '../../core/limits.ts';
import type { ReplyOf } from '../../platform/messages/table.ts';
import type { Gate, HandlersOf } from '../../platform/worker/gate.ts';
import { consoleCode } from '../console.ts';
import type { consoleMessages } from '../messages.ts';
import { summaryOf } from '../ruleset-file.ts';

export function consoleHandlers(
  services: AppServices,
  gate: Gate,
): HandlersOf<typeof consoleMessages> {
  const { scripts } = services;
  return {
    'console.describe': async ({ id }) =>
      summaryOf((await pinnedCode(scripts, await scriptApp(scripts, id))).appJS),
    async 'console.run'({ id, ...input }) {
      const app = await scriptApp(scripts, id);
      const loaded = await loadApp(services, app);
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
