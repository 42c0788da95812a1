/** `npm run bench -- [cards|forms|fill|pages|limits|search|apps|sync] [--rounds 7] [--pages bing]`. docs/performance.md has the method. */
import { parseArgs } from 'node:util';
import { hasCorpus, NO_CORPUS } from '../support/corpus.ts';
import { withBench } from './browsers.ts';
import { benchCards } from './cards.ts';
import { benchFillTimes, benchFormScore } from './forms.ts';
import { benchOrdinaryPages } from './ordinary-pages.ts';
import { benchSearch } from './search.ts';
import { benchApps } from './apps.ts';
import { benchLimits } from './limits.ts';
import { benchSync } from './sync.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '7' }, pages: { type: 'string', default: '' } },
});
const rounds = Number(values.rounds);
const wanted = (part: string): boolean => positionals.length === 0 || positionals.includes(part);

if (wanted('cards')) await withBench((bench) => benchCards(bench, rounds));
if (wanted('forms')) await withBench(benchFormScore);
if (wanted('fill')) await withBench((bench) => benchFillTimes(bench, rounds));
if (wanted('pages')) await withBench((bench) => benchOrdinaryPages(bench, rounds));
if (wanted('sync')) await withBench((bench) => benchSync(bench, rounds));
if (wanted('limits')) await withBench(benchLimits);
for (const [part, run] of Object.entries({ search: benchSearch, apps: benchApps })) {
  if (!wanted(part)) continue;
  if (hasCorpus) await withBench((bench) => run(bench, rounds, new RegExp(values.pages)));
  else console.log(`${part}: ${NO_CORPUS}`);
}
