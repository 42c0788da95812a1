/** Sites hide a select or a radio button behind something of their own, which the user sees instead. */
import type { Found } from './describe.ts';

const WIDGET =
  '[role=combobox], [role=listbox], [aria-haspopup], .select2-container, .chosen-container, ' +
  '.choices__inner, .nice-select, .selectize-control, .ts-wrapper, .dropdown-toggle';

/** A transparent select that lies over the text which shows its choice. */
function isUnder(select: Element, other: Element): boolean {
  const [own, box] = [select.getBoundingClientRect(), other.getBoundingClientRect()];
  const [x, y] = [box.left + box.width / 2, box.top + box.height / 2];
  return (
    other.textContent.trim() !== '' &&
    x > own.left &&
    x < own.right &&
    y > own.top &&
    y < own.bottom
  );
}

function widgetsFor(select: Element): Element[] {
  const widgets: Element[] = [];
  // The widget is right beside the select, or beside a wrapper that holds nothing else.
  let inner = select;
  for (let level = 0; level < 3 && inner.parentElement; level++) {
    const beside = [inner.nextElementSibling, inner.previousElementSibling].filter(
      (one) => one !== null,
    );
    for (const one of beside.filter((other) => !other.matches('select, :has(select)'))) {
      const widget = one.matches(WIDGET) ? one : one.querySelector(WIDGET);
      if (widget && (widget === one || !one.querySelector('label'))) widgets.push(widget);
      else if (level === 0 && isUnder(select, one)) widgets.push(one);
    }
    inner = inner.parentElement;
    if (inner.childElementCount > 3 || inner.querySelectorAll('input, select, textarea').length > 1)
      break;
    if (inner.matches(WIDGET)) widgets.push(inner);
  }
  return widgets;
}

export function standInsFor({ field, control, choices }: Found): Element[] {
  if (field.type === 'select') return widgetsFor(control);
  if (field.type !== 'radio') return [];
  return choices.flatMap((radio) => [radio, ...((radio as HTMLInputElement).labels ?? [])]);
}
