/** The rows of the table of messages for the vault. */
import * as v from 'valibot';
import type { Damage } from '../schema.ts';
import type { VaultStatus } from '../vault.ts';
import { from } from './define.ts';

export interface VaultView extends VaultStatus {
  idleMinutes: number;
  backedUpAt: number;
  mayHaveOldKey: boolean;
}

export const vaultMessages = {
  'vault.status': from('extension', {}).replies<VaultView>(),
  'vault.markUsed': from('extension', {}).replies(),
  'vault.unlock': from('extension', { passphrase: v.string() }).replies(),
  'vault.lock': from('extension', {}).replies(),
  /** With no `next`, the passphrase is removed. */
  'vault.setPassphrase': from('extension', {
    current: v.string(),
    next: v.optional(v.string()),
  }).replies(),
  'vault.setIdleMinutes': from('extension', {
    minutes: v.pipe(v.number(), v.minValue(0), v.maxValue(10_080)),
  }).replies(),
  'vault.damage': from('extension', {}).replies<{ damage?: Damage }>(),
  'vault.forgetDamage': from('extension', {}).replies(),
  'vault.erase': from('extension', {}).replies(),
};
