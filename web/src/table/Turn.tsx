// Between the table and the hand: what was last said, and what the person at the screen can do.

import "./turn.css";
import type { Prompt } from "../protocol";
import type { Scene } from "./state";
import { clipped } from "../wording";
import { useSend } from "./useSend";
import { withoutBlankEnds } from "./Log";
import { Confirm } from "./Confirm";
import { Advice, HintButton } from "./Hint";
import type { Offers } from "./offers";
import { Buttons, Tray } from "./Options";
import type { Picks } from "./picking";
import { TypedAnswer } from "./TypedAnswer";

const QUESTIONS: Record<Prompt["kind"], string> = {
  play: "Play a card",
  deal: "Pick a card",
  ask: "Your choice",
  choose: "Your choice",
};

const nameOf = ({ view }: Scene, seat: number) => clipped(view.players[seat - 1]?.name ?? "", 60);

/** The log has these too, and is what a screen reader hears. */
export function News({ scene: { log, readUpTo } }: { scene: Scene }) {
  const news = log.filter(
    (entry) => entry.kind === "message" && entry.id > readUpTo && entry.text.trim(),
  );
  const short = news.filter((entry) => !entry.text.trim().includes("\n"));
  return (
    <div class="news" aria-hidden="true">
      {short.slice(-2).map((entry) => (
        <p key={entry.id}>{withoutBlankEnds(entry.text)}</p>
      ))}
    </div>
  );
}

interface QuestionProps {
  prompt: NonNullable<Scene["prompt"]>;
  hint: Scene["hint"];
  offers: Offers;
  picks?: Picks;
  width: number;
  room: number;
}

export function Question({ prompt, hint, offers, picks, width, room }: QuestionProps) {
  return (
    <div class="turn" role="group" aria-labelledby="question">
      <Advice hint={hint} />
      <div class="asking">
        <h2 id="question">{prompt.text?.trim() || QUESTIONS[prompt.kind]}</h2>
        {prompt.options.length > 1 && <HintButton prompt={prompt.id} hint={hint} />}
      </div>
      {prompt.free && <TypedAnswer prompt={prompt.id} />}
      {offers.tray.length > 0 && <Tray offers={offers.tray} width={width} room={room} />}
      {offers.buttons.length > 0 && <Buttons offers={offers.buttons} />}
      {picks && <Confirm prompt={prompt} picks={picks} hint={hint} />}
    </div>
  );
}

export function Waiting({ scene }: { scene: Scene }) {
  const send = useSend();
  const isWatching = scene.seats.every((seat) => seat.isBot);
  return (
    <div class="turn waiting buttons">
      <button onClick={() => send({ type: "togglePause" })}>
        {scene.isPaused ? "Resume" : "Pause"}
      </button>
      <button aria-keyshortcuts="Escape" onClick={() => send({ type: "hurry" })}>
        <kbd aria-hidden="true">Esc</kbd>
        {isWatching ? "Hurry to the end" : "Hurry"}
      </button>
    </div>
  );
}

export function Cover({ scene, seat }: { scene: Scene; seat: number }) {
  const send = useSend();
  const name = nameOf(scene, seat);
  // The second half of the last person's double click must not lift the cover.
  const lift = (event: MouseEvent) => event.detail <= 1 && send({ type: "takeScreen" });
  return (
    <div class="cover" role="alertdialog" aria-labelledby="cover-title">
      <h2 id="cover-title">Pass the screen to {name}</h2>
      <p>Everyone else, look away.</p>
      <div class="options">
        <button data-option onClick={lift}>
          I am {name}
        </button>
      </div>
    </div>
  );
}
