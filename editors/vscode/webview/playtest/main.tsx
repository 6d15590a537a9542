import "../base.css";
import "./playtest.css";
import type { PlaytestState } from "../../src/playtest/state";
import type { Report } from "../../src/protocol";
import { counted, figure, tableName } from "../../src/wording";
import { present } from "../host";
import { ProblemNotice } from "../notices";
import { send } from "./actions";
import { LengthChart, WinChart } from "./Charts";
import { Faults, Unreached } from "./Findings";
import { percent, total } from "./sums";

function Verdict({ reports }: { reports: Report[] }) {
  const games = total(reports, (report) => report.games);
  const faulty = games - total(reports, (report) => report.finished);
  const seconds = total(reports, (report) => report.seconds);
  const stops = reports.map((report) => report.stopped);
  return (
    <div class={faulty > 0 ? "verdict bad" : "verdict"} role="status">
      <h2>
        {faulty > 0
          ? `${figure(faulty)} of ${counted(games, "game")} had a fault`
          : `${counted(games, "game")}, none with a fault`}
      </h2>
      <p class="faint">
        Played in {seconds < 1 ? "under a second" : `${seconds.toFixed(1)} seconds`} from seed{" "}
        {reports[0]?.seed}, by bots that choose at random.
        {stops.includes("interrupted") && " You stopped it early."}
        {stops.includes("endless-games") && " It stopped early, because some games never end."}
      </p>
    </div>
  );
}

function TableReport({ report }: { report: Report }) {
  const { games, finished, decisions, realChoices, length, sides } = report;
  return (
    <section aria-label={tableName(report)}>
      <h2>{tableName(report)}</h2>
      <p class="faint">
        {figure(finished)} of {counted(games, "game")} finished.{" "}
        {decisions > 0
          ? `${percent(realChoices / decisions)} of the decisions had more than one option.`
          : "Nobody had a decision to make."}
      </p>
      <div class="charts">
        {finished > 0 && sides.length > 1 && <WinChart report={report} />}
        {length && length.longest > 0 && <LengthChart lengths={length} />}
      </div>
    </section>
  );
}

function PlaytestPage({
  title,
  games,
  progress,
  problem,
  reports,
  lines,
  isEdited,
}: PlaytestState) {
  const runAgain = (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    send({ type: "run", games: Number(new FormData(event.currentTarget).get("games")) });
  };
  return (
    <>
      <header>
        <h1>Playtest of {title}</h1>
        {!progress && (
          <form class="buttons" onSubmit={runAgain}>
            <label>
              Games at each table{" "}
              <input name="games" type="number" required min={1} max={1e12} defaultValue={games} />
            </label>
            <button class="primary">Playtest again</button>
          </form>
        )}
      </header>
      {problem && <ProblemNotice problem={problem} onRetry={() => send({ type: "run", games })} />}
      {progress && (
        <div class="progress">
          <progress aria-label="Games played" max={100} value={progress.percentage} />
          <p>{progress.message}</p>
          <button onClick={() => send({ type: "stop" })}>Stop and report</button>
        </div>
      )}
      {reports && (
        <>
          {isEdited && (
            <div class="notice" role="status">
              <p>
                You have changed the game since this playtest, so its lines and replays may be out
                of date.
              </p>
            </div>
          )}
          <Verdict reports={reports} />
          <Faults reports={reports} lines={lines} />
          {reports.map((report) => report.games > 0 && <TableReport report={report} />)}
          <Unreached reports={reports} lines={lines} />
        </>
      )}
    </>
  );
}

present((state: PlaytestState) => <PlaytestPage {...state} />);
