import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Stage } from '../../../core/job.ts';
import { onWorkerEvent } from '../../messages/events.ts';

interface Props {
  job: string;
  name: string;
  onCancel: () => void;
}

const verbs: Record<Stage, string> = {
  downloading: 'Downloading',
  reading: 'Reading',
  saving: 'Saving',
};

export function Progress({ job, name, onCancel }: Props): VNode {
  const [report, setReport] = useState<{ stage: Stage; done: number }>();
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
        {verbs[report?.stage ?? 'reading']} <bdi>{name}</bdi>…
        <progress key={!report} value={report?.done} />
      </label>
      <button class="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}
