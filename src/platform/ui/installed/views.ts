/** How a kind of installed thing shows in the manager and the popup. `entry/` has the tables. */
import type { VNode } from 'preact';
import type { App } from '../../installed.ts';
import type { CurrentSite } from '../current-site.ts';
import type { WebOption } from '../import/AddFromWeb.tsx';
import type { Importer } from '../import/importer.ts';
import type { OfferUndo } from '../kit/undo.tsx';

export interface Tools {
  importer: Importer;
  offerUndo: OfferUndo;
}

/** What `#apps/<id>/<mode>` names. */
export interface AppRoute {
  id?: string;
  mode?: string;
}

/** Its functions give `false` for what is of another kind. */
export interface InstalledView {
  /** Its entry among all lists and apps. */
  panel: (app: App, tools: Tools) => VNode | false;
  page: (route: AppRoute & { app?: App }, tools: Tools) => VNode | false;
  /** A button beside the heading. */
  action?: VNode;
  /** What to do while nothing is installed. */
  empty?: (tools: Tools) => VNode;
  /** Stands below what is installed. */
  suggestions?: (installed: App[], tools: Tools) => VNode;
  webOption?: WebOption;
}

/** `apps` are those of every kind that apply at the site. */
export interface SiteView {
  above?: (site: CurrentSite, apps: App[]) => VNode | false;
  problem: (app: App) => VNode | false;
  below?: (site: CurrentSite, apps: App[]) => VNode | false;
}
