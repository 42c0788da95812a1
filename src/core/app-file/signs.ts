/** How an app file is told from other files. */

/** An object, perhaps after a comment, with a member that only an app file has. */
export const APP_START = /^\s*[{/][^]*"([\w-]+:)?(appId|appJS|serviceURL)"\s*:/i;

export const APP_NAME = /\.app( ?\(\d+\))?\.json$/i;
