/** OAuth 1.0a signatures, by section 3 of RFC 5849. */
import { toBase64 } from '../../core/bytes.ts';

export interface Signed {
  method: string;
  url: string;
  /** The body, if it is a form. */
  form?: string;
  /** The protocol's parameters, apart from the signature. */
  oauth: Record<string, string>;
  clientSecret?: string;
  tokenSecret?: string;
}

function encode(text = ''): string {
  return encodeURIComponent(text).replace(
    /[!'()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`,
  );
}

export function baseString({ method, url, form, oauth }: Signed): string {
  const { origin, pathname, searchParams } = new URL(url);
  const parameters = [...searchParams, ...new URLSearchParams(form), ...Object.entries(oauth)]
    // A space sorts before all that an encoded name can hold, so this orders by name and then value.
    .map(([name, value]) => `${encode(name)} ${encode(value)}`)
    .sort()
    .join('&')
    .replaceAll(' ', '=');
  return [method.toUpperCase(), origin + pathname, parameters].map(encode).join('&');
}

export async function signatureOf(request: Signed): Promise<string> {
  const secret = `${encode(request.clientSecret)}&${encode(request.tokenSecret)}`;
  if (request.oauth.oauth_signature_method === 'PLAINTEXT') return secret;
  const [bytes, algorithm] = [new TextEncoder(), { name: 'HMAC', hash: 'SHA-1' }];
  const key = await crypto.subtle.importKey('raw', bytes.encode(secret), algorithm, false, [
    'sign',
  ]);
  return toBase64(
    new Uint8Array(await crypto.subtle.sign('HMAC', key, bytes.encode(baseString(request)))),
  );
}

export async function authorizationHeader(request: Signed): Promise<string> {
  const all = Object.entries({ ...request.oauth, oauth_signature: await signatureOf(request) });
  return `OAuth ${all.map(([name, value]) => `${name}="${encode(value)}"`).join(', ')}`;
}
