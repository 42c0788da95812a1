import type { Engine } from '../engine.ts';
import { bing } from './bing.ts';
import { brave } from './brave.ts';
import { duckduckgo } from './duckduckgo.ts';
import { ecosia } from './ecosia.ts';
import { google } from './google.ts';
import { startpage } from './startpage.ts';
import { yahoo } from './yahoo.ts';

export const builtInEngines: Engine[] = [google, bing, yahoo, duckduckgo, brave, ecosia, startpage];
