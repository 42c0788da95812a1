import * as v from 'valibot';
import type { Failure } from '../core/errors.ts';
import { from, id, place } from '../platform/messages/define.ts';
import type { LeftOut } from './merge/reconcile.ts';
import type { Review } from './merge/review.ts';
import type { Remedy } from './run/state.ts';
import type { SyncNotice } from './stall.ts';

export interface DeviceView {
  id: string;
  name: string;
  /** When it last sent a change, by its own clock. */
  writtenAt?: number;
}

export interface SyncView extends Review {
  /** Absent for the browser's sync storage. */
  folder?: { url: string; username: string };
  name: string;
  succeededAt?: number;
  /** Why the last run failed, or the harm that it found. */
  failure?: Failure & { remedy?: Remedy };
  /** The others. */
  devices: DeviceView[];
  /** The first few hundred, and how many there are. */
  leftOut: LeftOut[];
  leftOutCount: number;
}

const deviceName = v.pipe(v.string(), v.maxLength(200));
const shown = { id: v.string(), digest: v.string() };

export const syncNoticeMessages = {
  'sync.notice': from('extension', {}).replies<SyncNotice | undefined>(),
  'sync.isOn': from('extension', {}).replies<boolean>(),
};

/** Each that runs a sync replies once the run has ended, and `sync.view` then says how. */
export const syncMessages = {
  /** Nothing while sync is off. */
  'sync.view': from('extension', {}).replies<SyncView | undefined>(),
  /** With no folder, it is the browser's sync storage. */
  'sync.connect': from('extension', {
    folder: v.optional(v.strictObject(place)),
    passphrase: v.string(),
    name: deviceName,
  }).replies(),
  'sync.now': from('extension', { refills: v.optional(v.boolean()) }).replies(),
  'sync.disconnect': from('extension', {}).replies(),
  'sync.clearBrowserStorage': from('extension', {}).replies(),
  'sync.retire': from('extension', { id }).replies(),
  'sync.answer': from('extension', {
    shown: v.array(v.strictObject(shown)),
    isYes: v.boolean(),
  }).replies(),
  'sync.resolve': from('extension', {
    ...shown,
    field: v.string(),
    usesOther: v.boolean(),
  }).replies(),
  /** `reason` is set if the card cannot be synced whatever the user chooses. */
  'sync.card': from('extension', { id }).replies<{ deviceOnly: boolean; reason?: string }>(),
  'sync.keepHere': from('extension', { id, deviceOnly: v.boolean() }).replies(),
};

type Rows = typeof syncNoticeMessages & typeof syncMessages;

declare module '../platform/messages/table.ts' {
  interface Messages extends Rows {}
}
