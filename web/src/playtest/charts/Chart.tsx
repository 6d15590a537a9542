// The frame of a chart, and the parts that many have.

import "./charts.css";
import type { ComponentChild, ComponentChildren } from "preact";
import { percent } from "../../wording";
import type { Game } from "../state";
import { WatchButton } from "../WatchButton";

export type Interval = [number, number];

export const probably = ([low, high]: Interval): string =>
  `probably ${percent(low)} to ${percent(high)}`;

interface ChartProps {
  title: string;
  caption?: ComponentChild;
  children: ComponentChildren;
}

export function Chart({ title, caption, children }: ChartProps) {
  return (
    <figure class="panel" aria-label={title}>
      <h3>{title}</h3>
      {children}
      {caption && <figcaption class="caption">{caption}</figcaption>}
    </figure>
  );
}

/** An entry of a legend. `of` is the class of the mark that it explains. */
export function Key({ of, children }: { of: string; children: ComponentChildren }) {
  return (
    <span class="key">
      <span class={`sample ${of}`} />
      {children}
    </span>
  );
}

interface RowProps {
  label: ComponentChild;
  /** What the server has marked it as. */
  tag?: string | false | null;
  value: ComponentChild;
  game?: Game | null;
  children: ComponentChildren;
}

/** Its words say all that its drawing does. */
export function Row({ label, tag, value, game, children }: RowProps) {
  return (
    <li class={tag ? "row marked" : "row"}>
      <span class="label">
        {label} {tag && <span class="tag">{tag}</span>}
      </span>
      <span class="value">{value}</span>
      {children}
      {game && <WatchButton game={game} isBare />}
    </li>
  );
}
