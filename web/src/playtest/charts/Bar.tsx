// The two ways in which a row draws its figure.

import { probably, type Interval } from "./Chart";

export type Fill = "solid" | "hatched" | "grey" | "fault";

/** How far `value` is along `scale`, from 0 to 100. */
export const along = (value: number, [low, high]: Interval): number =>
  high > low ? Math.max(0, Math.min(100, (100 * (value - low)) / (high - low))) : 0;

const stretch = ([from, to]: Interval, scale: Interval) => ({
  left: `${along(from, scale)}%`,
  width: `${along(to, scale) - along(from, scale)}%`,
});

interface BarProps {
  parts: { share: number; fill: Fill }[];
  /** What the whole width stands for. */
  scale?: number;
  interval?: Interval;
  /** What to hold the bar against. */
  benchmark?: number;
}

export function Bar({ parts, scale = 1, interval, benchmark }: BarProps) {
  const at = (value: number) => `${along(value, [0, scale])}%`;
  const label = interval && probably(interval);
  return (
    <div class="bar" role={label ? "img" : undefined} aria-label={label} title={label}>
      {parts.map(
        ({ share, fill }) =>
          share > 0 && <div class={`fill ${fill}`} style={{ width: at(share) }} />,
      )}
      {benchmark !== undefined && <div class="benchmark" style={{ left: at(benchmark) }} />}
      {interval && <div class="interval" style={stretch(interval, [0, scale])} />}
    </div>
  );
}

interface DotProps {
  value: number;
  range: Interval;
  scale: Interval;
  benchmark?: number;
  /** Of the range, unless the row's words have it. */
  label?: string;
}

export function Dot({ value, range, scale, benchmark, label }: DotProps) {
  const at = (place: number) => ({ left: `${along(place, scale)}%` });
  return (
    <div class="track" role={label ? "img" : undefined} aria-label={label} title={label}>
      <div class="range" style={stretch(range, scale)} />
      {benchmark !== undefined && <div class="benchmark" style={at(benchmark)} />}
      <div class="dot" style={at(value)} />
    </div>
  );
}
