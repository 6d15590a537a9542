// How a game ended: with winners, at a fault, or with the server.

import type { End, Fault, View } from "../../src/protocol";
import type { Scene } from "../../src/table/state";
import { andList, clipped } from "../../src/wording";
import { LineLink, Prose } from "../notices";
import { send } from "./actions";

function result({ winners }: End, { players, teams }: View): string {
  const names = andList(winners.map((seat) => players[seat - 1]?.name ?? ""));
  const isTeam = teams.some((team) => team.seats.join() === winners.join());
  const verb = winners.length === 1 ? "wins" : isTeam ? "win" : "share the win";
  return `${clipped(names, 200)} ${verb}`;
}

function FaultReport({ fault }: { fault: Fault }) {
  return (
    <div class="outcome fault" role="alert">
      <h2>
        The game stopped at <LineLink line={fault.line}>line {fault.line}</LineLink>
      </h2>
      <p>
        <Prose text={fault.message} /> <span class="faint">({fault.code})</span>
      </p>
      {fault.stack.length > 1 && (
        <ol class="buttons" aria-label="Calls, from the innermost">
          {fault.stack.slice(0, 5).map(({ name, line }, depth) => (
            <li>
              {depth === 0 ? "in " : "from "}
              <LineLink line={line}>
                {name}:{line}
              </LineLink>
            </li>
          ))}
        </ol>
      )}
      <div class="buttons">
        <button class="primary" onClick={() => send({ type: "debug" })}>
          Debug this game
        </button>
        <button onClick={() => send({ type: "restart" })}>Play it from the start</button>
      </div>
    </div>
  );
}

export function Outcome({ outcome, view }: { outcome: NonNullable<Scene["outcome"]>; view: View }) {
  if (outcome.event === "fault") return <FaultReport fault={outcome} />;
  if (outcome.event === "lost") {
    return (
      <div class="outcome fault" role="alert">
        <h2>The game has ended, because the Pip server stopped</h2>
        <div class="buttons">
          <button class="primary" onClick={() => send({ type: "restart" })}>
            Play it from the start
          </button>
        </div>
      </div>
    );
  }
  return (
    <div class="outcome winners" role="alert">
      <h2>{result(outcome, view)}</h2>
      <button onClick={() => send({ type: "playAgain" })}>Play again</button>
    </div>
  );
}
