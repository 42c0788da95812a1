import type { VNode } from 'preact';

export function Brand(): VNode {
  return (
    <span class="brand">
      <img src="/icons/icon.svg" width="24" height="24" alt="" />
      Cardcase
    </span>
  );
}
