import type { VNode } from 'preact';

export function Facts({ values }: { values: { label: string; text: string }[] }): VNode {
  return (
    <dl class="facts">
      {values.map(({ label, text }, index) => (
        <div key={index}>
          <dt dir="auto">{label}</dt>
          <dd>
            <bdi>{text}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}
