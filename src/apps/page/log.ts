import { limits } from '../../core/limits.ts';
import { excerpt } from '../../core/words.ts';
import type { Call } from '../boot.ts';

export interface Log {
  info: (...parts: unknown[]) => void;
  error: (error: unknown) => void;
  /** Keeps the texts in these values out of later lines: the log can be read while locked. */
  hide: (values: unknown) => void;
}

/** A shorter text, such as a gender code, would blank out digits and letters all over a line. */
const SHORTEST_HIDDEN = 3;

function describe(part: unknown): string {
  if (part instanceof Error) {
    const line = /\bapp\.js:(\d+)/.exec(part.stack ?? '')?.[1];
    return `${part.name}: ${part.message}${line ? ` (line ${line})` : ''}`;
  }
  try {
    return typeof part === 'object' ? JSON.stringify(part) : [part].map(String).join();
  } catch {
    return Object.prototype.toString.call(part);
  }
}

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return value.length < SHORTEST_HIDDEN ? [] : [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

export function createLog(call: Call): Log {
  const hidden = new Set<string>();
  let recent: number[] = [];

  function write(level: 'info' | 'error', parts: unknown[]): void {
    // An app that logs in a loop must not keep the worker busy.
    recent = recent.filter((time) => performance.now() - time < 10_000);
    if (recent.length >= limits.logLines) return;
    recent.push(performance.now());
    let text = parts.map(describe).join(' ');
    for (const value of hidden) text = text.replaceAll(value, '[card value]');
    call('app.log', { level, text: excerpt(text, limits.logLineChars) }).catch(() => undefined);
  }

  return {
    info: (...parts) => write('info', parts),
    error: (error) => write('error', [error]),
    hide(values) {
      for (const text of textsIn(values)) hidden.add(text);
    },
  };
}
