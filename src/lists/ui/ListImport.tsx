import type { VNode } from 'preact';
import { limits } from '../../core/limits.ts';
import { count } from '../../core/words.ts';
import type { PayloadOf } from '../../platform/messages/table.ts';
import { ask } from '../../platform/ui/ask.ts';
import { PreviewForm, type PreviewProps } from '../../platform/ui/import/PreviewForm.tsx';
import { useChoice } from '../../platform/ui/import/choice.ts';
import type { ListFilePreview } from '../messages.ts';
import { ListFindings } from './ListFindings.tsx';
import { periods } from './describe-source.ts';

type Hours = PayloadOf<'import.list'>['hours'];

export function ListImport(props: PreviewProps<ListFilePreview>): VNode {
  const { file, preview } = props;
  const { earlier } = preview;
  const [name, setName] = useChoice(file, 'name', preview.name);
  const [replace, setReplace] = useChoice(file, 'replace', !earlier?.edited);
  const [hours, setHours] = useChoice<Hours>(file, 'hours', 24);
  const subscribing = preview.address !== undefined;
  const replaces = replace ? earlier?.id : undefined;

  async function save(job: string): Promise<string> {
    const rows = await ask('import.list', { job, file, name, replaces, hours });
    return `“${name}” is on, with ${count(rows, 'row')}. Its notes now show on search results.`;
  }

  return (
    <PreviewForm
      {...props}
      save={save}
      confirmLabel={replaces ? 'Replace list' : subscribing ? 'Subscribe' : 'Add list'}
    >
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
      <ListFindings preview={preview} />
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
