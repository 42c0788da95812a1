/** Where an engine lists businesses. */
export interface LocalLayout {
  /** Something in each business that is quick to find: `:has()` over a whole page is not. */
  marker: string;
  /** The business around a marker. Default: the marker itself. */
  result?: string;
  /** Inside it, where annotations go. Default: the end of the business. */
  body?: string;
}

/** A search engine, as data. */
export interface Engine {
  name: string;
  /** A leading `*.` stands for any subdomain. */
  hosts: string[];
  /**
   * Stands in for `hosts` in the manifest where they are many, since hundreds of match patterns slow
   * the start of every page. A look-alike host then loads the script, which stops at once.
   */
  hostGlobs?: string[];
  /** Where the content script loads. Wider than `resultPath` if results come by soft navigation. */
  loadPath: string;
  /** Tested against the path and query of the page. */
  resultPath: RegExp;
  /** The title link of each organic result. */
  links: string;
  /** The same without class names, tried when `links` finds nothing. */
  linksByStructure?: string;
  /** Nothing inside these is a result. */
  ads: string;
  /** No organic result is inside these: sitelinks, "people also ask" and other modules. */
  modules?: string;
  /** The result around a link. Where it is missing, the result is found by its shape. */
  result: string;
  /** A second title link in one `result` is a result of its own, and not a link within the first. */
  sharesContainers?: true;
  /** The title block around a link. Notes go after it, or else at the end of the result. */
  header?: string;
  /** The snippet inside a result, which the classic box is placed by. Default: the result. */
  body?: string;
  local?: LocalLayout;
  /** A framework adopts the server's markup as it loads, and breaks if that has been touched. */
  hydrates?: true;
}
