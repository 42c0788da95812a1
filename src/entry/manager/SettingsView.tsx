import type { VNode } from 'preact';
import { FieldButtonPanel } from '../../fill/ui/FieldButtonSwitches.tsx';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import { useQuery } from '../../platform/ui/ask.ts';
import { BackupPanel } from '../../sync/ui/BackupPanel.tsx';
import { LockPanel } from '../../platform/ui/vault/LockPanel.tsx';
import { PinsPanel } from '../../cards/ui/sites/PinsPanel.tsx';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { SchedulePanel } from '../../sync/ui/SchedulePanel.tsx';
import { WebdavPanel } from '../../sync/ui/WebdavPanel.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import { EnginesPanel } from '../../search/ui/EnginesPanel.tsx';
import { CrdsButton } from '../../infocard/ui/CrdsButton.tsx';

export function SettingsView({
  importer,
  offerUndo,
}: {
  importer: Importer;
  offerUndo: OfferUndo;
}): VNode {
  const { value: vault, failure } = useQuery('vault.status', {}, 'vault');
  return (
    <>
      <h1>Settings</h1>
      <FailureNotice failure={failure} />
      {vault && (
        <BackupPanel vault={vault}>
          <CrdsButton locked={vault.locked} />
        </BackupPanel>
      )}
      <WebdavPanel importer={importer} />
      {vault && <SchedulePanel locked={vault.locked} />}
      {vault && <LockPanel vault={vault} />}
      <FieldButtonPanel />
      <EnginesPanel importer={importer} offerUndo={offerUndo} />
      <PinsPanel />
    </>
  );
}
