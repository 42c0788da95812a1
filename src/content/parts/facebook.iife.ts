import { askToAuthorize } from '../../apps/runtime/oauth.ts';
import { offerPart } from '../../apps/runtime/parts.ts';
import { createFacebook } from '../../apps/libraries/facebook/index.ts';

offerPart('facebook', (host) => ({
  facebook: createFacebook({
    baseURL: host.program.graphURL,
    fetch: host.api.fetch,
    log: host.log.info,
    authorized: () => host.call('oauth.authorized', { name: 'facebook' }),
    authorize: (scope, options) => askToAuthorize(host, 'facebook', options, scope),
  }),
}));
