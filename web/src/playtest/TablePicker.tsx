// Every table size at a glance, and the choice of the one to read.

import type { Report } from "../protocol";
import { tableName } from "../wording";
import { ConcernCount } from "./Findings";
import { concernCount, type TableReports } from "./reports";

/** Each side's wins, small. The chart below has the figures. */
function WinSketch({ report: { sides } }: { report: Report }) {
  const most = Math.max(1, ...sides.map((side) => side.wins));
  return (
    <span class="sketch" aria-hidden="true">
      {sides.map(({ wins, outright, favoured }) => (
        <span class={favoured ? "marked" : ""}>
          <span class="fill hatched" style={{ height: `${(100 * (wins - outright)) / most}%` }} />
          <span class="fill solid" style={{ height: `${(100 * outright) / most}%` }} />
        </span>
      ))}
    </span>
  );
}

interface Props {
  tables: TableReports[];
  shown: TableReports;
  onPick: (table: string) => void;
}

export function TablePicker({ tables, shown, onPick }: Props) {
  return (
    <div class="tables" role="group" aria-label="Table sizes">
      {tables.map((reports) => {
        const [first] = reports;
        return (
          <button aria-pressed={reports === shown} onClick={() => onPick(tableName(first))}>
            <strong>{tableName(first)}</strong>
            <WinSketch report={first.deep?.good ?? first} />
            <ConcernCount count={concernCount(reports)} />
            {reports.some((it) => it.deep) && <span class="faint">Deep study</span>}
          </button>
        );
      })}
    </div>
  );
}
