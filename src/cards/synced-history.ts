/**
 * A card's accessed list in a sync: a field for each line. What the user has agreed to at a site is
 * no part of it, so each device asks for itself. A revocation is, and ends the consent everywhere.
 */
import * as v from 'valibot';
import { addressSchema, timeSchema } from '../core/schemas.ts';
import { fieldsUnder, type Fields } from '../platform/synced.ts';
import { untickedOn } from './accessed.ts';
import type { Access } from './entry.ts';

export const HISTORY = 'site';

const lineSchema = v.object({
  origin: addressSchema,
  firstAt: timeSchema,
  latestAt: timeSchema,
  claims: v.array(v.string()),
  app: v.optional(v.object({ id: v.string(), name: v.string() })),
  unticked: v.array(v.string()),
  copy: v.optional(v.number()),
  revokedAt: v.optional(timeSchema),
});

type Line = v.InferOutput<typeof lineSchema>;

function fieldOf({ origin, app }: Access): string {
  return `${HISTORY} ${origin} ${app?.id ?? ''}`;
}

function linesIn(values: unknown[]): Line[] {
  return values.flatMap((value) => {
    const line = v.safeParse(lineSchema, value);
    return line.success ? line.output : [];
  });
}

export function historyFields(accessed: Access[]): [string, Line][] {
  return accessed.map((access) => {
    const { consent, ...line } = access;
    return [fieldOf(access), { ...line, unticked: untickedOn(access) }];
  });
}

export function historyFrom(fields: Fields, own: Access[]): Access[] {
  const owned = new Map(own.map((access) => [fieldOf(access), access]));
  return linesIn(fieldsUnder(fields, HISTORY).map(([, value]) => value))
    .map((line) => {
      const consent = line.revokedAt === undefined ? owned.get(fieldOf(line))?.consent : undefined;
      return { ...line, consent };
    })
    .sort((a, b) => b.latestAt - a.latestAt);
}

/** For visits on two devices at once. If either has revoked the site, it stays revoked. */
export function combineLines(values: unknown[]): Line | undefined {
  const [first, ...rest] = linesIn(values);
  return (
    first &&
    rest.reduce(
      (a, b) => ({
        ...a,
        firstAt: Math.min(a.firstAt, b.firstAt),
        latestAt: Math.max(a.latestAt, b.latestAt),
        claims: [...new Set([...a.claims, ...b.claims])],
        unticked: [...new Set([...a.unticked, ...b.unticked])],
        revokedAt: a.revokedAt ?? b.revokedAt,
      }),
      first,
    )
  );
}
