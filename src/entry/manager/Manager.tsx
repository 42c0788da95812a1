import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { Brand } from '../../platform/ui/kit/Brand.tsx';
import { useUndo } from '../../platform/ui/kit/undo.tsx';
import { AppsView } from '../../platform/ui/installed/AppsView.tsx';
import { DeletedView } from '../../platform/ui/DeletedView.tsx';
import { CardPage } from '../../cards/ui/wallet/CardPage.tsx';
import { CardsView } from '../../cards/ui/wallet/CardsView.tsx';
import { ImportButton } from '../../platform/ui/import/ImportButton.tsx';
import { ImportPanel } from '../../platform/ui/import/ImportPanel.tsx';
import { useImporter } from '../../platform/ui/import/importer.ts';
import { useRoute } from '../../platform/ui/route.ts';
import { SettingsView } from './SettingsView.tsx';
import { SitesView } from '../../cards/ui/sites/SitesView.tsx';
import { UserScriptsNotice, useScriptsStatus } from '../../apps/ui/UserScriptsNotice.tsx';

const views = {
  cards: 'Cards',
  sites: 'Sites',
  apps: 'Lists and apps',
  deleted: 'Recently deleted',
  settings: 'Settings',
};

export function Manager(): VNode {
  const [route = '', part, mode] = useRoute();
  const openId = route === 'offer' ? undefined : part;
  const status = useScriptsStatus();
  const view = route in views ? route : 'cards';
  const importer = useImporter();
  const [toast, offerUndo] = useUndo();
  useEffect(() => {
    if (route === 'offer' && part) importer.offer(part);
  }, [route, part]);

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
        <ImportPanel importer={importer} />
        <UserScriptsNotice status={status} />
        {view === 'cards' && !openId && <CardsView importer={importer} offerUndo={offerUndo} />}
        {view === 'cards' && openId && <CardPage key={openId} id={openId} offerUndo={offerUndo} />}
        {view === 'apps' && (
          <AppsView
            openId={openId}
            editing={mode === 'edit'}
            status={status}
            importer={importer}
            offerUndo={offerUndo}
          />
        )}
        {view === 'deleted' && <DeletedView />}
        {view === 'sites' && <SitesView />}
        {view === 'settings' && <SettingsView importer={importer} />}
        {toast}
      </main>
    </>
  );
}
