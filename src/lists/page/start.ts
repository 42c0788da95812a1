/** Shows list notes on a search page. Only the notes for its results ever reach the page. */
import { onWorkerEvent } from '../../platform/messages/events.ts';
import { send } from '../../platform/messages/send.ts';
import { engineAt } from '../../search/engine-at.ts';
import { builtInEngines } from '../../search/engines/index.ts';
import { showListNotes, type LookUp } from './list-notes.ts';

export function startListNotes(): void {
  const engine = engineAt(builtInEngines, location.hostname);
  if (!engine) return;
  let stopListening: (() => void) | undefined;

  const lookUp: LookUp = (destinations, deliver) => {
    void send('notes.lookup', { destinations }).then((stored) => {
      if (!stored.ok) return;
      deliver('', stored.value.notes);
      // Only now: no event matters before the first answer, and listening sooner delays the page.
      stopListening ??= onWorkerEvent(({ event }) => {
        if (event === 'changed') notes.refresh();
        return event === 'layout.isUnrecognised' && notes.isUnrecognised();
      });
      for (const id of stored.value.services) {
        void send('notes.askService', { id, destinations }).then((remote) => {
          if (remote.ok) deliver(id, remote.value);
        });
      }
    });
  };

  const notes = showListNotes(engine, lookUp);
  // A page in the back/forward cache hears no events.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) notes.refresh();
  });
}
