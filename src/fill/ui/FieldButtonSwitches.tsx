import type { VNode } from 'preact';
import { ask, useQuery } from '../../platform/ui/ask.ts';
import { Switch } from '../../platform/ui/kit/Switch.tsx';

/** For the popup. */
export function FieldButtonAtSite({ origin }: { origin: string }): VNode | null {
  const { value } = useQuery('fill.button', {}, 'settings');
  if (!value?.isOn) return null;
  return (
    <Switch
      label="Show the fill button in this site’s fields"
      of="Form fill"
      on={!value.off.includes(origin)}
      save={(on) => ask('fill.setButton', { origin, on })}
    />
  );
}

/** For Settings. */
export function FieldButtonPanel(): VNode | null {
  const { value } = useQuery('fill.button', {}, 'settings');
  if (!value) return null;
  return (
    <section class="panel stack">
      <h2>Form fill</h2>
      <p class="muted">
        A small button in an address or contact field opens the selector. To switch it off for one
        site, open the popup there.
      </p>
      <Switch
        label="Show the fill button in fields"
        of="Form fill"
        on={value.isOn}
        save={(on) => ask('fill.setButton', { on })}
      />
      {value.isOn &&
        value.off.map((origin) => (
          <Switch
            key={origin}
            label={origin}
            of="Fill button"
            on={false}
            save={(on) => ask('fill.setButton', { origin, on })}
          />
        ))}
    </section>
  );
}
