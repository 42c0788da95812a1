/** Turns `hbx` calls into messages. What an app may have is the worker's decision. */
import { isRecord } from '../../core/records.ts';
import type { Hbx } from '../api.ts';
import type { Call } from '../boot.ts';
import type { Log } from './log.ts';

function namesIn(argument: unknown): string[] {
  const names: unknown[] = [argument].flat();
  if (names.every((name) => typeof name === 'string')) return names;
  throw new TypeError('Give an attribute’s name, or an array of names.');
}

export function createHbx(call: Call, log: Log): Hbx {
  return {
    async getExAttributes(...given: unknown[]) {
      // Higgins had (rp, audience, attributes, where, onReady).
      const wanted: unknown = given.find(Array.isArray) ?? given[0];
      const names = wanted === undefined ? undefined : namesIn(wanted);
      const { own, granted } = await call('app.getAttributes', { names });
      log.hide(granted.map(([, value]) => value));
      const attributes = Object.fromEntries([...own, ...granted]);
      const onReady = given.at(-1);
      if (typeof onReady === 'function') Reflect.apply(onReady, undefined, [attributes]);
      return attributes;
    },
    async setExAttributes(first: unknown, value?: unknown) {
      const attributes = typeof first === 'string' ? { [first]: value } : first;
      if (!isRecord(attributes)) throw new TypeError('Give an object of names and values.');
      await call('app.setAttributes', { pairs: Object.entries(attributes) });
    },
    delExAttributes: async (names) => call('app.deleteAttributes', { names: namesIn(names) }),
    async getSuggestions(name, typed: unknown) {
      const texts = await call('app.getSuggestions', { name });
      log.hide(texts);
      const start = typeof typed === 'string' ? typed.toLowerCase() : '';
      return texts.filter((text) => text.toLowerCase().startsWith(start));
    },
  };
}
