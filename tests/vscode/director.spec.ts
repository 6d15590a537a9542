// The table's pace, on a clock that the test turns.

import { mock } from "node:test";
import { expect, test } from "@playwright/test";
import type { GameEvent, View } from "../../editors/vscode/src/protocol";
import { Director } from "../../editors/vscode/src/table/director";

test.beforeEach(() => mock.timers.enable({ apis: ["setTimeout"] }));
test.afterEach(() => mock.timers.reset());

const message = (text: string): GameEvent => ({ event: "message", to: null, text });
const PROMPT: GameEvent = { event: "prompt", seat: 1, kind: "ask", options: ["Yes", "No"] };

function view(turn: number | null, trick: string[] = []): View {
  const area = { label: "Trick", faceUp: true, spreadOut: true, size: trick.length, cards: trick };
  return { event: "view", seat: 1, turn, players: [], teams: [], areas: [area], move: null };
}

/** A person and a bot, whose game has sent `events`. */
function direct(...events: GameEvent[]) {
  const sent = { credit: 0, answers: [] as number[] };
  const seats = [false, true].map((isBot) => ({ name: "", isBot }));
  const director = new Director(seats, {
    allow: (count) => (sent.credit += count),
    answer: (option) => sent.answers.push(option),
    redraw: () => undefined,
    pace: () => "normal",
  });
  director.receive({ event: "start", title: "G", seed: 1 });
  for (const event of events) director.receive(event);
  const said = () => director.scene()?.log.map((entry) => entry.text);
  return { director, sent, said };
}

test("a bot takes a moment over its turn, and none while the game is paused", () => {
  const { director, said } = direct(view(2), message("one"), view(1), view(2), message("two"));
  mock.timers.tick(400);
  expect(said()).toEqual([]);
  mock.timers.tick(400);
  expect(said()).toEqual(["one"]);
  director.togglePause();
  for (let minute = 0; minute < 5; minute++) mock.timers.tick(60_000);
  expect(said()).toEqual(["one"]);
});

test("a full trick stays in sight for a second", () => {
  const { director } = direct(view(1, ["2C", "AC"]), message("Ann takes it."), view(1));
  mock.timers.tick(1000);
  expect(director.scene()?.view.areas[0]?.cards).toEqual(["2C", "AC"]);
  mock.timers.tick(1000);
  expect(director.scene()?.view.areas[0]?.cards).toEqual([]);
});

test("hurrying lasts until the next prompt, which takes one answer", () => {
  const { director, sent } = direct(view(2), message("one"), message("two"), PROMPT);
  director.hurry();
  const { prompt, isHurrying } = director.scene() ?? {};
  expect([prompt?.options, isHurrying]).toEqual([["Yes", "No"], false]);

  director.answer(prompt?.id ?? 0, 2);
  director.receive(PROMPT);
  director.answer(prompt?.id ?? 0, 2);
  expect(sent.answers).toEqual([2]);
});

test("the server is allowed more events only as they are shown", () => {
  const { director, sent } = direct(view(null));
  const first = sent.credit;
  for (let count = 2; count < first; count++) director.receive(message("again"));
  expect(sent.credit).toBe(first);
  director.hurry();
  expect(sent.credit).toBe(2 * first);
});
