import { createOAuth } from '../oauth.ts';
import { offerPart } from '../parts.ts';

offerPart('oauth', (host) => ({ oauth: createOAuth(host) }));
