import { openPrivateData, type AttributeStore } from '../private-data.ts';
import { privateCache, privateOverlays } from './private-session.ts';
import type { AppSender } from './sender.ts';
import type { AppServices } from './services.ts';

/** There is one, since it keeps changes in turn. */
let privateData: AttributeStore | undefined;

const newParts = (): Map<string, unknown> => new Map();

/** The services for a running app. In a private window, its attributes and datasets stay in memory. */
export function servicesFor(services: AppServices, { isPrivate }: AppSender): AppServices {
  if (!isPrivate) return services;
  const { appData, scripts } = services;
  const parts = privateCache(newParts);
  privateData ??= openPrivateData(appData, privateOverlays);
  return {
    ...services,
    appData: { ...appData, ...privateData },
    scripts: {
      ...scripts,
      part: async (id, name) => parts.get(`${id} ${name}`) ?? (await scripts.part(id, name)),
      setPart(id, name, value) {
        parts.set(`${id} ${name}`, value);
        return Promise.resolve();
      },
    },
  };
}
