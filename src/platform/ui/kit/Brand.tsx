import type { VNode } from 'preact';

export function Brand(): VNode {
  return (
    <span class="brand">
      <img src="/icons/48.png" width="24" height="24" alt="" />
      Cardcase
    </span>
  );
}
