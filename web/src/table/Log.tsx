import "./log.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Line } from "../protocol";
import type { Scene } from "./state";

/** A game sets its messages apart with blank lines, and lines up the rows of a longer one. */
function classOf({ kind, text, to }: Line, isNew: boolean): string {
  const flags = {
    private: to,
    new: isNew,
    apart: text.startsWith("\n"),
    rows: text.trim().includes("\n"),
  };
  return [kind, ...Object.entries(flags).flatMap(([name, isSet]) => (isSet ? [name] : []))].join(
    " ",
  );
}

export const withoutBlankEnds = (text: string): string => text.replace(/^\n+/, "").trimEnd();

export function Log({ scene: { log, readUpTo, view } }: { scene: Scene }) {
  const [wantsMoves, setWantsMoves] = useState<boolean>();
  const showsMoves = wantsMoves ?? log.every((entry) => entry.kind !== "message");
  const entries = log.filter((entry) => showsMoves || entry.kind !== "move");

  // It follows the game, unless the user has scrolled back to read.
  const scroller = useRef<HTMLDivElement>(null);
  const isFollowing = useRef(true);
  const lastTop = useRef(0);
  useLayoutEffect(() => {
    const element = scroller.current;
    if (!element || !isFollowing.current) return;
    element.scrollTop = element.scrollHeight;
    lastTop.current = element.scrollTop;
  });
  const onScroll = ({ currentTarget: it }: { currentTarget: HTMLElement }) => {
    const isAtEnd = it.scrollHeight - it.scrollTop - it.clientHeight < 20;
    if (isAtEnd || it.scrollTop < lastTop.current) isFollowing.current = isAtEnd;
  };

  return (
    <section class="log">
      <header>
        <h2>Log</h2>
        {log.some((entry) => entry.kind === "move") && (
          <label class="check">
            <input
              type="checkbox"
              checked={showsMoves}
              onChange={() => setWantsMoves(!showsMoves)}
            />
            Card moves
          </label>
        )}
      </header>
      <div role="log" aria-label="Log" tabIndex={0} ref={scroller} onScroll={onScroll}>
        {entries.map((entry) => (
          <p key={`${view.seat ?? ""} ${entry.id}`} class={classOf(entry, entry.id > readUpTo)}>
            {entry.to && <span class="to">To {entry.to}: </span>}
            {entry.kind === "choice" && <span class="to">You chose: </span>}
            {withoutBlankEnds(entry.text)}
          </p>
        ))}
      </div>
    </section>
  );
}
