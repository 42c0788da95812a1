import { uriProvider } from '../../carddav/provider.ts';
import { personalProvider } from '../../cards/personal/provider.ts';
import type { Providers } from '../../cards/providers.ts';
import { infoCardProvider } from '../../infocard/provider.ts';
import { openIdProvider } from '../../openid/provider.ts';

export const cardProviders: Providers = {
  personal: personalProvider,
  openid: openIdProvider,
  infocard: infoCardProvider,
  uri: uriProvider,
};
