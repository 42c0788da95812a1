import { CardcaseError } from '../../core/errors.ts';
import { isSameSite, plainOrigin } from '../../core/same-site.ts';
import { webUrl } from '../../core/urls.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import type { pinMessages } from '../messages.ts';
import { readSiteCertificate } from '../site-certificate.ts';
import type { CardServices } from './services.ts';

export function pinHandlers({ pins }: CardServices): HandlersOf<typeof pinMessages> {
  return {
    'pins.list': async () =>
      Object.entries(await pins.all()).map(([origin, certificate]) => {
        const { name, notAfter } = readSiteCertificate(certificate);
        return { origin, name, notAfter };
      }),
    async 'pins.set'({ site, certificate }) {
      const origin = webUrl(site.includes('://') ? site : `https://${site.trim()}`)?.origin;
      if (!origin)
        throw new CardcaseError(
          'bad-request',
          'Give the site’s address, such as https://shop.example.',
        );
      const others = Object.entries(await pins.all()).filter(
        ([other]) => !isSameSite(other, origin),
      );
      if (certificate !== undefined)
        others.push([plainOrigin(origin), readSiteCertificate(certificate).base64]);
      await pins.replace(Object.fromEntries(others));
      announce('sharing');
    },
  };
}
