import type { VNode } from 'preact';
import { listOf } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import { PreviewForm, type PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import { Facts } from '../../platform/ui/kit/Facts.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { addedHosts, overridden, toEngine } from '../definitions.ts';
import type { EnginesPreview } from '../messages.ts';
import { BadSelectors } from './BadSelectors.tsx';

export function EnginesImport(props: PreviewProps<EnginesPreview>): VNode {
  const { file, preview } = props;
  const { name, definitions, subscribes, replaces } = preview;
  const hosts = addedHosts(definitions);
  const overrides = overridden(definitions);

  async function save(job: string): Promise<string> {
    await ask('import.engines', { job, file, hosts });
    return `“${name}” is on. You can switch it off or remove it in Settings, under Search engines.`;
  }

  const facts = [
    { label: 'Search engines', text: listOf(definitions.map((one) => toEngine(one).name)) },
    { label: 'In place of the built-in', text: listOf(overrides) },
    {
      label: 'Updates',
      text: subscribes ? 'Every six hours. An update that adds a host waits for you.' : '',
    },
    {
      label: 'Replaces',
      text: replaces
        ? `The definitions that came from this ${subscribes ? 'address' : 'file name'}`
        : '',
    },
  ];
  return (
    <PreviewForm {...props} save={save} confirmLabel={subscribes ? 'Subscribe' : 'Add engines'}>
      <Facts values={facts.filter(({ text }) => text)} />
      {hosts.length > 0 ? (
        <Notice tone="warning">
          <span>
            Your notes will also show on <b>{listOf(hosts)}</b>. A site that shows notes cannot read
            them, but it can tell which addresses have one.
          </span>
        </Notice>
      ) : (
        <p class="muted">Your notes will show on no new site.</p>
      )}
      <BadSelectors definitions={definitions} />
    </PreviewForm>
  );
}
