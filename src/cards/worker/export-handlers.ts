import { writeVcard } from '../../core/vcard/write.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { viewOf } from '../entry.ts';
import type { exportMessages } from '../messages.ts';
import type { CardServices } from './services.ts';

export function exportHandlers({ registry, now }: CardServices): HandlersOf<typeof exportMessages> {
  return { 'export.vcard': async ({ id }) => writeVcard(viewOf(await registry.get(id), now())) };
}
