/** `npm run bench -- [--rounds 7] [--pages bing]`. docs/performance.md has the method. */
import { parseArgs } from 'node:util';
import { hasCorpus, NO_CORPUS } from '../support/corpus.ts';
import { withBench } from './browsers.ts';
import { benchSearch } from './search.ts';

const { values } = parseArgs({
  options: { rounds: { type: 'string', default: '7' }, pages: { type: 'string', default: '' } },
});

if (hasCorpus)
  await withBench((bench) => benchSearch(bench, Number(values.rounds), new RegExp(values.pages)));
else console.log(`Search pages ${NO_CORPUS}`);
