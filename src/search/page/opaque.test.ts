import { expect, test } from 'vitest';
import { readRecords } from './opaque.ts';

const RECORD = String.raw`[["/goto?url\u003dCAESa-b_cdef%3D\u0026ved\u003d1"],["https:\/\/a.example/?q\u003d1\x26r","Title"]]`;

test.each([
  ['as it is', RECORD],
  ['inside a string', JSON.stringify(RECORD)],
])('reads a record %s', (_, script) => {
  expect([...readRecords(script)]).toEqual([['CAESa-b_cdef', 'https://a.example/?q=1&r']]);
});

test('a token with no address right after it is not given the next record’s', () => {
  expect([
    ...readRecords(String.raw`["/goto?url\u003dCAESlonely_one"],null,${RECORD}`).keys(),
  ]).toEqual(['CAESa-b_cdef']);
});
