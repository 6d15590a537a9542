import "../base.css";
import "./playtest.css";
import type { PlaytestAction, PlaytestState } from "./state";
import type { Overview, Report } from "../protocol";
import { andList, counted, figure, percent, tableName } from "../wording";
import type { Host } from "../host";
import { mountPage } from "../mountPage";
import { ProblemNotice } from "../notices";
import { anyThinks } from "../skills";
import { useSend } from "./useSend";
import { LengthChart, WinChart } from "./Charts";
import { Faults, Unreached } from "./Findings";
import { PlaytestForm } from "./PlaytestForm";

function Verdict({ overview }: { overview: Overview }) {
  const { games, finished, seconds, stopped, reports } = overview;
  const faulty = games - finished;
  const skills = [...new Set(reports.flatMap((report) => report.skill))];
  const bots = anyThinks(skills) ? `${andList(skills)} bots` : "bots that choose at random";
  return (
    <div class={faulty > 0 ? "verdict bad" : "verdict"} role="status">
      <h2>
        {faulty > 0
          ? `${figure(faulty)} of ${counted(games, "game")} had a fault`
          : `${counted(games, "game")}, none with a fault`}
      </h2>
      <p class="faint">
        Played in {seconds < 1 ? "under a second" : `${seconds.toFixed(1)} seconds`} from seed{" "}
        {reports[0]?.seed}, by {bots}.{stopped.includes("interrupted") && " You stopped it early."}
        {stopped.includes("endless-games") && " It stopped early, because some games never end."}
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
  skill,
  usualGames,
  progress,
  problem,
  overview,
  lines,
  isEdited,
}: PlaytestState) {
  const send = useSend();
  return (
    <>
      <header>
        <h1>Playtest of {title}</h1>
        {!progress && <PlaytestForm games={games} skill={skill} usualGames={usualGames} />}
      </header>
      {problem && (
        <ProblemNotice problem={problem} onRetry={() => send({ type: "run", games, skill })} />
      )}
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
          <Verdict overview={overview} />
          <Faults overview={overview} lines={lines} />
          {overview.reports.map((report) => report.games > 0 && <TableReport report={report} />)}
          <Unreached overview={overview} lines={lines} />
        </>
      )}
    </>
  );
}

export function showPlaytest(host: Host<PlaytestState, PlaytestAction>): void {
  mountPage(host, (state) => <PlaytestPage {...state} />);
}
