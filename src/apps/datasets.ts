/** Datasets that an app names by address: fetched when first needed, and then once a day. */
import { download } from '../core/download.ts';
import { CardcaseError, toFailure } from '../core/errors.ts';
import { decodeText } from '../core/text.ts';
import type { Pair } from '../core/app-file/app-file.ts';
import { parseJson } from '../core/json.ts';
import type { ScriptApp } from './app.ts';
import type { FetchWithin } from './network.ts';
import type { ScriptStores } from './stores.ts';

interface Cached {
  value: unknown;
  fetchedAt: number;
}

export interface DatasetSources extends Pick<ScriptStores, 'scripts' | 'now'> {
  fetchWithin: FetchWithin;
}

/** What a ruleset says of one of its datasets. */
export interface DatasetTerms {
  name: string;
  /** How long a copy stays good. An older one is used only if the request fails. */
  seconds: number;
  isJson: boolean;
}

const FRESH_MILLISECONDS = 24 * 3_600_000;

async function valueOf(reply: Blob, isJson = true): Promise<unknown> {
  const { text } = decodeText(new Uint8Array(await reply.arrayBuffer()));
  if (!isJson) return text;
  if (/^\s*[[{]/.test(text)) return parseJson(text);
  // A login page with status 200 must not replace good data.
  if (/^\s*<(!doctype )?html/i.test(text)) {
    throw new CardcaseError('network', 'The reply is a web page, not data.');
  }
  return text;
}

/** An old copy is given at once and renewed for next time. One that was never had is null. */
export function fetchedDatasets(
  { scripts, now, fetchWithin }: DatasetSources,
  { id, connect, datasetUrls }: ScriptApp,
  report: (message: string) => void,
  allTerms: DatasetTerms[] = [],
): Promise<Pair[]> {
  async function load(name: string, url: string): Promise<unknown> {
    const part = `dataset ${url}`;
    const cached = (await scripts.part(id, part)) as Cached | undefined;
    const terms = allTerms.find((one) => one.name === name);
    const fresh = terms ? terms.seconds * 1000 : FRESH_MILLISECONDS;
    if (cached && now() - cached.fetchedAt < fresh) return cached.value;
    const renewed = download(fetchWithin([...connect, new URL(url).origin]), url)
      .then((reply) => valueOf(reply, terms?.isJson))
      .then(async (value) => {
        await scripts.setPart(id, part, { value, fetchedAt: now() } satisfies Cached);
        return value;
      })
      .catch((error: unknown) => {
        report(`The dataset “${name}” was not fetched. ${toFailure(error).message}`);
        return cached?.value ?? null;
      });
    return cached && !terms ? cached.value : renewed;
  }
  return Promise.all(
    datasetUrls.map(async ([name, url]): Promise<Pair> => [name, await load(name, url)]),
  );
}
