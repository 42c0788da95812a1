/**
 * KRL has no word for waiting, so compiled code is generators that yield whatever may be a promise.
 * Unlike an async function, one that never has to wait gives its value at once, which emitted
 * JavaScript relies on when it calls a KRL function.
 */
export type Steps<Result = unknown> = Generator<unknown, Result, unknown>;

function resume(steps: Steps, first: IteratorResult<unknown>): unknown {
  let step = first;
  while (!step.done) {
    if (step.value instanceof Promise) {
      return step.value.then(
        (value) => resume(steps, steps.next(value)),
        (error: unknown) => resume(steps, steps.throw(error)),
      );
    }
    step = steps.next(step.value);
  }
  return step.value;
}

/** The result, or a promise of it. */
export function run(steps: Steps): unknown {
  return resume(steps, steps.next());
}
