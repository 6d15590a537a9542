// The table's pace, on a clock that the test turns.

import { mock } from "node:test";
import { expect, test } from "@playwright/test";
import type { GameEvent, Line, Prompt } from "../../web/src/protocol";
import { Director } from "../../web/src/table/pacing/director";

test.beforeEach(() => mock.timers.enable({ apis: ["setTimeout", "Date"] }));
test.afterEach(() => mock.timers.reset());

let lastId = 0;
function message(text: string): { event: "line" } & Line {
  return { event: "line", id: ++lastId, kind: "message", text };
}

const PROMPT: GameEvent & Prompt = {
  event: "prompt",
  seat: 1,
  kind: "ask",
  options: ["Yes", "No"],
};

function view(turn: number | null, trick: string[] = [], seat: number | null = 1): GameEvent {
  const area = { label: "Trick", faceUp: true, spreadOut: true, size: trick.length, cards: trick };
  return { event: "view", seat, turn, players: [], teams: [], areas: [area], move: null };
}

/** A person and a bot, whose game has sent `events`. */
function direct(...events: GameEvent[]) {
  const sent = { credit: 0, answers: [] as object[], hints: 0 };
  const seats = [false, true].map((isBot) => ({ name: "", isBot }));
  const director = new Director(seats, {
    allow: (count) => (sent.credit += count),
    answer: (answer) => sent.answers.push(answer),
    askForHint: () => sent.hints++,
    redraw: () => undefined,
    pace: () => "normal",
  });
  director.receive({ event: "start", title: "G", seed: 1, players: [], teams: [] });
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

test("a bot's turn takes the longer of its thinking and the pause", () => {
  const { director, said } = direct(view(2));
  mock.timers.tick(400);
  director.receive(message("quick"));
  mock.timers.tick(100);
  expect(said()).toEqual([]);
  mock.timers.tick(100);
  expect(said()).toEqual(["quick"]);

  const slow = direct(view(2));
  mock.timers.tick(900);
  slow.director.receive(message("slow"));
  expect(slow.said()).toEqual(["slow"]);
});

test("a hint is asked for once, and goes with its prompt", () => {
  const hint: GameEvent = { event: "hint", seat: 1, option: 1, ratings: ["best"], text: "Yes." };
  const { director, sent } = direct(view(1), PROMPT);
  const id = () => director.scene()?.prompt?.id ?? -1;
  director.askForHint(id());
  director.askForHint(id());
  expect([sent.hints, director.scene()?.hint]).toEqual([1, "awaited"]);
  director.receive(hint);
  expect(director.scene()?.hint).toMatchObject({ text: "Yes." });
  director.answer(id(), 1);
  expect(director.scene()?.hint).toBeUndefined();

  director.receive(PROMPT);
  director.askForHint(id());
  director.answer(id(), 1);
  director.receive(hint);
  director.receive(PROMPT);
  expect(director.scene()?.hint).toBeUndefined();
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
  expect(sent.answers).toEqual([{ option: 2 }]);
});

test("the server is allowed more events only as they are shown", () => {
  const { director, sent } = direct(view(null));
  const first = sent.credit;
  for (let count = 2; count < first; count++) director.receive(message("again"));
  expect(sent.credit).toBe(first);
  director.hurry();
  expect(sent.credit).toBe(2 * first);
});

test("a line takes the place of the one with its id", () => {
  const [first, second] = [message("1 card"), message("other")];
  const { director, said } = direct(view(null), first, second, { ...first, text: "2 cards" });
  director.hurry();
  expect(said()).toEqual(["2 cards", "other"]);
});

test("an answer marks the log so far as read", () => {
  const [before, after] = [message("before"), message("after")];
  const { director } = direct(view(1), before, { event: "answer", seat: 1, option: 1 }, after);
  director.hurry();
  expect(director.scene()?.readUpTo).toBe(before.id);
});

test("the screen changes hands after a pause, and waits for the next person", () => {
  const screen = (seat: number | null, ...log: Line[]): GameEvent[] => [
    { event: "screen", seat, log, readUpTo: 0 },
    view(2, [], seat),
  ];
  const { director, said } = direct(
    view(1),
    message("for Ann"),
    ...screen(null),
    { event: "handOver", seat: 2 },
    ...screen(2, message("for Bo")),
    { ...PROMPT, seat: 2 },
  );
  const shown = () => {
    const { view, handOver, prompt } = director.scene() ?? {};
    return [view?.seat, said(), handOver, prompt?.seat];
  };
  mock.timers.tick(1000);
  expect(shown()).toEqual([1, ["for Ann"], undefined, undefined]);
  mock.timers.tick(1000);
  director.hurry();
  expect(shown()).toEqual([null, [], 2, undefined]);
  director.takeScreen();
  expect(shown()).toEqual([2, ["for Bo"], undefined, 2]);
});

test("a typed answer is one trimmed line, and an option's number picks that option", () => {
  const written = (text: string, free = true) => {
    const { director, sent } = direct(view(1), { ...PROMPT, free });
    director.write(director.scene()?.prompt?.id ?? -1, text);
    return sent.answers;
  };
  expect(written("  Ripe\tplums\n")).toEqual([{ text: "Ripe plums" }]);
  expect(written("🂡".repeat(201))).toEqual([{ text: "🂡".repeat(200) }]);
  expect(written("")).toEqual([{ text: "" }]);
  expect(written(" 2 ")).toEqual([{ option: 2 }]);
  expect(written("3")).toEqual([{ text: "3" }]);
  expect(written("Plums", false)).toEqual([]);
});
