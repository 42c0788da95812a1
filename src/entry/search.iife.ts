/** What runs on a search engine's pages. */
import { startListNotes } from '../lists/page/start.ts';

startListNotes();
