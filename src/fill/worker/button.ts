/** Keeps the rules of the button at a field where every page's script can read them. */
import browser from 'webextension-polyfill';
import { createQueue } from '../../core/queue.ts';
import { announce } from '../../platform/worker/announce.ts';
import type { HandlersOf } from '../../platform/worker/gate.ts';
import { buttonRules, type ButtonChoices } from '../button-rules.ts';
import type { buttonMessages } from '../messages.ts';

const inTurn = createQueue();

async function choices(): Promise<ButtonChoices> {
  const stored = await browser.storage.local.get('fillButton').catch(() => ({}));
  const { fillButton } = stored as { fillButton?: ButtonChoices };
  return { isOn: fillButton?.isOn ?? true, off: fillButton?.off ?? [] };
}

/** With no change, it brings the rules up to this version's. */
export function saveButtonRules(
  change = (old: ButtonChoices): ButtonChoices => old,
): Promise<void> {
  return inTurn(async () => {
    await browser.storage.local.set({ fillButton: buttonRules(change(await choices())) });
  });
}

export const buttonHandlers: HandlersOf<typeof buttonMessages> = {
  'fill.button': () => inTurn(choices),
  async 'fill.setButton'({ origin, on }) {
    await saveButtonRules(({ isOn, off }) => {
      if (origin === undefined) return { isOn: on, off };
      const others = off.filter((one) => one !== origin);
      return { isOn, off: on ? others : [...others, origin] };
    });
    announce('settings');
  },
};
