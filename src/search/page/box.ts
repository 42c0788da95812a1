/** The annotation box, in the classic Kynetx structure: div > div > ul > li. */

export type Css = Record<string, string>;

export interface BoxStyle {
  outer: Css;
  inner: Css;
  list: Css;
  item: Css;
}

/** Styles go through the CSSOM, which no page's Content Security Policy blocks. */
export function styled<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  css: Css,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [property, value] of Object.entries(css)) element.style.setProperty(property, value);
  element.append(...children);
  return element;
}

export function createBox(name: string, style: BoxStyle): { box: HTMLElement; list: HTMLElement } {
  const list = styled('ul', style.list);
  list.id = `${name}_anno_list`;
  return { box: styled('div', style.outer, styled('div', style.inner, list)), list };
}

export function addItem(list: Element, name: string, css: Css, content: Node): Element {
  const item = styled('li', css, content);
  item.className = `${name}_item`;
  list.append(item);
  return item;
}
