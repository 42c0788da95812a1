/** What features add to the selector. `entry/` has the tables. */
import type { ComponentChildren, VNode } from 'preact';
import type { Claims } from '../../../core/claims.ts';
import type { ClaimsAsking } from '../../asking.ts';
import type { CardView } from '../../card.ts';
import type { ChannelName, SelectorView } from '../../channels.ts';
import type { DisclosureProps } from './Disclosure.tsx';

/** How far a card is from being sent. */
export interface Step {
  ready: boolean;
  /** What the main button does until then, which gives the site nothing. */
  preparation?: {
    label: string;
    /** The id of a form in which Enter presses the button. */
    form: string;
    /** Absent until the user has given what it needs. */
    run?: () => Promise<unknown>;
  };
}

export interface StepProps {
  id: string;
  asking: ClaimsAsking;
  card: CardView;
  claims: Claims;
  onStep: (step: Step) => void;
  /** What will be sent. */
  children: ComponentChildren;
}

/** For a kind of card that is not ready to be sent as soon as it is chosen. */
export interface CardStep {
  Panel: (props: StepProps) => VNode | null;
  /** Called if a card of this kind does not fit the request. */
  whenUnfit?: () => Promise<unknown>;
}

/** By kind of card. */
export type CardSteps = Partial<Record<string, CardStep>>;

/** For a form, which lists its values and takes them in a way of its own. Enter confirms it. */
export interface Answering {
  disclose: (props: DisclosureProps) => VNode | undefined;
  send: (cardId: string, claims: Claims) => Promise<unknown>;
  cancel?: () => void;
}

export interface PanelProps<View> {
  id: string;
  view: View;
  query: string;
  onSearch: (query: string) => void;
  steps: CardSteps;
}

/** Each draws the whole selector for the requests of one channel. */
export type Panels<Names extends ChannelName = ChannelName> = {
  [Name in Names]: (props: PanelProps<SelectorView<Name>>) => VNode;
};
