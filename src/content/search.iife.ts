/** Shows list notes on a search page. Only the notes for its results ever reach the page. */
import { engineAt } from '../annotate/engines/index.ts';
import { showListNotes, type LookUp } from '../annotate/list-notes.ts';
import { onWorkerEvent } from '../messages/events.ts';
import { send } from '../messages/send.ts';

const lookUp: LookUp = (destinations, deliver) => {
  void send('notes.lookup', { destinations }).then((stored) => {
    if (!stored.ok) return;
    deliver('', stored.value.notes);
    for (const id of stored.value.services) {
      void send('notes.askService', { id, destinations }).then((remote) => {
        if (remote.ok) deliver(id, remote.value);
      });
    }
  });
};

const engine = engineAt(location.hostname);
if (engine) {
  const notes = showListNotes(engine, lookUp);
  onWorkerEvent(({ event }) => {
    if (event === 'changed') notes.refresh();
    return event === 'layout.isUnrecognised' && notes.isUnrecognised();
  });
  // A page in the back/forward cache hears no events.
  addEventListener('pageshow', ({ persisted }) => {
    if (persisted) notes.refresh();
  });
}
