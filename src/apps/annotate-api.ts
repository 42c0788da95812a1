/** The classic annotate actions as an app sees them. */

type Css = Record<string, string>;

/** How to find results on one site. Selectors are in jQuery's dialect. */
export interface SiteRule {
  selector?: string;
  /** Inside each result; every match gets a box. Empty means the result itself. */
  modify?: string;
  /** The container in which results are replaced. Empty means the whole page. */
  watcher?: string;
  urlSel?: string;
  phoneSel?: string;
}

export type Placement = 'prepend' | 'append' | 'before' | 'after';

/** `source` is a page that an AI overview cites. */
export type ResultKind = 'web' | 'news' | 'video' | 'image' | 'forum' | 'source';

export interface AnnotateOptions {
  /** The kinds of result to get, on every built-in engine. Local results ignore it. */
  kinds?: ResultKind[];
  name?: string;
  sep?: string;
  text_color?: string;
  height?: string;
  left_margin?: string;
  right_padding?: string;
  font_size?: string;
  font_family?: string;
  head_image?: string | null;
  tail_image?: string | null;
  placement?: Placement;
  outer_div_css?: Css;
  inner_div_css?: Css;
  ul_css?: Css;
  li_css?: Css;
  remote?: string;
  /** By exact host name. */
  domains?: Record<string, SiteRule>;
  /** Superseded by `domains`. */
  results_lister?: string;
  /** Superseded by `domains`. */
  element_to_modify?: string;
}

export interface ResultData {
  url: string;
  domain: string;
  /** Only with the option `kinds`. */
  kind?: ResultKind;
  /** Local results only: digits, and the height in pixels. */
  phone?: string;
  height?: number;
}

/** Gets the result's element, or with `remote` the service's value. Gives HTML, or nothing. */
export type Selector<Subject = never> = (subject: Subject, data: ResultData) => unknown;

export interface AnnotateAction {
  (
    decorator: Selector<unknown> | null | undefined,
    options: AnnotateOptions & { remote: string },
  ): void;
  (
    selector: Selector<HTMLElement> | (AnnotateOptions & { remote: string }),
    options?: AnnotateOptions,
  ): void;
}

export interface Actions {
  annotate_search_results: AnnotateAction;
  annotate_local_search_results: AnnotateAction;
}
