export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/** Prints a figure beside its goal. A missed goal makes the benchmark exit with 1. */
export function report(what: string, value: number, unit: string, goal?: number): void {
  const missed = goal !== undefined && !(value <= goal);
  const verdict = goal === undefined ? '' : `${missed ? 'MISSED' : 'within'} ${goal}${unit}`;
  console.log(
    `${what.padEnd(62)}${(value.toFixed(unit === '×' ? 2 : 1) + unit).padStart(10)}  ${verdict}`,
  );
  if (missed) process.exitCode = 1;
}
