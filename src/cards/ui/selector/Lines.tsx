import type { ComponentChildren, VNode } from 'preact';

interface Props {
  title: string;
  lines: { label: string; text: string }[];
  /** A remark below them. */
  children?: ComponentChildren;
}

/** Values that the user cannot leave out. */
export function Lines({ title, lines, children }: Props): VNode {
  return (
    <section class="stack">
      <h2>{title}</h2>
      <ul class="panel claims">
        {lines.map(({ label, text }, index) => (
          <li key={index} class="claim">
            <bdi class="muted">{label}</bdi>
            <bdi class="claim-value">{text}</bdi>
          </li>
        ))}
        {children && <li class="muted small">{children}</li>}
      </ul>
    </section>
  );
}
