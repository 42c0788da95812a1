import type { VNode } from 'preact';
import { Notice } from '../../components/Notice.tsx';

export function OldKeyNotice(): VNode {
  return (
    <Notice tone="warning">
      An earlier version of Cardcase kept a key where this browser may not have erased it. Someone
      who copies the browser’s files might use it to open your older cards without the passphrase.
      To be rid of it, make a backup, remove Cardcase from the browser, install it again, set a
      passphrase and restore the backup.
    </Notice>
  );
}
