/** A search engine, as data. Selectors rely on tags, ids and roles where they can. */
export interface Engine {
  name: string;
  /** A leading `*.` takes in subdomains. */
  hosts: string[];
  /** Where the content script loads. Wider than `resultPath` if results come by soft navigation. */
  loadPath: string;
  /** Tested against the path and query of the page. */
  resultPath: RegExp;
  /** The title link of each organic result. */
  links: string;
  /** No link inside these is a result. */
  ads: string;
  /** Nor inside these: sitelinks, "people also ask" and other modules. */
  modules?: string;
  /** The result around a link. Where it is missing, the result is found by its shape. */
  result: string;
  /** The title block around a link. Notes go after it, or else at the end of the result. */
  header?: string;
}
