import type { VNode } from 'preact';
import { ask, useAction, useQuery } from '../../platform/ui/ask.ts';
import { FirstList } from '../../lists/ui/FirstList.tsx';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { ReturningUser } from '../../sync/ui/ReturningUser.tsx';

interface Props {
  hasCard: boolean;
  onNewCard: () => void;
  importer: Importer;
}

export function Welcome({ hasCard, onNewCard, importer }: Props): VNode | null {
  const { value: open } = useQuery('welcome.isOpen', {}, 'settings');
  const { value: apps } = useQuery('apps.list', {}, 'apps');
  const action = useAction();
  if (!open || !apps) return null;

  return (
    <section class="panel stack welcome" aria-labelledby="welcome">
      <div class="row">
        <h2 id="welcome" class="grow">
          Welcome to Cardcase
        </h2>
        <button class="button quiet" onClick={() => action.run(() => ask('welcome.dismiss', {}))}>
          Hide this
        </button>
      </div>
      <p class="muted">
        Cardcase keeps who you are on your side of the web. It has no account and no server:
        everything stays in this browser, unless you sync it to a place of your own.
      </p>
      <ol>
        <li>
          <h3>Give sites only what they need</h3>
          <p>
            Keep your details on cards. When a site asks for one, you pick the card and see each
            value before it is sent.
          </p>
          {hasCard ? (
            <p class="done">✓ You have a card</p>
          ) : (
            <button class="button primary" onClick={onNewCard}>
              Make your first card
            </button>
          )}
        </li>
        <FirstList apps={apps} importer={importer} />
        <li>
          <h3>Decide site by site</h3>
          <p>
            The toolbar button switches each list and app on or off for the site you are on. Pin it
            from the browser’s extensions menu to keep it at hand.
          </p>
        </li>
      </ol>
      <ReturningUser onFile={importer.open} />
    </section>
  );
}
