import type { ComponentChildren, VNode } from 'preact';
import type { Failure } from '../../../core/errors.ts';

interface Props {
  tone?: 'info' | 'success' | 'warning' | 'error';
  testId?: string;
  children: ComponentChildren;
}

export function Notice({ tone = 'info', testId, children }: Props): VNode {
  return (
    <div
      class={`notice row ${tone}`}
      role={tone === 'error' ? 'alert' : 'status'}
      data-testid={testId}
    >
      {children}
    </div>
  );
}

export function FailureNotice({ failure }: { failure?: Failure }): VNode | null {
  return failure ? <Notice tone="error">{failure.message}</Notice> : null;
}
