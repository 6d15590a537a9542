// What a playtest found on particular lines, over all the table sizes.

import type { PlaytestState } from "../../src/playtest/state";
import type { Report } from "../../src/protocol";
import { counted, tableName } from "../../src/wording";
import { LineLink, Prose } from "../notices";
import { send } from "./actions";
import { percent, total } from "./sums";

interface Props {
  reports: Report[];
  lines: PlaytestState["lines"];
}

export function Faults({ reports, lines }: Props) {
  const games = total(reports, (report) => report.games);
  const all = reports.flatMap(({ faults, players, teams }) =>
    faults.map((fault) => ({ ...fault, players, teams })),
  );
  const faults = all
    .flatMap((fault) => {
      const alike = all.filter((it) => it.line === fault.line && it.code === fault.code);
      return alike[0] === fault ? [{ ...fault, count: total(alike, (it) => it.count) }] : [];
    })
    .sort((a, b) => b.count - a.count);
  if (faults.length === 0) return null;
  return (
    <ul class="faults" aria-label="Faults">
      {faults.map(({ line, code, count, message, players, teams, seed }) => {
        const game = { players, teams, seed };
        return (
          <li>
            <h3>
              <LineLink line={line} /> <span class="faint">{code}</span>
            </h3>
            <pre>{lines[line]}</pre>
            <p class="message">
              <Prose text={message} />
            </p>
            <div class="bar" aria-hidden="true">
              <div class="fill" style={{ width: `${(100 * count) / games}%` }} />
            </div>
            <p class="faint">
              In {counted(count, "game")} ({percent(count / games)}), such as seed {seed} with{" "}
              {tableName(game)}.
            </p>
            <div class="buttons">
              <button onClick={() => send({ type: "replay", game })}>Replay this game</button>
              <button onClick={() => send({ type: "debug", game })}>Debug this game</button>
            </div>
          </li>
        );
      })}
    </ul>
  );
}

export function Unreached({ reports, lines }: Props) {
  const played = reports.filter((report) => report.games > 0);
  const everywhere = (played[0]?.unreached ?? []).filter(({ kind, line }) =>
    played.every((report) => report.unreached.some((it) => it.kind === kind && it.line === line)),
  );
  if (everywhere.length === 0) return null;
  return (
    <section aria-label="Never reached">
      <h2>Never reached</h2>
      <p class="faint">No game ran these statements, or chose these options.</p>
      <ul class="unreached">
        {everywhere.map(({ line }) => (
          <li>
            <LineLink line={line} />
            <pre>{lines[line]}</pre>
          </li>
        ))}
      </ul>
    </section>
  );
}
