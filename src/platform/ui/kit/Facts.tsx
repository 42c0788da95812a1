import type { VNode } from 'preact';
import { claimLabel, claimText, type Claims } from '../../../core/claims.ts';
import { isAboutOthers, labelFor } from '../../../core/person.ts';

interface Fact {
  label: string;
  text: string;
}

export function claimFacts(claims: Claims): Fact[] {
  return Object.entries(claims)
    .filter(([uri]) => !isAboutOthers(uri))
    .map(([uri, value]) => {
      const own = labelFor(claims, uri);
      return { label: claimLabel(uri) + (own && ` (${own})`), text: claimText(uri, value) };
    });
}

export function Facts({ values }: { values: Fact[] }): VNode {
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
