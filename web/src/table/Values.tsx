// Labeled values, such as a pot or a player's chips.

import "./values.css";
import type { LabeledValue } from "../protocol";
import { clipped } from "../wording";
import { Swatch } from "./Swatch";

export const valueText = ({ label, text }: LabeledValue): string =>
  clipped(text ? `${label}: ${text}` : label, 400);

export function Values({ values = [] }: { values?: LabeledValue[] }) {
  if (values.length === 0) return null;
  return (
    <ul class="values">
      {values.map((value) => (
        <li class={value.text ? undefined : "flag"} title={valueText(value)}>
          <bdi>{clipped(value.label, 60)}</bdi> <Swatch label={value.text} />
          {value.text && <b>{clipped(value.text, 200)}</b>}
        </li>
      ))}
    </ul>
  );
}
