/** The graph's replies, as values without tokens. */
import { excerpt } from '../../../core/words.ts';
import { isMap, toText, valueAt } from '../values.ts';

/** The worker takes out the user's own token. A reply can hold others, such as those of their pages. */
function withoutTokens(key: string, value: unknown): unknown {
  if (key === 'access_token') return undefined;
  if (typeof value !== 'string') return value;
  return value.replace(/([?&])access_token=[^&#\s]*(&?)/g, (_, before: string, more: string) =>
    more ? before : '',
  );
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text, withoutTokens);
  } catch {
    return undefined;
  }
}

export async function valueIn(response: Response, host: string): Promise<unknown> {
  const value = parsed(await response.text());
  const error = isMap(value) ? value.error : undefined;
  if (error !== undefined || !response.ok) {
    const said = toText(valueAt(error, 'message') ?? error) || `status ${response.status}`;
    throw new Error(
      `${host} ${response.status < 500 ? 'refused' : 'failed'}: ${excerpt(said, 200)}`,
    );
  }
  if (value === undefined) throw new Error(`${host} sent a malformed reply, which is not JSON.`);
  return value;
}
