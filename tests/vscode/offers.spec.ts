// Where the table puts a prompt's options, and which picks it allows.

import { expect, test } from "@playwright/test";
import { Deck } from "../../web/src/cards/deck";
import { inkOn, onPaper } from "../../web/src/cards/inks";
import type { Area, Pile, Prompt, View } from "../../web/src/protocol";
import { stepsOf } from "../../web/src/table/fanning";
import { placeOffers, type PileOffers } from "../../web/src/table/offers";
import { picksOf } from "../../web/src/table/picking";

const DECK = new Deck(
  ["Red 1", "Red 7", "Red 10", "Blue 7", "Wild", "Wild Four"].map((code) => ({
    code,
    name: code,
    index: code,
    color: "#ff0000",
  })),
);

const pile = (...cards: string[]): Pile => ({ size: cards.length, cards });
const spread = (cards: Pile): Area => ({ label: "Row", faceUp: true, spreadOut: true, ...cards });

function view(hand: Pile, ...areas: Area[]): View {
  const players = [hand, { size: 20, cards: [] }].map((cards) => ({
    name: "",
    score: 0,
    hand: cards,
    stash: { size: 0 },
  }));
  return { seat: 1, turn: 1, players, teams: [], areas, move: null };
}

function forCards(kind: Prompt["kind"], ...options: string[]): Prompt {
  return { seat: 1, kind, options, targets: options.map((card) => ({ card })) };
}

/** Each offered place, with its option. */
const placed = (offers?: PileOffers) => [...(offers ?? [])].map(([at, it]) => [at, it.option]);

test("only picks that lead to a set are open, and copies stand in for each other", () => {
  const items = ["Red 7", "Red 7", "Blue 7", "Wild"];
  const sets = [
    [0, 2],
    [0, 1, 2],
  ];
  const prompt = { ...forCards("choose", ...items), items, sets };
  expect(picksOf(prompt, [])).toEqual({ picked: [], pickable: [true, true, true, false] });
  expect(picksOf(prompt, [0, 1]).option).toBeUndefined();
  expect(picksOf(prompt, [2, 1])).toMatchObject({
    pickable: [true, false, false, false],
    option: 1,
  });
  expect(picksOf(prompt, [2, 1, 0])).toMatchObject({ pickable: items.map(() => false), option: 2 });
  expect(picksOf({ ...prompt, sets: [[], [3]] }, []).option).toBe(1);
});

test("a card is offered where it lies, unless a copy elsewhere could be meant", () => {
  const table = view(pile("Red 7", "Wild", "Red 7"), spread(pile("Red 7", "Blue 7", "Red 1")));
  const offered = (prompt: Prompt) => placeOffers(prompt, table, DECK);
  expect(placed(offered(forCards("play", "Red 7", "Red 7")).hands[0])).toEqual([
    [0, 1],
    [2, 2],
  ]);
  expect(placed(offered(forCards("deal", "Red 7", "Blue 7", "Red 1")).areas[0])).toHaveLength(3);
  expect(placed(offered(forCards("choose", "Wild", "Red 1")).areas[0])).toEqual([[2, 2]]);
  expect(offered(forCards("choose", "Red 7", "Blue 7")).tray).toHaveLength(2);
});

test("a hidden card is offered by its place, or in the tray if it is buried", () => {
  const stock = { label: "Stock", faceUp: false, spreadOut: false, size: 9, cards: [] };
  const offered = (from: { hand: number } | { area: string }, place: number) => {
    const targets = [{ hidden: { pile: from, place } }];
    const prompt: Prompt = { seat: 1, kind: "deal", options: [`Card ${place}`], targets };
    return placeOffers(prompt, view(pile(), stock), DECK);
  };
  expect(placed(offered({ hand: 2 }, 17).hands[1])).toEqual([[16, 1]]);
  expect(placed(offered({ area: "Stock" }, 9).areas[0])).toEqual([[8, 1]]);
  expect(offered({ area: "Stock" }, 3).tray).toEqual([{ option: 1, label: "Card 3" }]);
});

test("an option names a card only with its whole name", () => {
  expect(DECK.namedIn("Take the Red 10")).toEqual(["Red 10"]);
  expect(DECK.namedIn("Play Wild Four")).toEqual(["Wild Four"]);
  expect(DECK.namedIn("Wilder")).toEqual([]);
});

test("a light suit gets dark ink, and a dark one keeps its colour", () => {
  expect([inkOn("#ffff00"), inkOn("#000080")]).toEqual(["#1b1b24", "#ffffff"]);
  expect([onPaper("#ffff00"), onPaper("#c81e2b")]).toEqual(["rgb(117 117 0)", "rgb(200 30 43)"]);
});

test("in a fan, plain cards close up so that a saying can be read", () => {
  const steps = (hasWords: boolean[], even: number) =>
    stepsOf(hasWords, even, 1).map((step) => Math.round(step * 100));
  expect(steps([false, true, false], 0.8)).toEqual([70, 100, 70]);
  expect(steps([false, true, true], 0.5)).toEqual([42, 54, 54]);
  expect(steps([false, true], 0.3)).toEqual([30, 30]);
  expect(steps([true, true], 0.5)).toEqual([50, 50]);
});

test("a copy that is not offered stands for one that is", () => {
  const table = view(pile("Red 7", "Wild", "Red 7", "Red 1"));
  expect(placed(placeOffers(forCards("choose", "Red 7", "Wild"), table, DECK).hands[0])).toEqual([
    [0, 1],
    [1, 2],
    [2, 1],
  ]);
});
