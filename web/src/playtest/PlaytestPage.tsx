import "../base.css";
import "./playtest.css";
import { useState } from "preact/hooks";
import type { Host } from "../host";
import { mountPage } from "../mountPage";
import { ProblemNotice } from "../notices";
import type { Overview } from "../protocol";
import { counted, figure, tableName } from "../wording";
import { Comparison, comparisonHeadlines } from "./Comparison";
import { Faults } from "./Faults";
import { Headlines } from "./Findings";
import { PlaytestForm } from "./PlaytestForm";
import { ReportBody } from "./ReportBody";
import { botsOf, byTable, concernCount } from "./reports";
import type { PlaytestAction, PlaytestState } from "./state";
import { TablePicker } from "./TablePicker";
import { Unreached } from "./Unreached";
import { useSend } from "./useSend";

function Totals({ overview }: { overview: Overview }) {
  const { games, finished, seconds, stopped, reports } = overview;
  const faulty = games - finished;
  const bots = reports.some((it) => it.deep) ? "bots of several skills" : botsOf(reports);
  return (
    <p class={faulty > 0 ? "totals bad" : "totals"} role="status">
      <strong>
        {faulty > 0
          ? `${figure(faulty)} of ${counted(games, "game")} had a fault.`
          : `${counted(games, "game")}, none with a fault.`}
      </strong>{" "}
      <span class="faint">
        Played in {seconds < 1 ? "under a second" : `${seconds.toFixed(1)} seconds`}
        {reports[0] && ` from seed ${reports[0].seed}, by ${bots}`}.
      </span>
      {stopped.includes("interrupted") && " You stopped it early."}
      {stopped.includes("endless-games") && " It stopped early, because some games never end."}
    </p>
  );
}

/** One table size at a time: at first the one that was studied, or else one with a concern. */
function Results(props: Pick<PlaytestState, "lines" | "canDebug"> & { overview: Overview }) {
  const tables = byTable(props.overview.reports);
  const [picked, pick] = useState<string>();
  const shown =
    tables.find(([first]) => tableName(first) === picked) ??
    tables.find((reports) => reports.some((it) => it.deep)) ??
    tables.find((reports) => concernCount(reports) > 0) ??
    tables[0];
  if (!shown) return <Faults {...props} />;
  const [first] = shown;
  const isComparison = shown.length > 1;
  return (
    <>
      {tables.length > 1 && <TablePicker tables={tables} shown={shown} onPick={pick} />}
      <Headlines {...(isComparison ? comparisonHeadlines(shown) : first)} />
      <Faults {...props} />
      {isComparison ? <Comparison reports={shown} /> : <ReportBody report={first} />}
      <Unreached {...props} />
    </>
  );
}

function PlaytestPage(state: PlaytestState) {
  const { title, request, settable, progress, problem, overview, isEdited } = state;
  const send = useSend();
  return (
    <>
      <header>
        <h1>Playtest of {title}</h1>
        <PlaytestForm request={request} settable={settable} isRunning={!!progress} />
        {problem && (
          <ProblemNotice problem={problem} onRetry={() => send({ type: "run", request })} />
        )}
      </header>
      {progress && (
        <div class="progress">
          <progress aria-label="Games played" max={100} value={progress.percentage} />
          <p>{progress.message}</p>
          <button onClick={() => send({ type: "stop" })}>Stop and report</button>
        </div>
      )}
      {overview && (
        <>
          {isEdited && (
            <div class="notice" role="status">
              <p>
                You have changed the game since this playtest, so its lines and replays may be out
                of date.
              </p>
            </div>
          )}
          <Totals overview={overview} />
          <Results overview={overview} lines={state.lines} canDebug={state.canDebug} />
        </>
      )}
    </>
  );
}

export function showPlaytest(host: Host<PlaytestState, PlaytestAction>): void {
  mountPage(host, (state) => <PlaytestPage {...state} />);
}
