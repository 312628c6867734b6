import os from 'node:os';

export const machine = {
  cores: os.availableParallelism(),
  processor: os.cpus()[0].model,
  node: process.versions.node,
};

const figure = (value: number, digits = 3) =>
  value.toLocaleString('en', { maximumSignificantDigits: digits });

/** Prints one row of a Markdown table. */
export function row(
  work: string,
  measured: string,
  baseline: string,
  value: number,
  target: { atLeast?: number; atMost?: number; unit?: string },
) {
  const { atLeast = -Infinity, atMost = Infinity, unit = '×' } = target;
  const limit = target.atLeast ? `≥ ${atLeast}` : `≤ ${atMost}`;
  const wanted = (target.atLeast ?? target.atMost) === undefined ? 'None' : limit + unit;
  const verdict = value >= atLeast && value <= atMost ? '' : ', **missed**';
  console.log(
    `| ${work} | ${measured} | ${baseline} | ${figure(value)}${unit} | ${wanted}${verdict} |`,
  );
}

export function heading(engine: string) {
  console.log(
    `\n### ${engine}\n\n| Work | Measured | Baseline | Result | Target |\n| --- | --- | --- | --- | --- |`,
  );
}

export const latency = ({ p50, p99 }) => `p50 ${figure(p50)} ms, p99 ${figure(p99)} ms`;
export const throughput = (result) => `${figure(result.perSecond)}/s, ${latency(result)}`;
export const amount = (value: number, unit: string, digits?: number) =>
  `${figure(value, digits)} ${unit}`;
