// How a game ended: with winners or none, at a fault, or with the server.

import type { Fault } from "../protocol";
import type { Scene } from "./state";
import { clipped } from "../wording";
import { LineLink, Prose } from "../notices";
import { useSend } from "./useSend";

/** A game can give its players names of any length, and a heading takes no full stop. */
const asHeading = (sentence: string): string => clipped(sentence.replace(/\.$/, ""), 240);

function FaultReport({ fault, canDebug }: { fault: Fault; canDebug: boolean }) {
  const send = useSend();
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
        {canDebug ? (
          <button class="primary" onClick={() => send({ type: "debug" })}>
            Debug this game
          </button>
        ) : (
          <button class="primary" onClick={() => send({ type: "reveal", line: fault.line })}>
            Show the line
          </button>
        )}
        <button onClick={() => send({ type: "restart" })}>Play it from the start</button>
      </div>
    </div>
  );
}

interface Props {
  outcome: NonNullable<Scene["outcome"]>;
  canDebug: boolean;
}

export function Outcome({ outcome, canDebug }: Props) {
  const send = useSend();
  if (outcome.event === "fault") return <FaultReport fault={outcome} canDebug={canDebug} />;
  if (outcome.event === "lost") {
    return (
      <div class="outcome fault" role="alert">
        <h2>The game has ended{outcome.reason ? "" : ", because the Pip server stopped"}</h2>
        {outcome.reason && <p>{outcome.reason}</p>}
        <div class="buttons">
          <button class="primary" onClick={() => send({ type: "restart" })}>
            Play it from the start
          </button>
        </div>
      </div>
    );
  }
  return (
    <div class={`outcome ${outcome.winners.length > 0 ? "winners" : "loss"}`} role="alert">
      <h2>{asHeading(outcome.text ?? "")}</h2>
      <button onClick={() => send({ type: "playAgain" })}>Play again</button>
    </div>
  );
}
