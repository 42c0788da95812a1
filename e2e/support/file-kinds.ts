import { fileKinds } from '../../src/entry/worker/file-kinds.ts';
import type { AllServices } from '../../src/entry/worker/services.ts';
import { krl } from '../../src/krl/language.ts';
import { detectKind, HEAD_BYTES } from '../../src/platform/detect.ts';

// Telling the kinds apart needs no other service.
const kinds = Object.entries(fileKinds({ languages: { kynetx: krl } } as unknown as AllServices));

/** The name of the kind that the worker takes this file for. */
export function kindOfFile(fileName: string, content: Uint8Array): string | undefined {
  const named = kinds.map(([name, kind]) => ({ ...kind, name }));
  return detectKind(named, fileName, content.subarray(0, HEAD_BYTES))?.name;
}
