import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { matcherFor } from '../../cards/search.ts';
import { EITHER_WAY, type DateOrder } from '../../core/birth-date.ts';
import { count } from '../../core/words.ts';
import { ask } from '../../platform/ui/ask.ts';
import { useChoice } from '../../platform/ui/import/choice.ts';
import { PreviewForm, type PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import { SearchField } from '../../platform/ui/kit/fields.tsx';
import { goTo } from '../../platform/ui/route.ts';
import type { ContactRow, ContactsPreview } from '../messages.ts';
import { ContactChoice } from './ContactChoice.tsx';
import { DateOrderField, LeftOut } from './LeftOut.tsx';
import './contacts.css';

const PAGE_ROWS = 100;
const SEARCH_FROM_ROWS = 3;

type Numbered = ContactRow & { index: number };

export function ContactsImport(props: PreviewProps<ContactsPreview>): VNode {
  const { file, preview } = props;
  const [query, setQuery] = useChoice(file, 'query', '');
  const [most, setMost] = useState(PAGE_ROWS);
  const [dateOrder, setDateOrder] = useChoice<DateOrder | undefined>(file, 'dates', undefined);
  // Until the user ticks for themselves, the ticks follow the search.
  const [ticks, setTicks] = useChoice<number[] | undefined>(
    file,
    `ticks of ${preview.contacts.length}`,
    undefined,
  );

  const rows = useMemo(
    () =>
      preview.contacts.map((row, index): Numbered => {
        const leftOut = row.leftOut.filter((what) => !dateOrder || what !== EITHER_WAY);
        return { ...row, leftOut, index };
      }),
    [preview, dateOrder],
  );
  const found = useMemo(() => {
    const matches = matcherFor(query);
    return rows.filter(({ name, values }) => matches([name, ...values]));
  }, [rows, query]);
  const indexes = (some: Numbered[]): number[] => some.map(({ index }) => index);
  const chosen = ticks ?? indexes(found.filter(({ known }) => !known));
  const ticked = new Set(chosen);

  async function save(job: string): Promise<string> {
    const { made, lostPhotos } = await ask('import.contacts', { job, file, chosen, dateOrder });
    goTo('cards');
    const lost = lostPhotos > 0 ? ` ${count(lostPhotos, 'photo')} could not be read.` : '';
    return made > 0 ? `Added ${count(made, 'card')}.${lost}` : 'No new cards were added.';
  }

  return (
    <PreviewForm {...props} save={save} confirmLabel={`Add ${count(chosen.length, 'card')}`}>
      <p class="muted">
        Each ticked contact becomes a personal card with the values shown.
        {!ticks && rows.length > PAGE_ROWS && ' Search to add only the ones that you find.'}
      </p>
      {rows.length >= SEARCH_FROM_ROWS && (
        // Enter in the search would otherwise import whatever is ticked.
        <div class="row" onKeyDown={(event) => isEnterInField(event) && event.preventDefault()}>
          <SearchField label="Search contacts" value={query} onChange={setQuery} />
          <span class="muted contact-count" role="status">
            {query.trim() && `${found.length.toLocaleString('en')} of `}
            {count(rows.length, 'contact')}
          </span>
          <button
            type="button"
            class="button quiet"
            onClick={() => setTicks(chosen.length === 0 ? indexes(found) : [])}
          >
            {chosen.length === 0 ? 'Tick all' : 'Untick all'}
          </button>
        </div>
      )}
      <div class="scroll">
        {found.slice(0, most).map((row) => (
          <ContactChoice
            key={row.index}
            row={row}
            ticked={ticked.has(row.index)}
            onChange={(on) =>
              setTicks(on ? [...chosen, row.index] : chosen.filter((one) => one !== row.index))
            }
          />
        ))}
        {found.length === 0 && <p class="empty">No contact matches.</p>}
        {found.length > most && (
          <button type="button" class="button quiet" onClick={() => setMost(most * 5)}>
            Show more ({(found.length - most).toLocaleString('en')})
          </button>
        )}
      </div>
      {preview.contacts.some(({ leftOut }) => leftOut.includes(EITHER_WAY)) && (
        <DateOrderField value={dateOrder} onChange={setDateOrder} />
      )}
      <LeftOut ofFile={preview.leftOut} rows={rows.filter(({ index }) => ticked.has(index))} />
    </PreviewForm>
  );
}

function isEnterInField({ key, target }: KeyboardEvent): boolean {
  return key === 'Enter' && target instanceof HTMLInputElement;
}
