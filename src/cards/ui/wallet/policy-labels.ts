import type { ReleasePolicy } from '../../entry.ts';

export const policyLabels: Record<ReleasePolicy, string> = {
  EveryTime: 'Ask me every time',
  FirstTime: 'Ask me the first time at each site',
  Never: 'Never ask at the sites that I list',
};
