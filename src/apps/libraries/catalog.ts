/** The libraries that an app can use, and the parts of the runtime that bring them. */

/** Each is a script of its own, which only an app that uses it gets. */
export const libraries = {
  // prettier-ignore
  this2that: ['transform', 'xml2json', 'chr', 'ord', 'pack', 'unpack', 'string2base64', 'base642string', 'url2base64', 'base642url'],
  time: ['now', 'new', 'add', 'strftime', 'atom', 'compare', 'httptime'],
  oauth: ['authorize', 'authorized'],
  // prettier-ignore
  facebook: ['authorize', 'authorized', 'get', 'post', 'search', 'ids', 'picture', 'metadata', 'connections', 'fields', 'writes'],
} as const;

export type LibraryName = keyof typeof libraries;

/** A part may use those before it. */
export const partNames = ['time', 'this2that', 'oauth', 'facebook', 'endpoint'] as const;

export type PartName = (typeof partNames)[number];
