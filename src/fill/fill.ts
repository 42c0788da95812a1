/** Fills a page with the details that the user has agreed to, and says what came of it. */
import { decide, type Decision, type Reason } from './decide.ts';
import type { Details } from './details.ts';
import { captionOf, isChoice } from './field.ts';
import type { FillPlan } from './plan.ts';
import type { FillPort, Snapshot } from './port.ts';
import { inScope, targetsIn, type Target } from './targets.ts';

export interface Filled {
  label: string;
  /** The keys of the details that went into it. */
  details: string[];
}

export interface Left {
  label: string;
  reason: Reason;
}

export interface FillReport {
  filled: Filled[];
  left: Left[];
  /** The keys of the details that an open field wants and that were not given. */
  lacking: string[];
}

export interface Fill {
  /** As things stand after the first writing. */
  report: FillReport;
  /**
   * The final report. After a list of countries or states has been changed, it takes a little over
   * a second, in which the fields that the page adds or resets are filled too.
   */
  settled: Promise<FillReport>;
}

/** The pauses, in milliseconds, before each look for fields that the page has added or reset. */
const PAUSES = [30, 120, 250, 300, 500];

function pause(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

function leadsToMore({ purpose, field }: Target): boolean {
  return (purpose === 'country' || purpose === 'state') && isChoice(field);
}

type Decided = Decision & { target: Target };

function reportOn(decided: Decided[], filled: Map<number, Filled>): FillReport {
  const rest = decided.filter(({ target: { field } }) => !field.locked && !filled.has(field.key));
  const reasonOf = (one: Decided): Reason => ('reason' in one ? one.reason : 'no-fit');
  const lacking = rest.flatMap((one) => (reasonOf(one) === 'no-detail' ? one.details : []));
  return {
    // A value has reached the page even if its field has gone since.
    filled: [...filled.values()],
    left: rest.map((one) => ({ label: captionOf(one.target.field), reason: reasonOf(one) })),
    lacking: [...new Set(lacking)],
  };
}

export async function fill(
  port: FillPort,
  { anchor }: FillPlan,
  details: Details,
  wait: (milliseconds: number) => Promise<void> = pause,
): Promise<Fill> {
  const filled = new Map<number, Filled>();

  async function pass(snapshot: Snapshot): Promise<Decided[]> {
    const decided = inScope(targetsIn(snapshot), anchor).map((target) => ({
      ...decide(target, details),
      target,
    }));
    const writes = decided.flatMap((one) => ('write' in one ? [one.write] : []));
    const taken = new Set(writes.length > 0 ? await port.write(writes) : []);
    for (const { target, details: keys } of decided) {
      const { field } = target;
      if (taken.has(field.key)) filled.set(field.key, { label: captionOf(field), details: keys });
    }
    return decided;
  }

  async function settle(first: Decided[]): Promise<FillReport> {
    let decided = first;
    const mayGrow = first.some(({ target }) => filled.has(target.field.key) && leadsToMore(target));
    for (const milliseconds of mayGrow ? PAUSES : []) {
      await wait(milliseconds);
      try {
        const snapshot = await port.lookAgain();
        if (snapshot) decided = await pass(snapshot);
      } catch {
        // Some sites load a new page when the country is set. What was written still counts.
        break;
      }
    }
    return reportOn(decided, filled);
  }

  // A new look, since the page may have hidden or replaced fields while the user chose.
  const first = await pass(await port.look());
  return { report: reportOn(first, filled), settled: settle(first) };
}
