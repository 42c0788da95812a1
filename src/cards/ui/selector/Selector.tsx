import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useQuery } from '../../../platform/ui/ask.ts';
import { FailureNotice } from '../../../platform/ui/kit/Notice.tsx';
import type { ChannelName, SelectorView } from '../../channels.ts';
import type { CardSteps, PanelProps, Panels } from './panels.ts';

function panelFor<Name extends ChannelName>(
  panels: Panels,
  channel: Name,
  props: PanelProps<SelectorView<Name>>,
): VNode {
  const Panel: (props: PanelProps<SelectorView<Name>>) => VNode = panels[channel];
  return <Panel {...props} />;
}

export function Selector({ panels, steps }: { panels: Panels; steps: CardSteps }): VNode {
  const id = location.hash.slice(1);
  const [query, onSearch] = useState('');
  const { value: view, failure } = useQuery('selector.view', { id, query }, 'cards', 'vault');
  if (view) return panelFor(panels, view.asking.channel, { id, view, query, onSearch, steps });
  return (
    <main class="stack">
      <FailureNotice failure={failure} />
    </main>
  );
}
