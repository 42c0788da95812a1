/** Replies that are put together for one screen. */
import type { ListApp } from '../../apps/app.ts';
import type { ListPreview } from '../../lists/load.ts';
import type { CardView } from '../../cards/card.ts';
import type { Choices } from '../../cards/choices.ts';
import type { Asking } from '../../cards/asking.ts';
import type { SealedKind } from '../../sync/format/sealed-file.ts';
import type { Contact } from '../../core/vcard/read.ts';
import type { AppReview } from '../../apps/install.ts';
import type { OfferPreview } from '../../openid/issuance.ts';
import type { QueryChoices } from '../../openid/presentation/choices.ts';
import type { InfoCardFindings } from '../../infocard/import.ts';

export interface ContactsPreview {
  kind: 'vcard';
  /** `known` marks a contact that is already a card, value for value. */
  contacts: (Contact & { known: boolean })[];
  codePage?: string;
}

export interface ListFilePreview extends ListPreview {
  kind: 'list';
  name: string;
  /** The address that its rows come from, if they come from the web. */
  address?: string;
  /** The list that was imported from a file of the same name, or from the same address. */
  earlier?: ListApp;
}

/** A card file or a backup. Its contents show once the passphrase has been given. */
export interface SealedPreview {
  kind: 'sealed';
  holds: SealedKind;
}

export interface AppPreview extends AppReview {
  kind: 'app';
  codePage?: string;
}

export interface OfferedPreview extends OfferPreview {
  kind: 'offer';
  id: string;
}

export interface InfoCardPreview {
  kind: 'infocard';
  /** Absent for a file that needs a password. */
  findings?: InfoCardFindings;
}

export type ImportPreview =
  InfoCardPreview | OfferedPreview | ContactsPreview | ListFilePreview | SealedPreview | AppPreview;

export interface LogLine {
  at: number;
  level: 'info' | 'error';
  text: string;
  /** The host that the app ran at, or the name of the lifecycle handler. */
  where: string;
}

export interface ScriptsStatus {
  /** Whether an app is on and cannot run, because the browser does not allow user scripts. */
  blocked: boolean;
  /** The latest error in each app's log, by the app's id. */
  errors: Record<string, LogLine>;
}

export interface WalletView {
  /** The first of those found. */
  cards: CardView[];
  foundCount: number;
  cardCount: number;
  damaged: number;
  hasPassphrase: boolean;
  needsBackup: boolean;
}

export interface RequestsView {
  pending: { id: string; origin: string }[];
  /** The origins that were sent a card without asking, since the user last looked. */
  sentTo: string[];
}

export interface SelectorView {
  asking: Asking;
  /** The frame that asks. */
  asker: { tabId: number; frameId: number };
  /** Both are absent while the vault is locked. The second is for a verifier's query. */
  choices?: Choices;
  queryChoices?: QueryChoices;
}
