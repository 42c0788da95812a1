import { appFiles } from '../../apps/worker/files.ts';
import { contactFiles } from '../../contacts/worker/files.ts';
import { infoCardFiles } from '../../infocard/worker/files.ts';
import { listFiles } from '../../lists/worker/files.ts';
import { offerFiles } from '../../openid/worker/files.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import { engineFiles } from '../../search/worker/files.ts';
import { sealedFiles } from '../../sync/worker/files.ts';
import type { AllServices } from './services.ts';

/** A file goes to the first kind that knows it. */
export function fileKinds(services: AllServices): Record<string, FileKind> {
  return {
    sealed: sealedFiles(services),
    infocard: infoCardFiles(services),
    engines: engineFiles(services),
    app: appFiles(services),
    offer: offerFiles(services),
    contacts: contactFiles(services),
    list: listFiles(services),
  };
}
