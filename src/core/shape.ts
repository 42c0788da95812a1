import * as v from 'valibot';
import { CardcaseError } from './errors.ts';
import { checkDepth } from './json.ts';

/** Checks a document from outside. `what` starts the sentence that names its first fault. */
export function shaped<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  what: string,
): v.InferOutput<Schema> {
  checkDepth(JSON.stringify(value ?? null));
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const place = v.getDotPath(issue);
  const fault = issue.input === undefined ? 'lacks' : 'has a bad';
  throw new CardcaseError(
    'bad-request',
    place ? `${what} ${fault} ${place}.` : `${what} is malformed.`,
  );
}

/** For a member that is only decoration: a bad one counts as absent. */
export function lenient<Schema extends v.GenericSchema>(
  schema: Schema,
): v.GenericSchema<unknown, v.InferOutput<Schema> | undefined> {
  return v.fallback(v.optional(schema), undefined);
}
