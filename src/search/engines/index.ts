import type { Engine } from '../engine.ts';
import { bing } from './bing.ts';
import { brave } from './brave.ts';
import { duckduckgo } from './duckduckgo.ts';
import { ecosia } from './ecosia.ts';
import { google } from './google.ts';
import { kagi } from './kagi.ts';
import { mojeek } from './mojeek.ts';
import { qwant } from './qwant.ts';
import { startpage } from './startpage.ts';
import { yahooJapan } from './yahoo-japan.ts';
import { yahoo } from './yahoo.ts';
import { yandex } from './yandex.ts';

/** Where an app's annotate functions get results without asking for kinds. */
export const classicEngines: Engine[] = [google, bing, yahoo, duckduckgo, brave, ecosia, startpage];

export const builtInEngines: Engine[] = [
  ...classicEngines,
  kagi,
  yandex,
  yahooJapan,
  mojeek,
  qwant,
];
