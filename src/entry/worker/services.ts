/** The worker's stores, and the kinds of card, request and app. */
import type { Languages } from '../../apps/languages.ts';
import { withApps } from '../../apps/worker/services.ts';
import { freshenUriCard } from '../../carddav/worker/index.ts';
import { apiChannels } from '../../cards/worker/index.ts';
import { withCards, type CardTables } from '../../cards/worker/services.ts';
import { fillChannels } from '../../fill/worker/index.ts';
import { infoCardChannels } from '../../infocard/worker/index.ts';
import { krl } from '../../krl/language.ts';
import { withLists } from '../../lists/worker/services.ts';
import { openIdChannels } from '../../openid/worker/index.ts';
import { openServices } from '../../platform/worker/services.ts';
import { withEngines } from '../../search/worker/services.ts';
import { syncFileSources } from '../../sync/worker/index.ts';
import { cardProviders } from './card-kinds.ts';

const cardTables: CardTables = {
  providers: cardProviders,
  channels: {
    ...apiChannels,
    ...fillChannels,
    ...infoCardChannels,
    ...openIdChannels,
  },
  fresheners: {
    uri: freshenUriCard,
  },
};

const languages: Languages = {
  kynetx: krl,
};

export const started = openServices(syncFileSources)
  .then((services) => withCards(services, cardTables))
  .then((services) => withApps(services, languages))
  .then(withEngines)
  .then(withLists);

export type AllServices = Awaited<typeof started>;
