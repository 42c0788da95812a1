/** An offer of a card that has been saved as a file. */
import type { CardServices } from '../../cards/worker/services.ts';
import { checkSize, limits } from '../../core/limits.ts';
import { decodeText } from '../../core/text.ts';
import type { FileKind } from '../../platform/worker/file-handlers.ts';
import { bytesOf, openFile } from '../../platform/worker/picked-file.ts';

export function offerFiles(services: CardServices): FileKind {
  return {
    byContent: (start) =>
      /^\s*(openid-credential-offer:|\{[^]*"credential_configuration_ids")/.test(start),
    async preview({ url }, job) {
      const { keepOffer, previewKeptOffer } = await import('./offers.ts');
      const blob = await openFile(services, url, job);
      checkSize('A card file', blob.size, limits.cardFileBytes);
      return previewKeptOffer(services, await keepOffer(decodeText(await bytesOf(blob)).text));
    },
  };
}
