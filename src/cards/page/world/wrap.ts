import { bare, bind, defineProperty, get, methodOf, shifted, type Callable } from './natives.ts';

/**
 * Puts a proxy in a method's place, with the same name, length and text. Where another extension has
 * locked the method, the proxy goes on `heir` instead, if that can be done.
 */
export function wrap(
  owner: object,
  name: string,
  trapFor: (method: Callable) => Callable,
  heir = owner,
): void {
  const method = methodOf(heir, name);
  const looks = { __proto__: method, toString: bind(methodOf(method, 'toString'), method) };
  const traps = { apply: trapFor(method), get: shifted(bind(get, null, looks)) };
  const proxy = { value: new Proxy(method, bare(traps)), writable: true };
  if (!defineProperty(owner, name, proxy))
    defineProperty(heir, name, { ...proxy, configurable: true });
}
