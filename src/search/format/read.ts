/** Reads a file of engine definitions. */
import { CardcaseError } from '../../core/errors.ts';
import { parseJson } from '../../core/json.ts';
import { checkCount, checkSize, limits } from '../../core/limits.ts';
import { decodeText } from '../../core/text.ts';
import { webUrl } from '../../core/urls.ts';
import { excerpt } from '../../core/words.ts';
import { addedHosts, toEngine, type Definition } from '../definitions.ts';
import { fileSchema, hostSchema } from './schema.ts';
import * as v from 'valibot';

export interface EngineFile {
  name: string;
  definitions: Definition[];
}

function refuse(place: string, fault: string): never {
  throw new CardcaseError('bad-file', `In these engine definitions, ${excerpt(place)} ${fault}.`);
}

export function parseEngineFile(value: unknown): EngineFile {
  const parsed = v.safeParse(fileSchema, value, { abortEarly: true });
  if (!parsed.success)
    refuse(v.getDotPath(parsed.issues[0]) ?? 'the whole', parsed.issues[0].message);
  const { name, engines: definitions } = parsed.output;
  if (definitions.length === 0) refuse('engines', 'is empty');
  const engines = definitions.map(toEngine);
  engines.forEach((engine, index) => {
    for (const field of ['name', 'hosts', 'pages', 'links', 'result'] as const) {
      if (engine[field].length === 0) refuse(`engines.${index}.${field}`, 'is missing');
    }
  });
  checkCount(
    'A file of engine definitions',
    addedHosts(definitions).length,
    limits.addedHosts,
    'new host',
  );
  return {
    name: name ?? excerpt(engines.map((engine) => engine.name).join(', '), limits.nameChars),
    definitions,
  };
}

export async function readEngineFile(file: Blob): Promise<EngineFile> {
  checkSize('A file of engine definitions', file.size, limits.engineFileBytes);
  const { text } = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (/^\s*</.test(text)) {
    throw new CardcaseError('bad-file', 'This is a web page, not a file of engine definitions.');
  }
  return parseEngineFile(parseJson(text));
}

/** The definition for a SearXNG instance, from its host name or any address of it. */
export function searxngAt(typed: string): EngineFile & { host: string } {
  const host = webUrl(typed.includes('://') ? typed.trim() : `https://${typed.trim()}`)?.hostname;
  if (!v.is(hostSchema, host) || host.startsWith('*')) {
    throw new CardcaseError(
      'bad-request',
      'Give the address of the instance, such as searx.example.',
    );
  }
  return { host, name: `SearXNG at ${host}`, definitions: [{ extends: 'SearXNG', hosts: [host] }] };
}
