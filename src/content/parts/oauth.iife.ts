import { createOAuth } from '../../apps/runtime/oauth.ts';
import { offerPart } from '../../apps/runtime/parts.ts';

offerPart('oauth', (host) => ({ oauth: createOAuth(host) }));
