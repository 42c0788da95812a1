import { viewOf } from '../../cards/registry.ts';
import { announce } from '../announce.ts';
import type { HandlersOf } from '../gate.ts';
import type { Services } from '../services.ts';

export function cardHandlers({ registry }: Services): HandlersOf<'cards'> {
  return {
    async 'cards.list'() {
      const { entries, damaged } = await registry.list();
      return { cards: entries.map(viewOf), damaged };
    },
    async 'cards.create'({ draft }) {
      const [id = ''] = await registry.create([draft]);
      announce('cards');
      return id;
    },
    async 'cards.edit'({ id, revision, draft }) {
      await registry.edit(id, revision, draft);
      announce('cards');
    },
    async 'cards.setRemoved'({ id, removed }) {
      await registry.setRemoved(id, removed);
      announce('cards');
    },
  };
}
