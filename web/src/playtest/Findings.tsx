// The server's sentences, each with its line and its game.

import { LineLink } from "../notices";
import type { Finding } from "../protocol";
import { counted } from "../wording";
import { namesLine, Sentence } from "./Sentence";
import { WatchButton } from "./WatchButton";

function ConcernMark() {
  return (
    <svg class="concern-mark" viewBox="0 0 16 16" aria-hidden="true">
      <path d="M8 1.8 15 14H1zM8 6.4v3.2M8 11.7v.1" />
    </svg>
  );
}

export function ConcernCount({ count }: { count: number }) {
  if (count === 0) return null;
  return (
    <span class="concern-count">
      <ConcernMark /> {counted(count, "concern")}
    </span>
  );
}

export function Findings({ findings }: { findings: Finding[] }) {
  if (findings.length === 0) return null;
  return (
    <ul class="findings">
      {findings.map(({ topic, text, concern, line, game }) => (
        <li class={concern ? "concern" : ""}>
          {concern ? (
            <span role="img" aria-label="Concern" title="You may want to change this">
              <ConcernMark />
            </span>
          ) : (
            <span class="bullet" />
          )}
          <p>
            <Sentence text={text} />{" "}
            {line !== null && !namesLine(text, line) && <LineLink line={line} />}{" "}
            {game && <WatchButton game={game} action={topic === "faults" ? "replay" : "watch"} />}
          </p>
        </li>
      ))}
    </ul>
  );
}

/** What a report opens with. */
export function Headlines({ findings, basis }: { findings: Finding[]; basis: string }) {
  return (
    <section class="headlines" aria-label="Findings">
      <Findings findings={findings} />
      <p class="faint">{basis}</p>
    </section>
  );
}
