/** `npm run fixtures -- <name>`: keeps what this build stores, as a new folder of fixtures. */
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from '../../demo/browser/launch.ts';
import { importFile, openManager, setPolicy } from '../../demo/browser/user.ts';
import { rsaIdentity } from '../../demo/servers/certificates.ts';
import { startDemoSites } from '../../demo/sites.ts';
import { tour } from '../../demo/tour.ts';
import type { WalletView } from '../../src/cards/messages.ts';
import { allowUserScripts, installApp } from './apps.ts';
import { call } from './call.ts';
import { showPage } from './pages.ts';
import {
  dumpDatabase,
  identities,
  possessions,
  STORED,
  STORED_PASSPHRASE as passphrase,
} from './stored.ts';

const RULESET = `ruleset counter { dispatch { domain "counted.example" }
  rule count { select when web pageview  always { ent:visits += 1 from 1 } } }`;

const folder = join(STORED, process.argv[2] ?? '');
// It fails if the folder is there, since a released one must never be made again.
await mkdir(folder);
const profile = await mkdtemp(join(tmpdir(), 'cardcase-fixtures-'));
const sites = await startDemoSites();
await tour(profile, sites, () => Promise.resolve()).finally(sites.close);

const session = await launch({ profile });
const manager = await openManager(session);
await allowUserScripts(session);
await installApp(manager, {
  sites: ['app.example'],
  appJS: 'KOBJ.log(offers)',
  datasets: { offers: [1] },
  attributes: { kept: 'Zoë' },
});
await importFile(manager, { name: 'counter.krl', content: RULESET });
await (await showPage(session, 'https://counted.example/', '<p>A page</p>')).waitForTimeout(2000);
await setPolicy(manager, 'Shopping', 'Never ask', '*.listed.example');
await call(manager, 'pins.set', {
  site: 'pinned.example',
  certificate: (await rsaIdentity('Pinned')).certificate,
});
await call(manager, 'vault.setPassphrase', { current: '', next: passphrase });

const { cards } = await call<WalletView>(manager, 'cards.list', { query: 'Shopping', most: 1 });
for (const [name, cardId] of Object.entries({ backup: undefined, card: cards[0]?.id })) {
  const handle = await call<string>(manager, 'export.seal', { cardId, passphrase });
  const { data } = await call<{ data: string }>(manager, 'export.read', { handle, piece: 0 });
  await writeFile(join(folder, `${name}.cardcase`), data, 'base64');
}
await writeFile(join(folder, 'database.json'), await dumpDatabase(manager));
const expected = { possessions: await possessions(manager), identities: await identities(session) };
await writeFile(join(folder, 'expected.json'), JSON.stringify(expected, null, 2));
await session.context.close();
await rm(profile, { recursive: true });
