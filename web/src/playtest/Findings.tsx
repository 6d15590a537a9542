// What a playtest found on particular lines, over all the table sizes.

import type { PlaytestState } from "./state";
import type { Overview } from "../protocol";
import { counted, percent, tableName } from "../wording";
import { LineLink, Prose } from "../notices";
import { useSend } from "./useSend";

interface Props {
  overview: Overview;
  lines: PlaytestState["lines"];
}

export function Faults({ overview: { faults, games, reports }, lines }: Props) {
  const send = useSend();
  if (faults.length === 0) return null;
  const commonestFirst = faults.toSorted((a, b) => b.count - a.count);
  return (
    <ul class="faults" aria-label="Faults">
      {commonestFirst.map(({ line, code, count, message, players, teams, seed }) => {
        const skill = reports.find((it) => it.players === players && it.teams === teams)?.skill;
        const game = { players, teams, seed, skill };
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

export function Unreached({ overview: { unreached }, lines }: Props) {
  if (unreached.length === 0) return null;
  return (
    <section aria-label="Never reached">
      <h2>Never reached</h2>
      <p class="faint">No game ran these statements, or chose these options.</p>
      <ul class="unreached">
        {unreached.map(({ line }) => (
          <li>
            <LineLink line={line} />
            <pre>{lines[line]}</pre>
          </li>
        ))}
      </ul>
    </section>
  );
}
