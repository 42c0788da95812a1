/** Which way a server wants its password: Basic, until it asks for Digest. */
import { toBase64, utf8 } from '../bytes.ts';
import { excerpt, listOf } from '../words.ts';
import { parseChallenges, type Challenge } from './challenges.ts';
import { bestDigest, digestHeader, type Digest, type Signed } from './digest.ts';

export interface Login {
  username: string;
  password: string;
}

export interface SignIn {
  headers: (
    url: string,
    request: Pick<Signed, 'method' | 'body'>,
  ) => Promise<{ authorization?: string }>;
  /** After a 401: whether to try again, in the way it asks for. `tries` is how often that has been done. */
  adapt: (headers: Headers, tries: number) => boolean;
  /** What to say of a 401 that stands, after the host's name. */
  why: (headers: Headers) => string;
}

/** By origin. It outlives a client, so that the next one need not be refused first. It holds no secret. */
const lastDigest = new Map<string, { digest: Digest; turn: number }>();

const MOST_STALE = 3;

const offersIn = (headers: Headers): Challenge[] =>
  parseChallenges(headers.get('www-authenticate') ?? '');

const isBasic = ({ scheme }: Challenge): boolean => /^basic$/i.test(scheme);

function nameOf({ scheme, parameters }: Challenge): string {
  const detail = /^digest$/i.test(scheme) && (parameters.get('algorithm') ?? parameters.get('qop'));
  return excerpt(detail ? `${scheme} with ${detail}` : scheme, 40);
}

export function signInAt(origin: string, login: Login | undefined): SignIn {
  return {
    async headers(url, { method, body }) {
      if (!login) return {};
      const known = lastDigest.get(origin);
      if (!known)
        return { authorization: `Basic ${toBase64(utf8(`${login.username}:${login.password}`))}` };
      const { pathname, search } = new URL(url);
      const cnonce = crypto.randomUUID().replaceAll('-', '');
      const signed = { ...login, method, body, uri: pathname + search, turn: ++known.turn, cnonce };
      return { authorization: await digestHeader(known.digest, signed) };
    },

    adapt(headers, tries) {
      if (!login) return false;
      const digest = bestDigest(offersIn(headers));
      if (!digest) return lastDigest.delete(origin) && tries === 0;
      const old = lastDigest.get(origin);
      // A count that starts again under the same nonce would look like a replay.
      if (old?.digest.parameters.get('nonce') === digest.parameters.get('nonce') && old)
        old.digest = digest;
      else lastDigest.set(origin, { digest, turn: 0 });
      // Servers shut out an address that keeps sending a wrong password.
      const isStale = digest.parameters.get('stale')?.toLowerCase() === 'true';
      return tries < (isStale ? MOST_STALE : 1);
    },

    why(headers) {
      const offers = offersIn(headers);
      if (offers.length > 0 && !offers.some(isBasic) && !bestDigest(offers)) {
        const names = listOf([...new Set(offers.map(nameOf))].slice(0, 5));
        return `only offers sign-in by ${names}, which Cardcase does not support. It can use Basic and Digest`;
      }
      return login ? 'did not accept the user name or password' : 'wants a user name and password';
    },
  };
}
