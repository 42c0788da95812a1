import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CardcaseError } from '../../core/errors.ts';
import { searxng } from '../engines/searxng.ts';
import { builtInEngines } from '../engines/index.ts';
import { parseEngineFile, readEngineFile, searxngAt } from './read.ts';
import { isQuick } from './selectors.ts';

const engine = {
  name: 'Own',
  hosts: ['own.example'],
  pages: ['/find'],
  links: 'h3 a',
  result: 'li',
};
const fileOf = (...engines: unknown[]) => ({ cardcaseEngines: 1, engines });

test('the built-in definitions are valid as a file', async () => {
  const engines = [...builtInEngines, { ...searxng, hosts: ['searx.example'] }];
  const { definitions } = await readEngineFile(new Blob([JSON.stringify(fileOf(...engines))]));
  expect(definitions).toEqual(engines);
});

test.each([
  [{ links: undefined }, 'engines.0.links is missing'],
  [{ link: 'a' }, 'engines.0.link is not a field'],
  [{ hosts: 'own.example' }, 'engines.0.hosts must be a list'],
  [{ hosts: ['https://own.example/'] }, 'engines.0.hosts.0 must be a host name'],
  [{ hosts: ['*'] }, 'must be a host name'],
  [{ hosts: ['*.com'] }, 'covers every site'],
  [{ hosts: ['*.co.uk'] }, 'covers every site'],
  [{ hosts: ['*.0.0.1'] }, 'is not a host name'],
  [{ hosts: Array.from({ length: 101 }, (_, n) => `h${n}.example`) }, 'at most 100 new hosts'],
  [{ pages: ['find'] }, 'engines.0.pages.0 must be a path'],
  [{ extends: 'AltaVista' }, 'must name a built-in engine'],
  [{ cards: [{ kind: 'ad', links: ['a'] }] }, 'engines.0.cards.0.kind must be one of'],
  [
    { result: 'a ~ a ~ a' },
    'engines.0.result has unmatched brackets or quotes, or could make a page slow',
  ],
])('%j is refused with its cause', (change, message) => {
  const written: unknown = JSON.parse(JSON.stringify(fileOf({ ...engine, ...change })));
  expect(() => parseEngineFile(written)).toThrow(message);
});

test('any value in any field is accepted or refused by name', () => {
  const field = fc.constantFrom(...Object.keys(engine), 'extends', 'cards', 'local', 'redirects');
  fc.assert(
    fc.property(field, fc.jsonValue(), (name, value) => {
      try {
        parseEngineFile(fileOf({ ...engine, [name]: value }));
      } catch (error) {
        expect(error).toBeInstanceOf(CardcaseError);
        expect(String(error)).toContain(`engines.0.${name}`);
      }
    }),
  );
});

test.each([
  ['[class~="a (b"] > a:not( .x , :has( h2 ) )', true],
  [':is(h2 a, a:has(h2, h3))', true],
  [':not(:not(* *) *) *', false],
  [':not(:not(*\\)*>*))', false],
  [':not(/*)*/:not(* *))', false],
  [':nth-child(2 OF :nth-child(2))', false],
])('whether %s is quick', (selector, expected) => expect(isQuick(selector)).toBe(expected));

test('a SearXNG instance is named by its host or any address of it', () => {
  expect(searxngAt(' Searx.Example ').host).toBe('searx.example');
  expect(searxngAt('http://localhost:8888/searxng/search?q=x').host).toBe('localhost');
  for (const typed of ['', 'two words', '*.searx.example'])
    expect(() => searxngAt(typed)).toThrow('Give the address');
});
