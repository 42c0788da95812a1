/** What rulesets use of the jQuery of their day that jQuery has since dropped. */
export function addOldJquery($K: JQueryStatic): void {
  const alias = (name: string): unknown => Reflect.get($K.fn, name);
  Object.assign($K.fn, {
    // Unlike the original, `live` hears only the elements that are there already.
    live: alias('on'),
    die: alias('off'),
    andSelf: alias('addBack'),
    size(this: JQuery) {
      return this.length;
    },
  });
  Object.assign($K, {
    trim: (text?: string | number | null) => String(text ?? '').trim(),
    isArray: Array.isArray,
    isFunction: (value: unknown) => typeof value === 'function',
    parseJSON: JSON.parse,
  });
}
