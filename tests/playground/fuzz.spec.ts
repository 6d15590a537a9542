// Fuzzes the reading of links. As for the targets of `tests/fuzz.rs`, PIP_FUZZ_SECONDS runs it for
// that long from a fresh seed, and PIP_FUZZ_SEED repeats a run.

import { deepStrictEqual, equal, match, ok } from "node:assert/strict";
import { deflateSync } from "node:zlib";
import { test } from "@playwright/test";
import fc from "fast-check";
import type { GalleryEntry } from "../../web/playground/gallery/entry";
import { destinationOf } from "../../web/playground/page/destination";
import { BadLink, LONGEST_NAME, pack, unpack } from "../../web/playground/sharing/codec";
import type { SharedGame } from "../../web/playground/sharing/codec";
import { MAX_SOURCE_BYTES } from "../../web/playground/sharing/sourceLimit";
import { SKILL_NAMES, type Skill } from "../../web/src/skills";
import { gameRequest } from "../../web/src/table/requests";

const QUICK_RUNS = 200;
/** Of the processor's time, so that a busy machine is no finding. */
const MOST_SECONDS = 3;
/** A header and the last few pieces come on top of the text. */
const MOST_INFLATED = MAX_SOURCE_BYTES + (4 << 20);
const SKILLS = Object.keys(SKILL_NAMES) as Skill[];
const HEARTS = { fragment: "example=hearts" } as GalleryEntry;

const anyText = fc.string({
  unit: fc.oneof(
    fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
    fc.constantFrom("\uFEFF", "\r", "\n", "\0", " ", '"', "\\", "a", "é", "🂡"),
  ),
});
const seat = fc.record(
  { name: anyText, isBot: fc.boolean(), skill: fc.constantFrom(...SKILLS) },
  { requiredKeys: ["name", "isBot"] },
);
const seating = fc.record(
  {
    seats: fc.array(seat, { maxLength: 4 }),
    teams: fc.nat(4),
    seed: fc.maxSafeNat(),
    set: fc.dictionary(fc.string(), fc.oneof(fc.integer(), anyText, fc.boolean()), { maxKeys: 3 }),
  },
  { requiredKeys: ["seats", "teams"] },
);
const game: fc.Arbitrary<SharedGame> = fc.record(
  { name: anyText, text: fc.oneof(anyText, fc.string({ size: "large" })), seating },
  { requiredKeys: ["name", "text"] },
);

/** Takes out up to `cut` characters, and puts in `piece`, perhaps very many times. */
const splices = (...pieces: string[]) =>
  fc.array(
    fc.record({
      at: fc.noBias(fc.nat()),
      cut: fc.constantFrom(0, 0, 1, 2, 8, Infinity),
      piece: fc.oneof(fc.constantFrom("", ...pieces), fc.string({ unit: "binary", maxLength: 2 })),
      times: fc.constantFrom(1, 1, 1, 1, 2, 200, 100_000),
    }),
    { maxLength: 2 },
  );
type Splices = ReturnType<typeof splices> extends fc.Arbitrary<infer It> ? It : never;

const spliced = (text: string, changes: Splices): string =>
  changes.reduce((text, { at, cut, piece, times }) => {
    const from = at % (text.length + 1);
    return text.slice(0, from) + piece.repeat(times) + text.slice(from + cut);
  }, text);

/** As JSON. Some of them only a stranger would write. */
const oddValue = fc.oneof(
  fc.json({ maxDepth: 2 }),
  fc.constantFrom("1e999", "-1", "-0", "0.5", "9007199254740992"),
  fc.constantFrom("null", '{"__proto__":[]}', '"\\ud800"', '"toString"'),
  fc.constantFrom(`"${"é".repeat(40_000)}"`, "[".repeat(20_000) + "]".repeat(20_000)),
);

/** As JSON, with `odd` in the place of one value, however deep. */
function withOddValue(header: object, at: number, odd: string): string {
  let values = 0;
  JSON.stringify(header, (_, value: unknown) => (values++, value));
  let before = at % values;
  const marked = JSON.stringify(header, (_, value: unknown) => (before-- === 0 ? "ODD" : value));
  return marked.replace('"ODD"', () => odd);
}

const linkTo = (payload: Buffer): string => `1.${deflateSync(payload).toString("base64url")}`;

const payloadOf = ({ text, ...header }: SharedGame): string => `${JSON.stringify(header)}\n${text}`;

const oddHeader = fc
  .tuple(anyText, seating, fc.noBias(fc.nat()), oddValue)
  .map(([name, it, at, odd]) => withOddValue({ name, seating: { ...it, more: 1 } }, at, odd))
  .map((header) => `play=${linkTo(Buffer.from(`${header}\n`))}`);

const damagedPayload = fc
  .tuple(game, splices("\n", '"', "\\", "{", "[", "\0", "\xff", "\xc3", "\xef\xbb\xbf", "9"))
  // In Latin-1 a character is a byte, so a splice can break the UTF-8.
  .map(([game, changes]) => spliced(Buffer.from(payloadOf(game)).toString("latin1"), changes))
  .map((bytes) => `edit=${linkTo(Buffer.from(bytes, "latin1"))}`);

const damagedAddress = fc
  .tuple(
    fc.oneof(
      { weight: 4, arbitrary: game.map((it) => `play=${linkTo(Buffer.from(payloadOf(it)))}`) },
      { weight: 1, arbitrary: fc.constantFrom(HEARTS.fragment, "tutorial=1", "edit=2.AAAA") },
    ),
    splices(".", ")", " ", "\n", "%", "%0A", "=", "&", "+", "-", "A", "9"),
  )
  .map(([fragment, changes]) => spliced(fragment, changes));

/** Made once, because it is slow to make. */
const bomb = (): string => (madeBomb ??= `play=${linkTo(Buffer.alloc(MOST_INFLATED + 1, "#"))}`);
let madeBomb: string | undefined;

const fragment = fc.oneof(
  { weight: 100, arbitrary: oddHeader },
  { weight: 100, arbitrary: damagedPayload },
  { weight: 100, arbitrary: damagedAddress },
  { weight: 1, arbitrary: splices(".", "A").map((changes) => spliced(bomb(), changes)) },
);

/** What `read` gives, or the `BadLink` that it throws, so long as it is quick and takes little room. */
async function withinLimits<T>(read: () => Promise<T>): Promise<T | BadLink> {
  const [Real, start] = [DecompressionStream, process.cpuUsage()];
  let inflated = 0;
  globalThis.DecompressionStream = function (format: CompressionFormat) {
    const { readable, writable } = new Real(format);
    const counter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, next) {
        inflated += chunk.length;
        next.enqueue(chunk);
      },
    });
    return { writable, readable: readable.pipeThrough(counter) };
  } as unknown as typeof Real;
  try {
    return await read();
  } catch (error) {
    if (error instanceof BadLink) return error;
    throw error;
  } finally {
    globalThis.DecompressionStream = Real;
    ok(inflated <= MOST_INFLATED, `it inflated ${inflated} bytes`);
    const seconds = process.cpuUsage(start).user / 1e6;
    ok(seconds < MOST_SECONDS, `it took ${seconds} seconds`);
  }
}

function assertWellFormed({ name, text, seating }: SharedGame): void {
  ok(typeof name === "string" && name.length <= LONGEST_NAME);
  ok(Buffer.byteLength(text) <= MAX_SOURCE_BYTES);
  if (seating === undefined) return;
  const { names = [], skill = [], teams = 0, seed = 0, set = {} } = gameRequest(seating);
  for (const name of names) equal(typeof name, "string");
  for (const word of [skill].flat()) ok(SKILLS.includes(word));
  for (const count of [teams, seed]) ok(Number.isSafeInteger(count) && Number(count) >= 0);
  for (const value of Object.values(set))
    ok(typeof value === "string" || typeof value === "boolean" || Number.isFinite(value));
}

/** JSON knows no -0, no prototype and no field without a value. */
const plain = (game: SharedGame): unknown => JSON.parse(JSON.stringify(game));

const assertRoundTrip = async (game: SharedGame): Promise<void> =>
  deepStrictEqual(plain(await unpack(await pack(game))), plain(game));

/** Says what came of it. */
async function follow(fragment: string): Promise<string> {
  const place = await withinLimits(() => destinationOf(fragment, [HEARTS]));
  if (place instanceof BadLink) {
    match(place.message, /^This (link|game) [\w ,.:']+\.$/);
    return place.message.split(" ", 5).join(" ");
  }
  if (place?.kind === "shared") {
    assertWellFormed(place.game);
    await assertRoundTrip(place.game);
  }
  return place?.kind ?? "nothing";
}

test("any game survives a link, and any link opens or is refused in plain words", async () => {
  const seconds = Number(process.env.PIP_FUZZ_SECONDS ?? 0);
  const seed = Number(process.env.PIP_FUZZ_SEED ?? (seconds ? Date.now() % 2 ** 31 : 1));
  const outcomes: Record<string, number> = {};
  if (seconds) test.setTimeout(0);
  console.log(`links: seed ${seed}`);
  await fc.assert(
    fc.asyncProperty(game, fragment, async (game, fragment) => {
      await assertRoundTrip(game);
      const outcome = await follow(fragment);
      outcomes[outcome] = (outcomes[outcome] ?? 0) + 1;
    }),
    {
      seed,
      examples: [[{ name: "", text: "" }, bomb()]],
      numRuns: seconds ? Infinity : QUICK_RUNS,
      // It also ends the shrinking of a slow finding.
      plugins: [fc.interruptAfterTimeLimit(1000 * (seconds || 60), { failOnInterrupt: !seconds })],
    },
  );
  if (seconds) console.log(outcomes);
  for (const outcome of ["shared", "This link is damaged or", "This game is too large"])
    ok(outcomes[outcome], `no input came to "${outcome}"`);
});
