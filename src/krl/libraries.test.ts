import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { corpusJson, hasCorpus } from '../../e2e/support/corpus.ts';
import { runRuleset } from '../../e2e/support/rulesets.ts';
import { between, hasSpec, specText } from '../../e2e/support/spec.ts';
import { this2that } from '../apps/libraries/this2that/index.ts';
import { time } from '../apps/libraries/time/index.ts';

interface Vector {
  fn: string;
  args: unknown[];
  engine: unknown;
  engineThrows?: boolean;
  returnsJsonText?: boolean;
}

beforeEach(() => vi.useFakeTimers({ toFake: ['Date'], now: new Date('2010-10-06T18:11:47Z') }));
afterEach(() => vi.useRealTimers());

/** Where the engine had a bug, or used Latin-1. */
function corrected({ fn, args, engine }: Vector): unknown {
  const call = `${fn} ${JSON.stringify(args)}`;
  if (call.includes('"format":')) return [1, 2, 0].map((index) => (args[0] as unknown[])[index]);
  const right: Record<string, unknown> = {
    'this2that:string2base64 ["é"]': 'w6k=',
    'this2that:string2base64 ["☺"]': '4pi6',
    'this2that:ord ["0"]': 48,
    'time:atom ["2010-10-31",{"tz":"America/Denver"}]': '2010-10-31T06:00:00Z',
  };
  return right[call] ?? engine;
}

describe.skipIf(!hasCorpus)('the Kynetx engine’s results', () => {
  const { vectors } = corpusJson<{ vectors: Vector[] }>('kynetx/vectors.json', { vectors: [] });
  test.for(vectors)('$fn $args', async (vector) => {
    const { fn, args } = vector;
    const call = `${fn}(${args.map((arg) => JSON.stringify(arg)).join()})`;
    const result = runRuleset(`global { value = ${call} }`).query('value');
    if (vector.engineThrows) return expect(result).rejects.toThrow(/is not/);
    const [value, expected] = [await result, corrected(vector)];
    if (vector.returnsJsonText) expect(JSON.parse(value as string)).toEqual(expected);
    else if (fn === 'time:new')
      expect(Date.parse(value as string)).toBe(Date.parse(expected as string));
    else if (fn === 'time:add') expect(value).toBe((expected as string).replace('+00:00', 'Z'));
    else
      expect(value).toEqual(
        typeof expected === 'string' ? expected.replace('\u202f', ' ') : expected,
      );
  });
});

test.skipIf(!hasSpec)('the manual’s transform example, as it is printed', async () => {
  const example = between(specText('this2that.txt'), 'myHash = {', 'Given an array');
  expect(await runRuleset(`global { ${example} }`).query('sorted_array')).toEqual([
    '0001',
    '0003',
    '0004',
    '0002',
  ]);
});

test('any text survives base64, and any code point chr and ord', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', maxLength: 200 }), (text) => {
      expect(this2that.string2base64(text)).toBe(Buffer.from(text).toString('base64'));
      expect(this2that.url2base64(text)).toBe(Buffer.from(text).toString('base64url'));
      expect(this2that.base642string(this2that.string2base64(text, '\r\n'))).toBe(text);
      expect(this2that.base642url(this2that.url2base64(text))).toBe(text);
      expect(this2that.unpack(text).map(this2that.chr).join('')).toBe(text);
    }),
  );
  expect([this2that.base642string('6Q=='), this2that.base642string('a*b_')]).toEqual(['é', null]);
});

test('xml2json hides what it is told to, and expands no entity', () => {
  const options = {
    private_elements: ['b'],
    empty_elements: ['c'],
    private_attributes: ['x', 'version'],
  };
  expect(
    this2that.xml2json('<a x="1" y="2"><b/><c>t</c></a>', {
      ...options,
      force_array: 1,
      decode: 1,
    }),
  ).toEqual({
    '@encoding': 'UTF-8',
    a: { '@y': '2', c: [{}] },
  });
  expect(this2that.xml2json('<!DOCTYPE a [<!ENTITY e "x">]><a>&e;</a>')).toBeNull();
});

test('a time reads the same in each ISO form', () => {
  const dates = fc.date({
    min: new Date('1000-01-01'),
    max: new Date('9000-01-01'),
    noInvalidDate: true,
  });
  fc.assert(
    fc.property(dates, (date) => {
      const text = time.atom(date.toISOString());
      for (const form of ['%Y%m%dT%H%M%S%z', '%G-W%V-%uT%TZ', '%Y-%jT%T']) {
        expect(time.new(time.strftime(text, form))).toBe(text);
      }
    }),
    { numRuns: 60 },
  );
});

test('zones follow daylight saving', () => {
  const tz = 'Europe/Berlin';
  expect(time.strftime('2021-07-01T12:00:00Z', '%R %z', { tz })).toBe('14:00 +0200');
  expect(time.atom('2021-03-28T02:30', { tz })).toBe('2021-03-28T01:30:00Z');
  expect(() => time.new('2021-02-30')).toThrow('not an ISO 8601 time');
});
