import type { VNode } from 'preact';
import { CardFace } from '../../cards/ui/CardFace.tsx';
import { count, listOf } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import { PasswordImport } from '../../platform/ui/import/PasswordImport.tsx';
import { PreviewForm, type PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import { claimFacts, Facts } from '../../platform/ui/kit/Facts.tsx';
import { Notice } from '../../platform/ui/kit/Notice.tsx';
import { goTo } from '../../platform/ui/route.ts';
import { ALL_HERE, effects } from '../../platform/ui/import/changes.ts';
import type { InfoCardFindings } from '../import.ts';
import type { InfoCardPreview } from '../messages.ts';

function leftOut(locked: string[]): string {
  if (locked.length === 0) return '';
  return `Left out, as locked with a PIN: ${listOf(locked)}. Remove the PIN in CardSpace and export again.`;
}

function Findings({ cards, locked }: InfoCardFindings): VNode {
  return (
    <>
      {locked.length > 0 && <Notice tone="warning">{leftOut(locked)}</Notice>}
      {cards.map(({ card, effect, warnings }) => (
        <div key={card.id} class="card-page">
          <div class="stack">
            <CardFace card={card} />
            <p class="muted">{effects[effect]}</p>
          </div>
          <div class="stack">
            {warnings.length > 0 && <Notice tone="warning">{warnings.join(' ')}</Notice>}
            {card.details?.notes.map((note) => (
              <p key={note}>{note}</p>
            ))}
            <Facts values={card.details?.values ?? claimFacts(card.claims)} />
          </div>
        </div>
      ))}
    </>
  );
}

export function InfoCardImport({ importer, file, preview }: PreviewProps<InfoCardPreview>): VNode {
  const { findings } = preview;
  async function save(job: string, password = ''): Promise<string> {
    const { changed, locked } = await ask('import.infocards', { job, file, password });
    goTo('cards');
    if (changed + locked.length === 0) return ALL_HERE;
    return `Added or updated ${count(changed, 'card')}. ${leftOut(locked)}`.trim();
  }
  return findings ? (
    <PreviewForm
      importer={importer}
      file={file}
      preview={{}}
      save={save}
      confirmLabel={`Import ${count(findings.cards.length, 'card')}`}
    >
      <Findings {...findings} />
    </PreviewForm>
  ) : (
    <PasswordImport
      importer={importer}
      file={file}
      verb="Import"
      confirmLabel="Import cards"
      fieldLabel="The file’s password"
      look={(job, password) => ask('import.previewInfocards', { job, file, password })}
      show={(found) => <Findings {...found} />}
      save={async (job, password) => ({ message: await save(job, password) })}
    >
      <Notice tone="warning">
        A .crds file’s encryption is weak beside Cardcase’s own backup. Once your cards are here,
        make a backup and delete this file.
      </Notice>
    </PasswordImport>
  );
}
