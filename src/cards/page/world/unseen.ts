/**
 * An error's stack names the file of each function that is running, and this file's address holds the
 * extension's id. So whatever may throw or run the page's code is called by the browser's own functions,
 * at a moment when none of Cardcase's is running. `await` is out too, since it adds to the stack.
 */
import {
  apply,
  bare,
  bind,
  defineProperty,
  methodOf,
  Promise,
  shifted,
  type Callable,
} from './natives.ts';

export const then = methodOf(Promise.prototype, 'then');
const from = methodOf(Array, 'from');
const resolved = Promise.resolve();

function after(promise: unknown, ...handlers: (Callable | undefined)[]): unknown {
  // Or `then` would look up the page's `Promise.prototype.constructor`.
  defineProperty(promise as object, 'constructor', bare({}));
  return apply(then, promise, handlers);
}

/** Calls `method` in a microtask of its own. */
export function later(
  method: Callable,
  self: unknown,
  parameters: unknown[],
  done?: (result: never) => void,
  failed?: (error: unknown) => void,
): void {
  // `Array.from` puts the result in a box, so that the promise does not look for a `then` on it.
  const box = bare<{ length: number; 0?: unknown }>({ length: 1 });
  function Box(): object {
    return box;
  }
  const boxed = bind(from, Box, box, bind(apply, null, method, self, parameters));
  after(after(resolved, boxed), () => done?.(box[0] as never), failed);
}

/**
 * A proxy's `apply` trap for a method that cannot wait. `choose` sees `this` and gives the call to make,
 * which `reduce` makes as its second step, when `choose` has returned.
 */
export function relay(choose: (self: unknown) => Callable): Callable {
  let chosen: Callable | undefined;
  const first = (_target: unknown, _self: unknown, parameters: unknown[]): void => {
    chosen = choose(parameters[0]);
  };
  const step = new Proxy(first, {
    get apply() {
      const next = chosen ?? first;
      chosen = undefined;
      return next as typeof first;
    },
  });
  return shifted(bind(methodOf([], 'reduce'), [0, 0], step));
}
