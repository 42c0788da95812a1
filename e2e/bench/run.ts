/** `npm run bench -- [cards|search] [--rounds 7] [--pages bing]`. docs/performance.md has the method. */
import { parseArgs } from 'node:util';
import { hasCorpus, NO_CORPUS } from '../support/corpus.ts';
import { withBench } from './browsers.ts';
import { benchCards } from './cards.ts';
import { benchSearch } from './search.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' }, pages: { type: 'string', default: '' } },
});
const rounds = Number(values.rounds);
const wanted = (part: string): boolean => positionals.length === 0 || positionals.includes(part);

if (wanted('cards')) await withBench((bench) => benchCards(bench, rounds));
if (wanted('search')) {
  if (hasCorpus) await withBench((bench) => benchSearch(bench, rounds, new RegExp(values.pages)));
  else console.log(`Search pages ${NO_CORPUS}`);
}
