const at = (times: number[], share: number) =>
  times.toSorted((a, b) => a - b)[Math.min(times.length - 1, Math.floor(times.length * share))]!;

export const median = (times: number[]) => at(times, 0.5);
export const spread = (times: number[]) =>
  `${median(times).toFixed(0)} (${at(times, 0.95).toFixed(0)})`;
export const ratio = (a: number, b: number) => `${(a / b).toFixed(a / b < 10 ? 2 : 0)}×`;

export async function timed(work: () => Promise<unknown>) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The first `warmUps` are thrown away. */
export async function sample(count: number, warmUps: number, measure: () => Promise<number>) {
  const times = [];
  for (let round = 0; round < warmUps + count; round++) times.push(await measure());
  return times.slice(warmUps);
}

/** Markdown, for docs/performance.md. */
export function printTable(head: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  console.log(['', line(head), line(head.map(() => '---')), ...rows.map(line), ''].join('\n'));
}
