// The faults of a playtest, over all the table sizes.

import { LineLink } from "../notices";
import type { Overview } from "../protocol";
import { counted, percent, settingsText, tableName } from "../wording";
import { Bar } from "./charts/Bar";
import { blamedLine } from "./quotedLines";
import { Sentence } from "./Sentence";
import type { PlaytestState } from "./state";
import { useSend } from "./useSend";

interface Props extends Pick<PlaytestState, "lines" | "canDebug"> {
  overview: Overview;
}

export function Faults({ overview: { faults, games }, lines, canDebug }: Props) {
  const send = useSend();
  if (faults.length === 0) return null;
  const commonestFirst = faults.toSorted((a, b) => b.count - a.count);
  return (
    <section>
      <h2>Faults</h2>
      <ul class="faults" aria-label="Faults">
        {commonestFirst.map((fault) => {
          const { code, count, message, game } = fault;
          const table = [tableName(game), settingsText(game.set)].filter(Boolean).join(" and ");
          return (
            <li class="panel">
              <h3>
                <LineLink line={blamedLine(fault)} /> <span class="faint">{code}</span>
              </h3>
              <pre>{lines[blamedLine(fault)]}</pre>
              <p class="message">
                <Sentence text={message} />
              </p>
              <Bar parts={[{ share: count / games, fill: "fault" }]} />
              <p class="faint">
                In {counted(count, "game")} ({percent(count / games)}), such as seed {game.seed}{" "}
                with {table}.
              </p>
              <div class="buttons">
                <button onClick={() => send({ type: "replay", game })}>Replay this game</button>
                {canDebug && (
                  <button onClick={() => send({ type: "debug", game })}>Debug this game</button>
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
