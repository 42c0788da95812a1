import type { VNode } from 'preact';
import type { CardView } from '../../cards/card.ts';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import { Switch } from '../../platform/ui/kit/Switch.tsx';

/** On a card's page. It is there before sync is on, so that a card need never leave. */
export function DeviceOnly({ card: { id, name } }: { card: CardView }): VNode | null {
  const { value } = useQuery('sync.card', { id }, 'cards');
  const { value: isOn } = useQuery('sync.isOn', {}, 'sync');
  if (!value) return null;
  if (value.reason) return isOn ? <p class="muted small">Not synced. {value.reason}</p> : null;
  return (
    <>
      <Switch
        label="Keep on this device only"
        of={name}
        on={value.deviceOnly}
        save={(deviceOnly) => ask('sync.keepHere', { id, deviceOnly })}
      />
      <p class="muted small">
        {isOn
          ? 'Such a card is not synced. Devices that already have it move it to Recently deleted.'
          : 'Such a card stays here if you turn on sync.'}
      </p>
    </>
  );
}
