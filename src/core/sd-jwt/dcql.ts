/** The Digital Credentials Query Language: what a verifier wants, and which credentials give it. */
import * as v from 'valibot';
import { CardcaseError } from '../errors.ts';
import { checkCount, limits } from '../limits.ts';
import { excerpt } from '../words.ts';
import { shaped } from '../shape.ts';
import { select, type Path, type Pointer } from './claim-paths.ts';
import { SD_JWT_FORMATS } from './credential.ts';

const id = v.pipe(v.string(), v.regex(/^[\w-]+$/));

function some<Item extends v.GenericSchema>(
  item: Item,
): v.GenericSchema<v.InferInput<Item>[], v.InferOutput<Item>[]> {
  return v.pipe(v.array(item), v.nonEmpty(), v.maxLength(2 * limits.claimsInRequest));
}

const claimSchema = v.object({
  id: v.optional(id),
  path: some(v.union([v.string(), v.pipe(v.number(), v.integer(), v.minValue(0)), v.null()])),
  values: v.optional(some(v.union([v.string(), v.number(), v.boolean()]))),
});

const credentialSchema = v.object({
  id,
  format: v.string(),
  multiple: v.optional(v.boolean(), false),
  meta: v.optional(v.object({ vct_values: v.optional(some(v.string())) }), {}),
  require_cryptographic_holder_binding: v.optional(v.boolean(), true),
  claims: v.optional(some(claimSchema)),
  claim_sets: v.optional(some(v.array(id))),
});

const querySchema = v.object({
  credentials: some(credentialSchema),
  credential_sets: v.optional(
    some(v.object({ options: some(some(id)), required: v.optional(v.boolean(), true) })),
  ),
});

/** As a verifier writes it. */
export interface DcqlQuery {
  credentials: {
    id: string;
    format: string;
    multiple?: boolean;
    meta?: { vct_values?: string[] };
    require_cryptographic_holder_binding?: boolean;
    claims?: { id?: string; path: Pointer; values?: (string | number | boolean)[] }[];
    claim_sets?: string[][];
  }[];
  credential_sets?: { options: string[][]; required?: boolean }[];
}

export type CredentialQuery = v.InferOutput<typeof credentialSchema>;

export interface Query {
  credentials: CredentialQuery[];
  /** One option of each required set must be met. An option is a list of credential queries' ids. */
  sets: { options: string[][]; required: boolean }[];
}

export interface Held {
  vct: string;
  claims: unknown;
  /** Whether it has a holder's key. */
  bound: boolean;
}

export type Match =
  | { paths: Path[] }
  | { reason: 'type' | 'binding' | 'values' }
  | { reason: 'claims'; missing: Pointer[] };

function checkIds(what: string, defined: (string | undefined)[], used: string[] = []): void {
  const ids = defined.filter((one) => one !== undefined);
  const bad =
    ids.find((one, index) => ids.indexOf(one) < index) ?? used.find((one) => !ids.includes(one));
  if (bad !== undefined) {
    throw new CardcaseError(
      'bad-request',
      `The query’s ${what} id “${excerpt(bad)}” is repeated or unknown.`,
    );
  }
}

export function readQuery(value: unknown): Query {
  const { credentials, credential_sets: sets } = shaped(querySchema, value, 'The query');
  const asked = credentials.reduce((sum, { claims }) => sum + (claims?.length ?? 1), 0);
  checkCount('A request', asked, limits.claimsInRequest, 'claim');
  const ids = credentials.map((one) => one.id);
  checkIds(
    'credential',
    ids,
    sets?.flatMap(({ options }) => options.flat()),
  );
  for (const { claims = [], claim_sets } of credentials) {
    checkIds(
      'claim',
      claims.map((claim) => claim.id),
      claim_sets?.flat(),
    );
  }
  return { credentials, sets: sets ?? ids.map((one) => ({ options: [[one]], required: true })) };
}

/** The places to disclose, for the first set of claims that the credential can meet. */
export function match(query: CredentialQuery, { vct, claims, bound }: Held): Match {
  const typed =
    SD_JWT_FORMATS.includes(query.format) && (query.meta.vct_values?.includes(vct) ?? true);
  if (!typed) return { reason: 'type' };
  if (query.require_cryptographic_holder_binding && !bound) return { reason: 'binding' };
  const wanted = (query.claims ?? []).map(({ id: name, path, values }) => {
    const all = select(claims, path);
    const fitting = all.filter(({ value }) => values?.some((one) => one === value) ?? true);
    return { name, path, present: all.length > 0, paths: fitting.map((found) => found.path) };
  });
  const sets = query.claim_sets?.map((names) =>
    wanted.filter(({ name }) => names.includes(name ?? '')),
  ) ?? [wanted];
  const met = sets.find((set) => set.every(({ paths }) => paths.length > 0));
  if (met) return { paths: met.flatMap(({ paths }) => paths) };
  const missing = (sets[0] ?? []).filter(({ present }) => !present).map(({ path }) => path);
  return missing.length > 0 ? { reason: 'claims', missing } : { reason: 'values' };
}

/** The sets with only the options that can be met, or nothing if a required set has none. */
export function feasibleSets(
  { sets }: Query,
  canMeet: (id: string) => boolean,
): Query['sets'] | undefined {
  const left = sets.map((set) => ({
    ...set,
    options: set.options.filter((ids) => ids.every(canMeet)),
  }));
  if (left.some(({ required, options }) => required && options.length === 0)) return undefined;
  const useful = left.filter(({ options }) => options.length > 0);
  return useful.length > 0 ? useful : undefined;
}

/** Whether these answers, by query id with repeats, meet the query and hold nothing beside it. */
export function isAnswer(query: Query, answered: string[]): boolean {
  const used = feasibleSets(query, (one) => answered.includes(one))?.flatMap(({ options }) =>
    options.flat(),
  );
  const repeated = answered.filter((one, index) => answered.indexOf(one) < index);
  return (
    used !== undefined &&
    answered.every((one) => used.includes(one)) &&
    repeated.every((one) => query.credentials.find((each) => each.id === one)?.multiple)
  );
}
