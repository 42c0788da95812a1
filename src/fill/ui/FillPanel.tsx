import type { VNode } from 'preact';
import type { SelectorView } from '../../cards/channels.ts';
import { ClaimsPanel } from '../../cards/ui/selector/ClaimsPanel.tsx';
import type { PanelProps } from '../../cards/ui/selector/panels.ts';
import type { Words } from '../../cards/ui/selector/words.ts';

const words: Words = {
  purpose: 'Fill this page’s form with a card.',
  asker: 'form',
  optional: 'The form will get what is ticked',
  optionalRemark: 'The site can read the values at once. The form is not submitted.',
  send: 'Fill form',
};

const NO_FIELDS =
  'No empty field here asks for something that a card holds. Hidden fields, and frames from other sites, are never filled.';

export function FillPanel(props: PanelProps<SelectorView<'fill'>>): VNode {
  const noFields = props.view.asking.request.alternatives?.length === 0;
  return (
    <ClaimsPanel {...props} words={noFields ? { ...words, nothingAsked: NO_FIELDS } : words} />
  );
}
