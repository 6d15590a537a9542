// What has been said and moved so far, and who may read each line of it.

import { cardName } from "../cards";
import type { Move, Spot, View } from "../protocol";
import { counted } from "../wording";
import type { LogEntry } from "./state";

const MOST_ENTRIES = 400;
const MOST_CARDS_NAMED = 6;

/** Each reader, a seat or null for an onlooker, has a log of their own. */
export class Log {
  private readonly entries = new Map<number | null, LogEntry[]>();
  lastId = 0;

  constructor(readers: (number | null)[]) {
    for (const reader of readers) this.entries.set(reader, []);
  }

  /** Without `readers`, it is for everyone. */
  add(entry: Omit<LogEntry, "id">, readers?: (number | null)[]): void {
    const numbered = { ...entry, id: ++this.lastId };
    for (const [reader, entries] of this.entries) {
      if (readers && !readers.includes(reader)) continue;
      if (entries.push(numbered) > MOST_ENTRIES) entries.shift();
    }
  }

  readBy(reader: number | null): LogEntry[] {
    return this.entries.get(reader) ?? [];
  }
}

/** "Stock → Ann: Two of Clubs" */
export function describeMove({ from, to, count, cards }: Move, { players }: View): string {
  const name = (seat: number) => players[seat - 1]?.name ?? "";
  const place = (spot: Spot | null) => {
    if (spot === null) return "Off the table";
    if ("area" in spot) return spot.area;
    if ("hand" in spot) return name(spot.hand);
    return "stash" in spot ? `${name(spot.stash)}'s stash` : `Team ${spot.teamStash}'s stash`;
  };
  const areNamed = cards.length > 0 && cards.length <= MOST_CARDS_NAMED;
  const what = areNamed ? cards.map(cardName).join(", ") : counted(count, "card");
  return `${place(from)} → ${place(to)}: ${what}`;
}
