import { offerPart } from '../../apps/runtime/parts.ts';
import { createEndpoint } from '../../sdk/endpoint.ts';

offerPart('endpoint', ({ api: { fetch } }) => {
  const confined: typeof createEndpoint = (options) => createEndpoint({ fetch, ...options });
  return { createEndpoint: confined };
});
