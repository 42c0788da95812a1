/** The worker's entry point. Listeners are added at once, since the browser wakes it for them. */
import { listenForApps } from '../../apps/worker/index.ts';
import { listenForCards } from '../../cards/worker/index.ts';
import { listenForFill } from '../../fill/worker/index.ts';
import { fillMenu } from '../../fill/worker/start.ts';
import { listenForLists } from '../../lists/worker/index.ts';
import { linkMenu } from '../../lists/worker/link-menu.ts';
import { listenForOpenId } from '../../openid/worker/index.ts';
import { createGate, type Gate } from '../../platform/worker/gate.ts';
import { listenForPlatform } from '../../platform/worker/index.ts';
import { listenForMenu } from '../../platform/worker/menus.ts';
import { listenForEngines } from '../../search/worker/index.ts';
import { listenForSync } from '../../sync/worker/triggers.ts';
import { listenForBackups } from '../../sync/worker/backup-alarm.ts';
import { backupTools } from './backup-tools.ts';
import { routesFor } from './routes.ts';
import { started } from './services.ts';

const gate: Gate = createGate(started.then((services) => routesFor(services, gate)));

listenForPlatform(started, gate);
listenForCards(started);
listenForMenu([...fillMenu, ...linkMenu(started)]);
listenForFill();
listenForOpenId(started);
listenForEngines(started);
listenForLists(started);
listenForSync(started);
listenForApps(started, gate);
listenForBackups(started, backupTools(gate));
