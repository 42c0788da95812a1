/** The texts that tell a person what a field is for. */
import { LONGEST_TEXT } from '../field.ts';
import { isText, textOf, type Control, type Stop } from './outline.ts';

/** How many pieces of text on each side of a field may be its caption. */
const REACH = 6;

/** Badges, errors and a drop-down's prompt. */
const NO_CAPTION =
  /^\P{L}*((this )?(field is )?(required|mandatory|optional)( field)?|(please )?(select|choose)|pflichtfeld|(campo |champ )?(obligatorio|obbligatorio|obrigatório|obligatoire)|facultatif|opcional|必須|任意)\P{L}*$/iu;

export function tidy(text: string | null | undefined): string {
  return (text ?? '').replace(/\s+/g, ' ').trim().slice(0, LONGEST_TEXT);
}

export function labelledBy(element: Element): string {
  const root = element.getRootNode() as Document | ShadowRoot;
  const ids = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const labels = ids.flatMap((id) => root.getElementById(id) ?? []);
  return tidy(labels.map(textOf).join(' '));
}

/** Each control's labels. Asking every control for its `labels` would search the page each time. */
export function labelsIn(stops: Stop[]): Map<Element, string> {
  const labels = new Map<Element, string>();
  for (const holder of new Set(stops.map((stop) => stop.holder))) {
    const control = holder?.localName === 'label' && (holder as HTMLLabelElement).control;
    if (control && !labels.has(control)) labels.set(control, tidy(textOf(holder)));
  }
  return labels;
}

export function legendOf(group: Element | undefined): string {
  if (!group) return '';
  const legend = group.querySelector(':scope > legend, :scope > * > legend');
  return tidy(legend ? textOf(legend) : labelledBy(group) || group.getAttribute('aria-label'));
}

interface Beside {
  text: string;
  /** The depth of the deepest element that holds both the text and the field. */
  closeness: number;
  stop: Stop;
}

/** The texts on one side of a field that are no closer to the next field on that side. */
function textsBeside(stops: Stop[], at: number, step: 1 | -1): Beside[] {
  const jointTo = (index: number): number => stops[step > 0 ? index : index + 1]?.joint ?? -1;
  const found: Beside[] = [];
  let closeness = Infinity;
  let index = at + step;
  for (let stop = stops[index]; stop && isText(stop.node); stop = stops[(index += step)]) {
    if (found.length === REACH) return found;
    closeness = Math.min(closeness, jointTo(index));
    found.push({ text: tidy(stop.node.data), closeness, stop });
  }
  if (!stops[index]) return found;
  // Where a text is as close to both fields, it belongs to the one after it.
  const shared = Math.min(closeness, jointTo(index));
  const own = found.filter((one) => one.closeness > shared);
  if (step > 0) return own;
  return found.filter((one, place) => {
    const between = found.slice(place).map(({ stop }) => stop.joint);
    return own.includes(one) || Math.min(...between) <= one.closeness;
  });
}

function isCaption({ text, stop: { node, holder } }: Beside, control: Control): boolean {
  const owner = holder?.localName === 'label' && (holder as HTMLLabelElement).control;
  // A label that points at a hidden twin of the field is still the field's.
  if (owner && owner !== control && owner.getClientRects().length > 0) return false;
  if (holder?.localName === 'button' || !/[\p{L}〒]/u.test(text)) return false;
  if (NO_CAPTION.test(text)) return false;
  const parent = node.parentElement;
  return !parent?.closest('[role=alert], [role=option], a') && parent?.checkVisibility() !== false;
}

/** What stands beside the field at `stops[at]`. A caption may follow its field, in a box with it. */
export function besideField(stops: Stop[], at: number): { nearby: string; shownCode: string } {
  const control = stops[at]?.node as Control;
  const [before, after] = [textsBeside(stops, at, -1), textsBeside(stops, at, 1)];
  const closest = (texts: Beside[]): Beside | undefined => {
    const captions = texts.filter((one) => isCaption(one, control));
    const level = captions.filter(({ closeness }) => closeness === captions[0]?.closeness);
    return captions.find(({ stop }) => stop.holder?.localName === 'label') ?? level[0];
  };
  const [first, second] = [closest(before), closest(after)];
  const rank = (one: Beside | undefined): number =>
    one ? one.closeness + (one.stop.holder?.localName === 'label' ? 3 : 0) : -1;
  const chosen = rank(second) > rank(first) + 1 || !first ? second : first;
  const { holder } = chosen?.stop ?? {};
  const codes = before.slice(0, 2).map(({ text }) => /\+ ?\d{1,3}(?=\)?$)/.exec(text)?.[0]);
  return {
    nearby: holder ? tidy(textOf(holder)) : (chosen?.text ?? ''),
    shownCode: codes.find(Boolean) ?? '',
  };
}
