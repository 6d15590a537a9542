// The names that a playtest sets, and their values as typed. The server judges those.

import type { Settable } from "../protocol";
import { valueText } from "../wording";
import type { WhatIf } from "./state";

interface Row {
  name: string;
  values: string;
}

export const rowsOf = (set: WhatIf): Row[] =>
  Object.entries(set).map(([name, values]) => ({
    name,
    values: [values].flat().map(valueText).join(", "),
  }));

export const whatIfOf = (rows: Row[]): WhatIf =>
  Object.fromEntries(rows.map((row) => [row.name, row.values.split(",").map((it) => it.trim())]));

function firstValues(variable: Settable | undefined): string {
  if (variable?.type === "Boolean") return variable.value === false ? "False, True" : "True, False";
  return variable?.value === undefined ? "" : valueText(variable.value);
}

interface Props {
  settable: Settable[];
  rows: Row[];
  onChange: (rows: Row[]) => void;
}

export function WhatIfFields({ settable, rows, onChange }: Props) {
  const unused = settable.map((it) => it.name).filter((it) => !rows.some((row) => row.name === it));
  const choose = (index: number, name: string) => {
    const values = firstValues(settable.find((it) => it.name === name));
    onChange(rows.toSpliced(index, 1, ...(name ? [{ name, values }] : [])));
  };
  const shown = unused.length > 0 ? [...rows, undefined] : rows;
  return (
    <>
      {shown.map((row, index) => (
        <div class="what-if">
          <label class="field">
            <span>{index === 0 ? "What if?" : "And if?"}</span>
            <select
              value={row?.name ?? ""}
              onChange={(event) => choose(index, event.currentTarget.value)}
            >
              <option value="">No change</option>
              {(row ? [row.name, ...unused] : unused).map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          {row && (
            <label class="field">
              <span>Values, with commas</span>
              <input
                aria-label={`Values of ${row.name}, with commas`}
                placeholder="50, 100"
                value={row.values}
                onInput={(event) =>
                  onChange(rows.with(index, { ...row, values: event.currentTarget.value }))
                }
              />
            </label>
          )}
        </div>
      ))}
    </>
  );
}
