import { expect, test } from 'vitest';
import { readBirthDate } from './birth-date.ts';

test.each([
  '19880324',
  '1988/3/24',
  '3/24/1988',
  '24/03/1988 00:00',
  '24.3.1988',
  'Mar 24, 1988',
  '24. März 1988',
  '32226',
])('reads %s', (text) => {
  expect(readBirthDate(text)).toEqual({ date: '1988-03-24' });
});

test.each([
  ['0/0/00', undefined],
  ['--07-19', 'Birthday without a year'],
  ['3/24/88', 'Date of birth without its century'],
  ['31.2.1988', 'Date of birth that cannot be read'],
])('takes no date from %s', (text, problem) => {
  expect(readBirthDate(text)).toEqual({ problem });
});
