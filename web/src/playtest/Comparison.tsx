// A what-if at one table size: the values side by side, and each one's own report.

import type { Finding, Measure } from "../protocol";
import { counted, percent, rounded, settingsText, tableName, valueText } from "../wording";
import { Bar } from "./charts/Bar";
import { ConcernCount, Headlines } from "./Findings";
import { Fold } from "./folds";
import { ReportBody } from "./ReportBody";
import { concernCount, type TableReports } from "./reports";
import { Sentence } from "./Sentence";

export function comparisonHeadlines(reports: TableReports): { findings: Finding[]; basis: string } {
  return { findings: reports.flatMap((it) => it.whatIf?.findings ?? []), basis: reports[0].basis };
}

const shown = ({ unit }: Measure, value: number) =>
  unit === "share" ? percent(value) : rounded(value);

function changeText({ unit, interval }: Measure): string {
  const signed = (end: number) =>
    (end > 0 ? "+" : "") + rounded(unit === "share" ? 100 * end : end);
  const points = unit === "share" ? " points" : "";
  return `The change is probably ${interval.map(signed).join(" to ")}${points}`;
}

/** `measures` has the same one from each comparison. */
function MeasureRow({ first, measures }: { first: Measure; measures: Measure[] }) {
  const values = [first.before, ...measures.map((it) => it.after)];
  const scale = first.unit === "share" ? 1 : Math.max(...values);
  const bar = (value: number) =>
    Math.min(...values) >= 0 && <Bar parts={[{ share: value, fill: "solid" }]} scale={scale} />;
  return (
    <tr>
      <th scope="row">
        <Sentence text={first.name} />
      </th>
      <td>
        {shown(first, first.before)}
        {bar(first.before)}
      </td>
      {measures.map((measure) => {
        const hasRisen = measure.after > measure.before;
        const label = `${hasRisen ? "higher" : "lower"}, by more than luck explains`;
        return (
          <td class={measure.real ? "real" : ""} title={changeText(measure)}>
            {shown(measure, measure.after)}{" "}
            {measure.real && (
              <span role="img" aria-label={label}>
                {hasRisen ? "▲" : "▼"}
              </span>
            )}
            {bar(measure.after)}
          </td>
        );
      })}
    </tr>
  );
}

export function Comparison({ reports }: { reports: TableReports }) {
  const [base] = reports;
  const compared = reports.flatMap(({ set, whatIf }) => (whatIf ? [{ set, ...whatIf }] : []));
  // Said once, a name leaves a phone room for the columns.
  const names = Object.keys(base.set);
  const soleName = names.length === 1 && names[0];
  const seeds = Math.min(base.games, ...compared.map((it) => it.games));
  return (
    <section aria-label={tableName(base)}>
      <h2>{tableName(base)}, side by side</h2>
      <div class="panel">
        <div class="scrolling" role="group" aria-label="Side by side" tabIndex={0}>
          <table class="comparison">
            <thead>
              <tr>
                <td>{soleName && <code>{soleName}</code>}</td>
                {[base, ...compared].map(({ set }) => (
                  <th scope="col" aria-label={settingsText(set)}>
                    {soleName ? Object.values(set).map(valueText) : settingsText(set)}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {compared[0]?.measures.map((first, row) => (
                <MeasureRow
                  first={first}
                  measures={compared.flatMap((it) => it.measures[row] ?? [])}
                />
              ))}
            </tbody>
          </table>
        </div>
        <p class="caption">
          ▲ and ▼ mark what differs from the first column by more than luck explains, on the same{" "}
          {counted(seeds, "seed")}.
        </p>
      </div>
      {reports.map((report) => (
        <Fold
          title={
            <>
              With {settingsText(report.set)} <ConcernCount count={concernCount([report])} />
            </>
          }
        >
          <Headlines {...report} />
          <ReportBody report={report} />
        </Fold>
      ))}
    </section>
  );
}
