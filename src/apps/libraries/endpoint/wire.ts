/** The requests and replies of the classic event API and of pico-engine's. */
import { exchange, type Fetch } from '../../../core/download.ts';
import { isRecord } from '../../../core/records.ts';
import { excerpt } from '../../../core/words.ts';

export type Attributes = Record<string, unknown>;

export class EndpointError extends Error {
  override name = 'EndpointError';

  constructor(
    readonly code: 'bad-request' | 'network' | 'refused' | 'malformed',
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export interface Directive {
  name: string;
  options: Attributes;
  meta: { rid?: string; rule_name?: string };
}

export interface Outgoing {
  path: string[];
  headers: Record<string, string>;
  body: string;
}

export function asJson(path: string[], attributes: Attributes): Outgoing {
  return {
    path,
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(attributes),
  };
}

export function asForm(path: string[], attributes: Attributes, session?: string): Outgoing {
  const pairs = Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== null)
    .map(([name, value]) => [name, typeof value === 'string' ? value : JSON.stringify(value)]);
  const headers = {
    'content-type': 'application/x-www-form-urlencoded',
    ...(session && { cookie: `SESSION_ID=${encodeURIComponent(session)}` }),
  };
  return { path, headers, body: new URLSearchParams(pairs).toString() };
}

function parsed(text: string): unknown {
  try {
    // Some versions of the classic engine put a comment first.
    return JSON.parse(text.replace(/^(\s*\/\/.*\r?\n)+/, ''));
  } catch {
    return undefined;
  }
}

/** An app's own `fetch` knows more of why, as when the host is not in its connect list. */
function reasonOf({ message, cause }: Error): string {
  const refusal = cause instanceof Error ? cause.cause : undefined;
  return refusal instanceof Error && refusal.name === 'CardcaseError' ? refusal.message : message;
}

export async function post(
  { url, fetch, seconds }: { url: URL; fetch: Fetch; seconds: number },
  { path, headers, body }: Outgoing,
): Promise<{ value: unknown; session?: string }> {
  const address = [url.origin + url.pathname.replace(/\/+$/, ''), ...path.map(encodeURIComponent)];
  const init = { method: 'POST', headers, body };
  const reply = await exchange(fetch, address.join('/'), { init, seconds, anyStatus: true }).catch(
    (cause: unknown) => {
      throw new EndpointError('network', reasonOf(cause as Error), { cause });
    },
  );
  const { status, headers: replied } = reply.response;
  const value = parsed(await reply.body.text());
  // pico-engine 1 refuses with status 200.
  const error =
    isRecord(value) && (status !== 200 || Object.keys(value).length === 1) && value.error;
  if (status !== 200 || error) {
    const said = typeof error === 'string' ? excerpt(error, 200) : `status ${status}`;
    throw new EndpointError('refused', `${url.host} refused: ${said}`);
  }
  if (value === undefined) {
    throw new EndpointError('malformed', `${url.host} sent a malformed reply, which is not JSON.`);
  }
  return {
    value,
    session: /(?:^|,\s*)SESSION_ID=(\w+)/.exec(replied.get('set-cookie') ?? '')?.[1],
  };
}

export function directivesIn(value: unknown, { host }: URL): Directive[] {
  const malformed = (): never => {
    throw new EndpointError(
      'malformed',
      `${host} sent a malformed reply, with no list of directives.`,
    );
  };
  const all: unknown[] =
    isRecord(value) && Array.isArray(value.directives) ? value.directives : malformed();
  return all.map((one) => {
    if (!isRecord(one) || typeof one.name !== 'string') return malformed();
    const { name, options, meta } = one;
    return { name, options: isRecord(options) ? options : {}, meta: isRecord(meta) ? meta : {} };
  });
}
