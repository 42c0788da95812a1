import { structuredPatch } from 'diff';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AppCode } from '../../core/app-file/app-file.ts';
import { saveFile } from '../../platform/ui/save-file.ts';

/** More than this takes seconds to lay out, and nobody reads it in a box. */
const SHOWN_CHARS = 200_000;

/** Marks that reorder text could make code look like a comment, so they are spelt out. */
function visible(text: string): string {
  return text.replace(
    /\p{Bidi_Control}|[\u2028\u2029]|\r(?!\n|$)/gu,
    (mark) => `⟨U+${mark.charCodeAt(0).toString(16).toUpperCase()}⟩`,
  );
}

function changedLines(old: string, fresh: string): string[] | undefined {
  const patch = structuredPatch('', '', `${old}\n`, `${fresh}\n`, '', '', { timeout: 1000 });
  return patch?.hunks.flatMap(({ newStart, lines }) => [`@ line ${newStart}`, ...lines]);
}

interface PartProps {
  title: string;
  text: string;
  old?: string;
  /** Whether it is open only when it has changed. */
  folded?: boolean;
}

function Part({ title, text, old, folded }: PartProps): VNode | null {
  const changes = useMemo(
    () =>
      old !== undefined && old.length + text.length < SHOWN_CHARS
        ? changedLines(old, text)
        : undefined,
    [old, text],
  );
  if (!text && !old) return null;
  const state = old === undefined ? '' : old === text ? ' (unchanged)' : ' (changed)';
  return (
    <details open={old === undefined ? !folded : old !== text}>
      <summary>{title + state}</summary>
      <pre class="scroll code" role="group" aria-label={title} tabIndex={0}>
        {changes?.length
          ? changes.map((line, index) => {
              const Line = ({ '+': 'ins', '-': 'del' } as const)[line.charAt(0)] ?? 'span';
              return <Line key={index}>{visible(line)}</Line>;
            })
          : visible(text.slice(0, SHOWN_CHARS))}
      </pre>
      {text.length > SHOWN_CHARS && (
        <button
          type="button"
          class="button quiet"
          onClick={() => saveFile(`${title}.txt`, new Blob([text]))}
        >
          This is only its start. Save all of it
        </button>
      )}
    </details>
  );
}

function dataText({ params, datasets }: AppCode): string {
  return [...params, ...datasets]
    .map(([name, value]) => `${name}: ${JSON.stringify(value, null, 1)}`)
    .join('\n');
}

/** With `old`, what has changed since. */
export function Code({ code, old }: { code: AppCode; old?: AppCode }): VNode {
  const [data, oldData] = useMemo(() => [dataText(code), old && dataText(old)], [code, old]);
  return (
    <>
      <Part title="Code" text={code.appJS} old={old?.appJS} />
      <Part title="Lifecycle handlers" text={code.eventHandlerJS} old={old?.eventHandlerJS} />
      <Part title="Parameters and datasets" text={data} old={oldData} folded />
    </>
  );
}
