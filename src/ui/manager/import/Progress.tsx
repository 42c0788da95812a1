import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { onWorkerEvent } from '../../../messages/events.ts';

interface Props {
  job: string;
  name: string;
  onCancel: () => void;
}

export function Progress({ job, name, onCancel }: Props): VNode {
  const [report, setReport] = useState<{ stage: string; done: number }>();
  useEffect(
    () =>
      onWorkerEvent((event) => {
        if (event.event === 'progress' && event.job === job) setReport(event);
      }),
    [job],
  );
  return (
    <div class="panel row">
      <label class="grow">
        {report?.stage === 'saving' ? 'Saving' : 'Reading'} <bdi>{name}</bdi>…
        <progress key={!report} value={report?.done} />
      </label>
      <button class="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
