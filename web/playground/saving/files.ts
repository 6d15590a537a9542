// Games to and from the user's own files.

import { Engine } from "../engine/Engine";
import { MAX_SOURCE_BYTES, SOURCE_LIMIT } from "../sharing/sourceLimit";

/** No encoding takes more than this many times the bytes of UTF-8. */
const WIDEST_ENCODING = 4;

export interface GameFile {
  name: string;
  text: string;
  /** What the user should know about its encoding. */
  note: string | null;
}

/** Fails with a message for the user. */
export async function readGameFile(file: File): Promise<GameFile> {
  if (file.size > WIDEST_ENCODING * MAX_SOURCE_BYTES)
    throw new Error(`Cannot read ${file.name}: a game is at most ${SOURCE_LIMIT}.`);
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`Cannot read ${file.name}: the browser could not open it.`, { cause });
  });
  const engine = new Engine();
  const read = await engine.decode(file.name, new Uint8Array(bytes)).finally(() => engine.end());
  return { ...read, name: file.name.replace(/(?<=.)\.(pip|txt)$/i, "") };
}

export function download(name: string, text: string, extension = "pip"): void {
  const stem = name.match(/[\p{L}\p{M}\p{N}]+/gu)?.join("-") ?? "game";
  const link = document.createElement("a");
  // With a type for text, some browsers would add `.txt` to the name.
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = `${stem.toLowerCase().slice(0, 60)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Takes files that are dropped anywhere in `target`, before the editor can paste them. */
export function acceptDrops(target: Window, open: (files: File[]) => void): void {
  const intercept = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") open([...event.dataTransfer.files]);
  };
  target.addEventListener("dragover", intercept, true);
  target.addEventListener("drop", intercept, true);
}
