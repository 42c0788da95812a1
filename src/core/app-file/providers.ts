/** The OAuth providers that an app declares, in an app file's `oauth` or a ruleset's `key`. */
import { CardcaseError } from '../errors.ts';
import { limits } from '../limits.ts';
import { isRecord } from '../records.ts';
import { isSecure, webUrl } from '../urls.ts';
import { excerpt } from '../words.ts';
import { parseJsonTree } from '../json.ts';
import { refuse, type Provider } from './app-file.ts';
import { membersOf } from './members.ts';
import { readConnect } from './sites.ts';

/** The provider of this name is the social graph, whose addresses all follow from `baseURL`. */
export const GRAPH = 'facebook';

/** Rulesets write `consumer_key` or `app_key` for `clientId`. */
function plainKey(key: string): string {
  return key
    .replaceAll('_', '')
    .replace(/^(consumerkey|appkey|appid)$/i, 'clientId')
    .replace(/^(consumer|app)secret$/i, 'clientSecret');
}

export function isProvider(name: string, value: unknown): boolean {
  if (!isRecord(value)) return false;
  return name === GRAPH || Object.keys(value).some((key) => /^tokenURL$/i.test(plainKey(key)));
}

function secureAddress(text: string, member: string): string {
  const url = webUrl(text);
  return url && isSecure(url) ? url.href : refuse(`${member} must be an https address.`);
}

function graphAddresses(
  text: string,
): Pick<Provider, 'baseURL' | 'authorizationURL' | 'tokenURL' | 'hosts'> {
  const { origin, pathname } = new URL(secureAddress(text, 'baseURL'));
  const baseURL = origin + pathname.replace(/\/+$/, '');
  return {
    baseURL,
    authorizationURL: `${baseURL}/oauth/authorize`,
    tokenURL: `${baseURL}/oauth/access_token`,
    hosts: [readConnect(origin)],
  };
}

function read(name: string, value: unknown): Provider {
  if (!isRecord(value)) refuse('It must be an object, in { and }.');
  const plain = Object.entries(value).map(([key, member]) => [plainKey(key), member]);
  const members = membersOf(parseJsonTree(JSON.stringify(Object.fromEntries(plain))));
  const text = (member: string): string | undefined =>
    members.text(member, limits.addressChars) || undefined;
  const address = (member: string): string => secureAddress(text(member) ?? '', member);
  const client = {
    name,
    clientId: text('clientId') ?? refuse('It has no clientId.'),
    clientSecret: text('clientSecret'),
    scope: members.list('scope').flatMap((scope) => scope.split(/\s+/)),
  };
  if (name === GRAPH) {
    return { ...client, ...graphAddresses(text('baseURL') ?? 'https://graph.facebook.com') };
  }
  const hosts = members.list('hosts').map(readConnect);
  if (hosts.length === 0) refuse('It has no hosts, the origins that its tokens may go to.');
  for (const host of hosts) secureAddress(host.replace('*.', ''), 'Each of its hosts');
  const common = {
    ...client,
    hosts,
    authorizationURL: address('authorizationURL'),
    tokenURL: address('tokenURL'),
  };
  if (!text('requestTokenURL')) {
    const revocationURL = text('revocationURL') && address('revocationURL');
    return { ...common, revocationURL, issuer: text('issuer') };
  }
  const signatureMethod = text('signatureMethod')?.toUpperCase() ?? 'HMAC-SHA1';
  if (signatureMethod !== 'HMAC-SHA1' && signatureMethod !== 'PLAINTEXT') {
    refuse('signatureMethod must be HMAC-SHA1 or PLAINTEXT.');
  }
  return { ...common, requestTokenURL: address('requestTokenURL'), signatureMethod };
}

export function readProvider(name: string, value: unknown): Provider {
  try {
    if (!/^[a-z][\w-]{0,49}$/i.test(name)) refuse('Its name must be one word.');
    return read(name, value);
  } catch (error) {
    if (!(error instanceof CardcaseError)) throw error;
    return refuse(`The OAuth provider “${excerpt(name)}” cannot be used. ${error.message}`);
  }
}

/** Whom tokens are from, and where they go. When it changes, the old ones are not used. */
export function termsOf({ name, clientId, tokenURL, revocationURL, hosts }: Provider): string {
  return JSON.stringify([name, clientId, tokenURL, revocationURL, hosts.toSorted()]);
}
