import type { VNode } from 'preact';
import type { Damage } from '../../schema.ts';
import { openManager } from '../open-manager.ts';
import { ask } from '../ask.ts';
import { Notice } from '../kit/Notice.tsx';

const ofCards: Record<Damage['cards'], string> = {
  unharmed: 'Some of Cardcase’s files in this browser were damaged. Your cards were not affected.',
  recovered:
    'Cardcase’s data in this browser was damaged. Your cards were recovered from a second copy.',
  lost: 'Cardcase’s data in this browser was damaged, and cards were lost. Restore a backup to bring them back, with your identity at each site.',
};

function ofApps({ cards, appsLost }: Damage): string {
  if (!appsLost) return '';
  return cards === 'lost'
    ? 'Any lists and apps were lost with them.'
    : 'Lists and apps were lost. Restore a backup, or add them again.';
}

/** The popup has no file input, because Firefox closes it when a file picker opens. */
function pickBackup(): void {
  const input = document.querySelector<HTMLInputElement>('header input[type=file]');
  if (input) input.click();
  else openManager();
}

export function DamageNotice({ damage }: { damage: Damage }): VNode {
  const needsBackup = damage.cards === 'lost' || damage.appsLost;
  return (
    <Notice tone={damage.cards === 'lost' ? 'error' : 'warning'}>
      <div class="stack grow">
        <p>
          {ofCards[damage.cards]} {ofApps(damage)}
        </p>
        <div class="row wrap">
          {needsBackup && (
            <button class="button primary" onClick={pickBackup}>
              Restore a backup
            </button>
          )}
          <button class="button" onClick={() => void ask('vault.forgetDamage', {})}>
            Dismiss
          </button>
        </div>
      </div>
    </Notice>
  );
}
