/**
 * Puts `apply` in front of a method. A proxy keeps the method's name and looks. If the method is
 * missing, or another extension has locked it, everything stays as it is.
 */
export function wrap(
  owner: object | undefined,
  name: string,
  apply: (native: () => unknown, self: unknown, first: unknown) => unknown,
): void {
  const method: unknown = owner && Reflect.get(owner, name);
  if (!owner || typeof method !== 'function') return;
  const proxy = new Proxy(method, {
    apply: (target, self, parameters: unknown[]) =>
      apply(() => Reflect.apply(target, self, parameters), self, parameters[0]),
  });
  Reflect.set(owner, name, proxy);
}
