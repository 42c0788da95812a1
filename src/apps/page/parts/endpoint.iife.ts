import { offerPart } from '../parts.ts';
import { createEndpoint } from '../../libraries/endpoint/index.ts';

offerPart('endpoint', ({ api: { fetch } }) => {
  const confined: typeof createEndpoint = (options) => createEndpoint({ fetch, ...options });
  return { createEndpoint: confined };
});
