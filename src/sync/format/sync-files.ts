/** What is inside a sync's heads and parts: gzipped JSON. See docs/sync.md. */
import * as v from 'valibot';
import { CardcaseError } from '../../core/errors.ts';
import { checkSize, limits } from '../../core/limits.ts';
import type { Bytes } from './sync-key.ts';

const deviceSchema = v.pipe(v.string(), v.regex(/^[\da-f]{12}$/));
export const attachmentSchema = v.pipe(v.string(), v.regex(/^[\da-f]{32}$/));

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

const valueSchema = v.pipe(v.string(), v.check(isJson));

/** Members that a later version adds to a version are kept, and passed on. */
const versionSchema = v.looseObject({
  by: deviceSchema,
  clock: v.record(deviceSchema, v.number()),
  value: v.optional(valueSchema),
  joined: v.optional(v.literal(true)),
  lost: v.optional(v.array(valueSchema)),
});

export const itemsSchema = v.array(
  v.object({
    kind: v.string(),
    key: v.string(),
    fields: v.array(v.tuple([v.string(), v.pipe(v.array(versionSchema), v.readonly())])),
  }),
);

export const headSchema = v.object({
  name: v.string(),
  /** By its device's clock. It is shown, and decides nothing. */
  writtenAt: v.number(),
  retired: v.array(deviceSchema),
  /** Whether its device needs an attachment that it has not found. */
  lacks: v.boolean(),
  /** Each is the parts that, put together, hold more items. */
  segments: v.array(v.array(v.string())),
  items: itemsSchema,
});

export type Head = v.InferOutput<typeof headSchema>;

export async function pack(text: string): Promise<Bytes> {
  const packing = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(packing).arrayBuffer());
}

export async function unpack(pieces: Bytes[]): Promise<string> {
  let size = 0;
  const bounded = new TransformStream<Bytes, Bytes>({
    transform(chunk, controller) {
      checkSize('What a device syncs', (size += chunk.length), limits.unpackedBytes);
      controller.enqueue(chunk);
    },
  });
  const stream = new Blob(pieces).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Response(stream.pipeThrough(bounded)).text();
}

/** For contents that the key has vouched for, so that a misfit is not damage on the way. */
export async function readPacked<Schema extends v.GenericSchema>(
  schema: Schema,
  pieces: Bytes[],
): Promise<v.InferOutput<Schema>> {
  const json = v.pipe(v.string(), v.parseJson(), schema);
  const parsed = v.safeParse(json, await unpack(pieces), { abortEarly: true });
  if (parsed.success) return parsed.output;
  throw new CardcaseError(
    'bad-file',
    'Another device has synced something that this Cardcase cannot read. Update Cardcase on both.',
  );
}
