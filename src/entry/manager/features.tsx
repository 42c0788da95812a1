/** What each feature adds to the manager. */
import { AppImport } from '../../apps/ui/AppImport.tsx';
import { ArrivedApp } from '../../apps/ui/ArrivedApp.tsx';
import { appChanges } from '../../apps/ui/changes.tsx';
import { installedScripts } from '../../apps/ui/installed-view.tsx';
import { javaScriptView, type LanguageViews } from '../../apps/ui/languages.ts';
import { serverCards } from '../../carddav/ui/AddUriCard.tsx';
import { contextPanel } from '../../carddav/ui/ContextPanel.tsx';
import { pinChanges } from '../../cards/ui/sites/pin-changes.ts';
import type { CardPageParts } from '../../cards/ui/wallet/CardPage.tsx';
import type { Way } from '../../cards/ui/wallet/CardsView.tsx';
import { ContactsImport } from '../../contacts/ui/ContactsImport.tsx';
import { InfoCardImport } from '../../infocard/ui/InfoCardImport.tsx';
import { retrievePanel } from '../../infocard/ui/RetrievePanel.tsx';
import { krlView } from '../../krl/ui/language-view.ts';
import { listChanges } from '../../lists/ui/changes.ts';
import { installedLists } from '../../lists/ui/installed-view.tsx';
import { ListImport } from '../../lists/ui/ListImport.tsx';
import { OfferImport } from '../../openid/ui/OfferImport.tsx';
import { pastedOffers } from '../../openid/ui/PasteOffer.tsx';
import { lockTimeChanges, type ChangeViews } from '../../platform/ui/import/changes.ts';
import type { PreviewPanels } from '../../platform/ui/import/ImportPanel.tsx';
import type { InstalledView } from '../../platform/ui/installed/views.ts';
import { engineChanges } from '../../search/ui/describe.ts';
import { EnginesImport } from '../../search/ui/EnginesImport.tsx';
import { DeviceOnly } from '../../sync/ui/DeviceOnly.tsx';
import type { ArrivalViews } from '../../sync/ui/Questions.tsx';
import { CardFileButton } from '../../sync/ui/SealedExport.tsx';
import { SealedImport } from '../../sync/ui/SealedImport.tsx';

const changeViews: ChangeViews = {
  lists: listChanges,
  apps: appChanges,
  engines: engineChanges,
  pins: pinChanges,
  idleMinutes: lockTimeChanges,
};

export const previewPanels: PreviewPanels = {
  sealed: (props) => <SealedImport {...props} views={changeViews} />,
  infocard: InfoCardImport,
  offer: OfferImport,
  contacts: ContactsImport,
  list: ListImport,
  app: AppImport,
  engines: EnginesImport,
};

export const waysToCards: Way[] = [serverCards, pastedOffers];

export const cardPageParts: CardPageParts = {
  panels: [contextPanel, retrievePanel],
  ExportButton: CardFileButton,
  SyncChoice: DeviceOnly,
};

export const arrivalViews: ArrivalViews = {
  app: ArrivedApp,
};

const languages: LanguageViews = {
  higgins: javaScriptView,
  kynetx: krlView,
};

export const installedViews: InstalledView[] = [installedLists, installedScripts(languages)];
