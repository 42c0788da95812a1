/** What runs on a search engine's pages. */
import { startListNotes } from '../lists/page/start.ts';

// A host that the user has added can fit one of the manifest's patterns as well.
const STARTED = Symbol.for('cardcase.search');
if (!(STARTED in globalThis)) {
  Object.assign(globalThis, { [STARTED]: true });
  startListNotes();
}
