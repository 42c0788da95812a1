import type { VNode } from 'preact';
import { claimText } from '../../core/claims.ts';
import { count } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import { PreviewForm, type PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import { useChoice } from '../../platform/ui/import/choice.ts';
import { goTo } from '../../platform/ui/route.ts';
import type { ContactsPreview } from '../messages.ts';

export function ContactsImport(props: PreviewProps<ContactsPreview>): VNode {
  const { contacts } = props.preview;
  const [ticks, setTicks] = useChoice(
    props.file,
    `ticks of ${contacts.length}`,
    contacts.map(({ known }) => !known),
  );
  const chosen = ticks.flatMap((ticked, index) => (ticked ? [index] : []));

  async function save(job: string): Promise<string> {
    const made = await ask('import.contacts', { job, file: props.file, chosen });
    goTo('cards');
    return made > 0 ? `Added ${count(made, 'card')}.` : 'No new cards were added.';
  }

  return (
    <PreviewForm {...props} save={save} confirmLabel={`Add ${count(chosen.length, 'card')}`}>
      <div class="row">
        <p class="grow muted">Each ticked contact becomes a personal card with the values shown.</p>
        {contacts.length > 2 && (
          <button
            type="button"
            class="button quiet"
            onClick={() => setTicks(ticks.map(() => chosen.length === 0))}
          >
            {chosen.length === 0 ? 'Tick all' : 'Untick all'}
          </button>
        )}
      </div>
      <div class="scroll">
        {contacts.map(({ name, claims, known }, index) => (
          <label key={index} class="row contact">
            <input
              type="checkbox"
              checked={ticks[index]}
              onChange={(event) => setTicks(ticks.with(index, event.currentTarget.checked))}
            />
            <span class="grow">
              <b dir="auto">{name}</b> {known && '(you have this card already)'}
              <br />
              <span class="muted">
                {Object.entries(claims)
                  .map(([uri, value]) => claimText(uri, value))
                  .join(' · ')}
              </span>
            </span>
          </label>
        ))}
      </div>
    </PreviewForm>
  );
}
