import type { VNode } from 'preact';
import { ADDRESS, type CustomClaim, type Part } from './custom-claims.ts';

function text(label: string, value: string, onChange: (value: string) => void): VNode {
  return (
    <input
      aria-label={label}
      placeholder={label}
      dir="auto"
      value={value}
      onInput={(event) => onChange(event.currentTarget.value)}
    />
  );
}

function Parts({ parts, onChange }: { parts: Part[]; onChange: (parts: Part[]) => void }): VNode {
  return (
    <div class="fields">
      {parts.flatMap(([name, value], index) => [
        text('Name of the part', name, (typed) => onChange(parts.with(index, [typed, value]))),
        text(`Value of ${name || 'the part'}`, value, (typed) =>
          onChange(parts.with(index, [name, typed])),
        ),
      ])}
    </div>
  );
}

export function CustomClaims({
  claims,
  onChange,
}: {
  claims: CustomClaim[];
  onChange: (claims: CustomClaim[]) => void;
}): VNode {
  const button = (label: string, next: CustomClaim[]): VNode => (
    <button type="button" class="button quiet" onClick={() => onChange(next)}>
      {label}
    </button>
  );
  return (
    <>
      {claims.map(({ uri, value }, index) => {
        const changed = (change: Partial<CustomClaim>): CustomClaim[] =>
          claims.with(index, { uri, value, ...change });
        const parts: Part[] = typeof value === 'string' ? [['', value]] : [...value, ['', '']];
        return (
          <fieldset key={index} class="field custom-claim">
            <legend>Custom claim</legend>
            {text('Its URI, such as https://club.example/member', uri, (typed) =>
              onChange(changed({ uri: typed })),
            )}
            {typeof value === 'string' ? (
              text('Value', value, (typed) => onChange(changed({ value: typed })))
            ) : (
              <Parts parts={value} onChange={(typed) => onChange(changed({ value: typed }))} />
            )}
            <div class="row">
              {button(
                typeof value === 'string' ? 'Split into parts' : 'Add a part',
                changed({ value: parts }),
              )}
              {button('Remove claim', claims.toSpliced(index, 1))}
            </div>
          </fieldset>
        );
      })}
      <div class="row wrap">
        {button('Add a custom claim', [...claims, { uri: '', value: '' }])}
        {button('Add a whole address', [...claims, ADDRESS])}
      </div>
    </>
  );
}
