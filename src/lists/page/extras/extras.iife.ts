import { sanitize } from '../../../search/page/sanitize.ts';
import { phoneRows } from '../../match-more.ts';
import { createActing } from './acting.ts';
import type { WithExtras } from './extras.ts';
import { pacedRuleRows } from './paced-rules.ts';

(globalThis as WithExtras).cardcaseExtras ??= {
  phoneRows,
  ruleRows: pacedRuleRows,
  act: createActing(),
  sanitize,
};
