import { askToAuthorize } from '../oauth.ts';
import { offerPart } from '../parts.ts';
import { createFacebook } from '../../libraries/facebook/index.ts';

offerPart('facebook', (host) => ({
  facebook: createFacebook({
    baseURL: host.program.graphURL,
    fetch: host.api.fetch,
    log: host.log.info,
    authorized: () => host.call('oauth.authorized', { name: 'facebook' }),
    authorize: (scope, options) => askToAuthorize(host, 'facebook', options, scope),
  }),
}));
