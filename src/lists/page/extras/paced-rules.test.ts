import { expect, test, vi } from 'vitest';
import { storedRows, withRule } from '../../lookup.ts';
import { pacedRuleRows } from './paced-rules.ts';

test('slow rules give the page turns, and still all match', async () => {
  let time = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => (time += 10));
  const rules = Array.from({ length: 200 }, (_, index) =>
    withRule({ site: `/page${index % 2}/`, phone: '', note: '', link: '', color: '' }),
  ).flat();
  const list = {
    ...storedRows({ before: () => Promise.resolve(undefined) }),
    rules: () => Promise.resolve(rules),
  };
  let hadTurn = false;
  setTimeout(() => (hadTurn = true));
  const rows = await pacedRuleRows(list, { url: 'https://a.example/page1', domain: 'a.example' });
  expect([rows.length, hadTurn]).toEqual([100, true]);
});
