import { appFiles } from '../../apps/worker/files.ts';
import { contactFiles } from '../../cards/worker/contact-files.ts';
import { infoCardFiles } from '../../infocard/worker/files.ts';
import { listFiles } from '../../lists/worker/files.ts';
import { offerFiles } from '../../openid/worker/files.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import { sealedFiles } from '../../sync/worker/files.ts';
import type { AllServices } from './services.ts';

/** A file goes to the first kind that knows it. */
export function fileKinds(services: AllServices): Record<string, FileKind> {
  return {
    sealed: sealedFiles(services),
    infocard: infoCardFiles(services),
    app: appFiles(services),
    contacts: contactFiles(services),
    offer: offerFiles(services),
    list: listFiles(services),
  };
}
