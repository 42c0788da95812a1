import { sanitize } from '../../../search/page/sanitize.ts';
import { moreRows } from '../../match-more.ts';
import { createActing } from './acting.ts';
import type { WithExtras } from './extras.ts';

(globalThis as WithExtras).cardcaseExtras ??= { ...moreRows, act: createActing(), sanitize };
