import { scriptChanges } from '../../apps/worker/changes.ts';
import { addressOfFile } from '../../apps/worker/offscreen.ts';
import type { Gate } from '../../platform/worker/gate.ts';
import type { BackupTools } from '../../sync/worker/backup-tools.ts';
import { started } from './services.ts';

export function backupTools(gate: Gate): BackupTools {
  return {
    async collections() {
      const services = await started;
      return (await import('./collections.ts')).collections(
        services,
        scriptChanges(services, gate),
      );
    },
    addressOf: addressOfFile,
  };
}
