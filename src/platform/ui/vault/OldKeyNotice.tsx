import type { VNode } from 'preact';
import { Notice } from '../kit/Notice.tsx';

export function OldKeyNotice(): VNode {
  return (
    <Notice tone="warning">
      An earlier version of Cardcase kept a key in this browser’s files, with which your older cards
      could be opened without the passphrase. Cardcase has tried to erase it, but cannot check that
      the browser did. To be sure, make a backup, remove Cardcase from the browser, install it
      again, set a passphrase and restore the backup.
    </Notice>
  );
}
