/** The names that a ruleset can use. The runtime's tables are typed by them, so the two cannot drift. */

export const modules = {
  event: ['attr', 'attrs', 'param', 'params', 'env', 'domain', 'type'],
  http: ['get', 'head', 'post', 'put', 'patch', 'delete'],
  // prettier-ignore
  math: ['random', 'abs', 'ceiling', 'floor', 'int', 'round', 'sqrt', 'exp', 'log', 'power', 'sin', 'cos', 'tan', 'pi', 'md5', 'sha1', 'sha256'],
  // prettier-ignore
  meta: ['rid', 'host', 'hostname', 'version', 'rulesetName', 'rulesetAuthor', 'rulesetDescription', 'ruleName'],
  page: ['env', 'param', 'var', 'url'],
  random: ['uuid'],
  uri: ['escape', 'unescape'],
} as const;

export const operators = {
  any: ['as', 'typeof', 'isnull', 'defaultsTo', 'encode', 'length', 'pick', 'range'],
  // prettier-ignore
  text: ['match', 'extract', 'replace', 'split', 'uc', 'lc', 'capitalize', 'trim', 'substr', 'sprintf', 'escapeHTML'],
  // prettier-ignore
  array: ['head', 'tail', 'reverse', 'append', 'slice', 'splice', 'index', 'has', 'union', 'difference', 'intersection', 'unique', 'once', 'duplicates'],
  map: ['put', 'delete', 'keys', 'values'],
  // prettier-ignore
  applying: ['map', 'filter', 'sort', 'reduce', 'collect', 'pairwise', 'all', 'notall', 'any', 'none'],
  turn: ['join', 'decode', 'klog', 'query'],
} as const;

// prettier-ignore
export const pageActions = [
  'notify', 'close_notification', 'alert', 'redirect', 'watch', 'raise_event',
  'annotate_search_results', 'annotate_local_search_results',
  'append', 'prepend', 'before', 'after', 'replace_html', 'replace_inner', 'replace_image_src',
  'float_html', 'move_after', 'move_to_top', 'set_element_attr', 'remove',
] as const;

export const plainActions = ['noop', 'send_directive', 'send_raw'] as const;

export type ModuleOf<Name extends keyof typeof modules> = Record<
  (typeof modules)[Name][number],
  (...args: unknown[]) => unknown
>;

export type Operators<Group extends keyof typeof operators> = Record<
  (typeof operators)[Group][number],
  (target: unknown, ...args: unknown[]) => unknown
>;

export type PageAction = (typeof pageActions)[number];
