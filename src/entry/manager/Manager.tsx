import type { VNode } from 'preact';
import { Brand } from '../../platform/ui/kit/Brand.tsx';
import { useUndo } from '../../platform/ui/kit/undo.tsx';
import { AppsView } from '../../platform/ui/installed/AppsView.tsx';
import { DeletedView } from '../../platform/ui/DeletedView.tsx';
import { CardPage } from '../../cards/ui/wallet/CardPage.tsx';
import { CardsView } from '../../cards/ui/wallet/CardsView.tsx';
import { ImportButton } from '../../platform/ui/import/ImportButton.tsx';
import { ImportPanel } from '../../platform/ui/import/ImportPanel.tsx';
import { useImporter } from '../../platform/ui/import/importer.ts';
import { goTo, useRoute } from '../../platform/ui/route.ts';
import { SettingsView } from './SettingsView.tsx';
import { SitesView } from '../../cards/ui/sites/SitesView.tsx';
import { UserScriptsNotice } from '../../apps/ui/UserScriptsNotice.tsx';
import { useOfferRoute } from '../../openid/ui/offers.ts';
import { BackupProblem } from '../../sync/ui/BackupProblem.tsx';
import { PassphraseOffer } from '../../sync/ui/PassphraseOffer.tsx';
import { BackupReminder } from '../../sync/ui/BackupReminder.tsx';
import { SyncReminder } from '../../sync/ui/SyncReminder.tsx';
import { SyncSettings } from '../../sync/ui/SyncSettings.tsx';
import {
  arrivalViews,
  cardPageParts,
  installedViews,
  previewPanels,
  waysToCards,
} from './features.tsx';
import { Welcome } from './Welcome.tsx';

const views = {
  cards: 'Cards',
  sites: 'Sites',
  apps: 'Lists and apps',
  deleted: 'Recently deleted',
  sync: 'Sync',
  settings: 'Settings',
};

export function Manager(): VNode {
  const [route = '', part, mode] = useRoute();
  const [view, openId] = route in views ? [route, part] : ['cards'];
  const importer = useImporter();
  const [toast, offerUndo] = useUndo();
  useOfferRoute(importer);

  return (
    <>
      <header>
        <div class="row wrap">
          <Brand />
          <nav class="row wrap grow">
            {Object.entries(views).map(([name, label]) => (
              <a key={name} href={`#${name}`} aria-current={name === view ? 'page' : undefined}>
                {label}
              </a>
            ))}
          </nav>
          <ImportButton onFile={importer.open} />
        </div>
      </header>
      <main class="stack">
        <ImportPanel importer={importer} panels={previewPanels} />
        <UserScriptsNotice />
        {view === 'cards' && <PassphraseOffer />}
        {view !== 'settings' && <BackupProblem onOpen={() => goTo('settings')} />}
        {view !== 'sync' && <SyncReminder onOpen={() => goTo('sync')} />}
        {view === 'cards' && !openId && (
          <CardsView
            ways={waysToCards}
            intro={(props) => <Welcome {...props} importer={importer} />}
            importer={importer}
            offerUndo={offerUndo}
          >
            <BackupReminder onBackUp={() => goTo('settings')} />
          </CardsView>
        )}
        {view === 'cards' && openId && (
          <CardPage key={openId} id={openId} parts={cardPageParts} offerUndo={offerUndo} />
        )}
        {view === 'apps' && (
          <AppsView
            views={installedViews}
            route={{ id: openId, mode }}
            importer={importer}
            offerUndo={offerUndo}
          />
        )}
        {view === 'deleted' && <DeletedView />}
        {view === 'sites' && <SitesView />}
        {view === 'sync' && <SyncSettings views={arrivalViews} />}
        {view === 'settings' && <SettingsView importer={importer} offerUndo={offerUndo} />}
        {toast}
      </main>
    </>
  );
}
