/**
 * The browser's own functions, taken before any of the page's scripts can replace them. Once those run,
 * this folder's code may use nothing else: no global, no inherited member and no iterator.
 */
export const { apply, construct, defineProperty, get, getOwnPropertyDescriptor, setPrototypeOf } =
  Reflect;
export const { parse, stringify } = JSON;
export const { CustomEvent, DOMException, Promise, SubmitEvent, TypeError } = window;

export type Callable = (...parameters: never[]) => unknown;

/** A method apart from its object. */
export const methodOf = get as (owner: object, name: string) => Callable;

const call = methodOf(Function.prototype, 'call');

/** A function that ignores its first argument, or if `method` is not bound, takes that as `this`. */
export function shifted(method: Callable): (...parameters: unknown[]) => unknown {
  return call.bind(method) as (...parameters: unknown[]) => unknown;
}

export const bind = shifted(methodOf(call, 'bind')) as (
  method: Callable,
  self: unknown,
  ...parameters: unknown[]
) => Callable;
export const listen = shifted(addEventListener);
export const dispatch = shifted(dispatchEvent);

/** Without what the page has added to `Object.prototype`. */
export function bare<Members extends object>(members: Members): Members {
  setPrototypeOf(members, null);
  return members;
}
