// All of one report but its opening sentences.

import type { Report } from "../protocol";
import { anyThinks } from "../skills";
import { counted, figure, percent, settingsText, tableName } from "../wording";
import { EndingChart } from "./charts/EndingChart";
import { LengthChart } from "./charts/LengthChart";
import { OptionChart } from "./charts/OptionChart";
import { ScoreChart } from "./charts/ScoreChart";
import { WinChart } from "./charts/WinChart";
import { DeepStudy } from "./DeepStudy";
import { Fold } from "./folds";
import { botsOf } from "./reports";

function Figures({ report }: { report: Report }) {
  const { games, finished, decisions, realChoices, length } = report;
  const set = settingsText(report.set);
  return (
    <>
      <p class="faint">
        {figure(finished)} of {counted(games, "game")} finished{set && `, with ${set}`}.{" "}
        {decisions > 0
          ? `${percent(realChoices / decisions)} of the decisions had more than one option.`
          : "Nobody had a decision to make."}
      </p>
      <div class="charts">
        <WinChart report={report} />
        <ScoreChart report={report} />
        <EndingChart report={report} />
        {length && length.longest > 0 && <LengthChart lengths={length} />}
        {anyThinks(report.skill) && <OptionChart report={report} />}
      </div>
    </>
  );
}

export function ReportBody({ report }: { report: Report }) {
  const { deep } = report;
  const title = (games: Report) => `${tableName(games)}, among ${botsOf([games])}`;
  if (!deep) {
    return (
      <section aria-label={tableName(report)}>
        <h2>{title(report)}</h2>
        <Figures report={report} />
      </section>
    );
  }
  return (
    <>
      <DeepStudy deep={deep} />
      <section aria-label={tableName(report)}>
        <h2>Wins, endings, scores and lengths</h2>
        {[deep.good, report].map(
          (games) =>
            games.games > 0 && (
              <Fold title={title(games)}>
                <Figures report={games} />
              </Fold>
            ),
        )}
      </section>
    </>
  );
}
