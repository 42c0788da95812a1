import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CardcaseError } from '../core/errors.ts';
import { askService, parseReply, requestUrls, type Questions } from './remote.ts';

const SERVICE = 'https://service.example/s?key=1&jsoncallback=?';
const dataIn = (url: string) =>
  JSON.parse(new URL(url).searchParams.get('annotatedata') ?? '') as Questions;
const ask = (urls: string[]) =>
  Object.fromEntries(
    urls.map((url, index) => [`KOBJ${index + 1}`, { url, domain: new URL(url).hostname }]),
  );

test('builds the classic request', () => {
  expect(requestUrls(SERVICE, ask(['http://a.example/']), 7)).toEqual([
    'https://service.example/s?key=1&jsoncallback=jsonp7&_=7&annotatedata=%7B%22KOBJ1%22%3A%7B%22url%22%3A%22http%3A%2F%2Fa.example%2F%22%2C%22domain%22%3A%22a.example%22%7D%7D',
  ]);
});

test('every result is asked about once, in URLs of at most 1,800 characters', () => {
  const path = fc.string({
    unit: fc.constantFrom('a', '%20', "'", '/', '?', 'é'),
    maxLength: 900,
    size: 'max',
  });
  fc.assert(
    fc.property(fc.array(path, { maxLength: 15 }), (paths) => {
      const questions = ask(paths.map((text) => `https://a.example/${text}`));
      const urls = requestUrls(SERVICE, questions, 1_800_000_000_000);
      expect(urls.filter((url) => new URL(url).href.length > 1800)).toEqual([]);
      const sent = urls.flatMap((url) => Object.entries(dataIn(url)));
      expect(sent.map(([key]) => key)).toEqual(Object.keys(questions));
      for (const [key, { url }] of sent) expect(questions[key]?.url.startsWith(url)).toBe(true);
    }),
    { numRuns: 50 },
  );
});

test.each([
  '{"K":"a (b)"}',
  'cb({"K":"a (b)"});\n',
  '/**/ typeof cb === \'function\' && cb( {"K":"a (b)"} );',
])('reads %s', (text) => {
  expect(parseReply(text)).toEqual({ K: 'a (b)' });
});

test.each(['', '[]', 'cb([])'])('%j is no annotations', (text) =>
  expect(parseReply(text)).toEqual({}),
);

test.each(['cb({"K": alert(1)})', 'alert(1)', '<html>', '["a"]', 'cb({}); alert(1)'])(
  'refuses %s',
  (text) => {
    expect(() => parseReply(text)).toThrow('not a JSON or JSONP object');
  },
);

test('any JSON object survives a JSONP wrapper', () => {
  fc.assert(
    fc.property(fc.dictionary(fc.string(), fc.string()), (value) => {
      expect(parseReply(`cb(${JSON.stringify(value)});`)).toEqual(value);
    }),
  );
});

test('one failed request costs only its own results, and keys not asked about are dropped', async () => {
  const long = `https://a.example/${'x'.repeat(1000)}`;
  const getText = (url: string) =>
    'KOBJ1' in dataIn(url)
      ? Promise.reject(new CardcaseError('network', 'down'))
      : Promise.resolve('{"KOBJ2":"B","other":"C"}');
  expect(await askService(SERVICE, ask([long, long]), { now: () => 0, getText })).toEqual({
    answers: { KOBJ2: 'B' },
    failure: { code: 'network', message: 'down' },
  });
});
