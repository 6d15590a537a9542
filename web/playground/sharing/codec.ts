// A game as the text of a link. Every later release must read version 1, which is "1." and then,
// in base64url without padding, a zlib stream of UTF-8: one line of JSON, and the game's text.

import type { Seating } from "../../src/table/state";
import { readSeating } from "./readSeating";
import { MAX_SOURCE_BYTES, SOURCE_LIMIT } from "./sourceLimit";

const VERSION = 1;
const MAX_HEADER_BYTES = 64 << 10;
export const LONGEST_NAME = 100;
/** A piece unpacks all at once, to as much as a thousand times its size. */
const PIECE_BYTES = 1024;
/**
 * Mail wraps long lines, and a sentence leaves its punctuation on a link. Without the look behind,
 * a long run of periods would be searched again from each of them.
 */
const STRAYS = /\s|(?<![.,;:!?)>])[.,;:!?)>]+$/g;

export interface SharedGame {
  name: string;
  text: string;
  /** Who sits where, and the seed. */
  seating?: Seating;
}

/** Its message is for the user. */
export class BadLink extends Error {}

const damaged = () =>
  new BadLink(
    "This link is damaged or has been cut off, so its game cannot be opened. " +
      "Check that you copied all of it, or ask for the game as a file.",
  );
const tooLarge = () =>
  new BadLink(`This game is too large for a link: a game is at most ${SOURCE_LIMIT}.`);

export async function pack({ name, text, seating }: SharedGame): Promise<string> {
  const header = new Blob([JSON.stringify({ name: name.slice(0, LONGEST_NAME), seating }), "\n"]);
  const source = new Blob([text]);
  if (source.size > MAX_SOURCE_BYTES || header.size > MAX_HEADER_BYTES) throw tooLarge();
  const packed = new Blob([header, source]).stream().pipeThrough(new CompressionStream("deflate"));
  return `${VERSION}.${toBase64Url(new Uint8Array(await new Response(packed).arrayBuffer()))}`;
}

/** Fails with a `BadLink`. */
export async function unpack(link: string): Promise<SharedGame> {
  const [, version, data = ""] = /^(\d+)\.(.*)$/s.exec(link) ?? [];
  if (Number(version) > VERSION) {
    throw new BadLink(
      "This link was made by a later version of the playground. " +
        "Close the playground's tabs, and open the link again while you are online.",
    );
  }
  if (Number(version) !== VERSION) throw damaged();
  try {
    return parse(await inflate(fromBase64Url(data.replace(STRAYS, ""))));
  } catch (error) {
    throw error instanceof BadLink ? error : damaged();
  }
}

function parse(bytes: Uint8Array): SharedGame {
  const textStart = bytes.indexOf("\n".charCodeAt(0)) + 1;
  if (textStart > MAX_HEADER_BYTES || bytes.length - textStart > MAX_SOURCE_BYTES) throw tooLarge();
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const header = decoder.decode(bytes.subarray(0, textStart));
  const { name, seating: given } = JSON.parse(header) as Record<string, unknown>;
  const seating = readSeating(given);
  if (typeof name !== "string" || (given !== undefined && !seating)) throw damaged();
  const text = decoder.decode(bytes.subarray(textStart));
  return { name: name.slice(0, LONGEST_NAME), text, seating };
}

async function inflate(packed: Uint8Array<ArrayBuffer>): Promise<Uint8Array> {
  let [read, unpacked] = [0, 0];
  const pieces = new ReadableStream<BufferSource>({
    pull(stream) {
      if (read < packed.length) stream.enqueue(packed.subarray(read, (read += PIECE_BYTES)));
      else stream.close();
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    unpacked += next.value.length;
    if (unpacked > MAX_HEADER_BYTES + MAX_SOURCE_BYTES) {
      await reader.cancel();
      throw tooLarge();
    }
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
