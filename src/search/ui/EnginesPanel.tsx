import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { listOf } from '../../core/words.ts';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import { AddFromWeb } from '../../platform/ui/import/AddFromWeb.tsx';
import type { Importer } from '../../platform/ui/import/importer.ts';
import { Dialog } from '../../platform/ui/kit/Dialog.tsx';
import { Form } from '../../platform/ui/kit/Form.tsx';
import { TextField } from '../../platform/ui/kit/fields.tsx';
import type { OfferUndo } from '../../platform/ui/kit/undo.tsx';
import { saveFile } from '../../platform/ui/save-file.ts';
import { idOf } from '../definitions.ts';
import { builtInEngines } from '../engines/index.ts';
import { EngineRow } from './EngineRow.tsx';

function SearxngForm({ onClose }: { onClose: () => void }): VNode {
  const [address, setAddress] = useState('');
  const add = (): Promise<void> => ask('engines.addSearxng', { address }).then(onClose);
  return (
    <Form submitLabel="Add" submit={add} onCancel={onClose}>
      <TextField
        label="Address of the instance"
        required
        placeholder="searx.example"
        value={address}
        onChange={setAddress}
      />
      <p class="muted">
        Your notes will show on its results. The site cannot read them, but it can tell which
        addresses have one.
      </p>
    </Form>
  );
}

function saveBuiltIn(): void {
  const json = JSON.stringify(
    { cardcaseEngines: 1, name: 'My engines', engines: builtInEngines },
    null,
    2,
  );
  saveFile('built-in.engines.json', new Blob([json], { type: 'application/json' }));
}

interface Props {
  importer: Importer;
  offerUndo: OfferUndo;
}

export function EnginesPanel({ importer, offerUndo }: Props): VNode {
  const { value: sets = [] } = useQuery('engines.list', {}, 'engines');
  const [adding, setAdding] = useState<'searxng' | 'subscription'>();
  const close = (): void => setAdding(undefined);
  return (
    <section class="panel stack" aria-labelledby="engines-title">
      <h2 id="engines-title">Search engines</h2>
      <p class="muted">
        Your notes show on {listOf(builtInEngines.map(({ name }) => name))}. To add an engine, or to
        mend one whose pages have changed, import a file of definitions or subscribe to one.
      </p>
      {sets.map((set) => (
        <EngineRow key={idOf(set.source)} set={set} offerUndo={offerUndo} />
      ))}
      <div class="row wrap">
        <button class="button" onClick={() => setAdding('searxng')}>
          Add a SearXNG instance
        </button>
        <button class="button" onClick={() => setAdding('subscription')}>
          Subscribe to definitions
        </button>
        <button class="button quiet" onClick={saveBuiltIn}>
          Save the built-in definitions
        </button>
      </div>
      {adding === 'searxng' && (
        <Dialog title="Add a SearXNG instance" onClose={close}>
          <SearxngForm onClose={close} />
        </Dialog>
      )}
      {adding === 'subscription' && (
        <Dialog title="Subscribe to definitions" onClose={close}>
          <AddFromWeb importer={importer} options={[]} onClose={close} />
        </Dialog>
      )}
    </section>
  );
}
