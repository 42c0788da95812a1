export type Queue = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs tasks one at a time, for read-then-write steps that no transaction can span. */
export function createQueue(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
