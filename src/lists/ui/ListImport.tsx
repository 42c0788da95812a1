import type { VNode } from 'preact';
import { limits } from '../../core/limits.ts';
import type { ListAction } from '../../core/list-row.ts';
import { count } from '../../core/words.ts';
import type { PayloadOf } from '../../platform/messages/table.ts';
import { ask } from '../../platform/ui/ask.ts';
import { PreviewForm, type PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import { useChoice } from '../../platform/ui/import/choice.ts';
import { FailureNotice } from '../../platform/ui/kit/Notice.tsx';
import type { ColumnChoices } from '../format/choices.ts';
import type { ListFilePreview } from '../messages.ts';
import { ActionField } from './ActionField.tsx';
import { ColumnChoice } from './ColumnChoice.tsx';
import { ListFindings } from './ListFindings.tsx';
import { useColumnPreview } from './column-preview.ts';
import { periods } from './describe-source.ts';
import './lists.css';

type Hours = PayloadOf<'import.list'>['hours'];

const outcomes: Record<ListAction, string> = {
  note: 'Its notes now show on search results.',
  highlight: 'Its search results are now highlighted.',
  dim: 'Its search results are now dimmed.',
  hide: 'Its search results are now hidden.',
};

export function ListImport(props: PreviewProps<ListFilePreview>): VNode {
  const { file, preview } = props;
  const { earlier } = preview;
  const [name, setName] = useChoice(file, 'name', preview.name);
  const [replace, setReplace] = useChoice(file, 'replace', !earlier?.edited);
  const [hours, setHours] = useChoice<Hours>(file, 'hours', 24);
  const [action, setAction] = useChoice<ListAction>(file, 'action', earlier?.action ?? 'note');
  // The names of the columns depend on the encoding.
  const [columns, setColumns] = useChoice<ColumnChoices>(
    file,
    `columns ${preview.codePage ?? ''}`,
    {},
  );
  const read = useColumnPreview(file, preview, columns);
  const subscribing = preview.address !== undefined;
  const replaces = replace ? earlier?.id : undefined;

  async function save(job: string): Promise<string> {
    const rows = await ask('import.list', { job, file, name, replaces, hours, action, columns });
    const found = read.loading ? rows : read.preview.rowCount;
    const repeats =
      found > rows ? ` The others of the file’s ${count(found, 'row')} were repeats.` : '';
    return `“${name}” is on, with ${count(rows, 'row')}.${repeats} ${outcomes[action]}`;
  }

  return (
    <PreviewForm
      {...props}
      save={save}
      confirmLabel={replaces ? 'Replace list' : subscribing ? 'Subscribe' : 'Add list'}
    >
      <div class="fields">
        <label class="field">
          <span>List name</span>
          <input
            required
            dir="auto"
            maxLength={limits.nameChars}
            value={name}
            onInput={(event) => setName(event.currentTarget.value)}
          />
        </label>
        <ActionField value={action} onChange={setAction} />
        {subscribing && (
          <label class="field">
            <span>Fetch it again</span>
            <select
              value={hours}
              onChange={(event) => setHours(Number(event.currentTarget.value) as Hours)}
            >
              {Object.entries(periods).map(([value, label]) => (
                <option key={value} value={value}>
                  {label}
                </option>
              ))}
            </select>
          </label>
        )}
      </div>
      {read.preview.columns && (
        <ColumnChoice columns={read.preview.columns} choices={columns} onChange={setColumns} />
      )}
      <FailureNotice failure={read.failure} />
      <ListFindings preview={read.preview} loading={read.loading} />
      {earlier && (
        <label class="row">
          <input
            type="checkbox"
            checked={replace}
            onChange={(event) => setReplace(event.currentTarget.checked)}
          />
          <span>
            Replace the {count(earlier.rowCount, 'row')} of “<bdi>{earlier.name}</bdi>”, which came
            from {subscribing ? 'this address' : 'a file of this name'}
            {earlier.edited && '. Your edits to them would be lost.'}
          </span>
        </label>
      )}
    </PreviewForm>
  );
}
