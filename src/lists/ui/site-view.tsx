import type { SiteView } from '../../platform/ui/installed/views.ts';
import { LayoutWarning } from './LayoutWarning.tsx';
import { ListProblem } from './ListProblem.tsx';

/** Lists in the popup. */
export const listsAtSite: SiteView = {
  above: ({ tabId }) => tabId !== undefined && <LayoutWarning tabId={tabId} />,
  problem: (app) => app.serviceType === 'list' && <ListProblem list={app} />,
};
