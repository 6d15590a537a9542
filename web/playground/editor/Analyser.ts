// Puts questions to the editor's worker, and keeps the worker's copy of the text in step.

import { type ChangeDesc, Facet, type Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { Engine, Refusal } from "../engine/Engine";
import type { Methods, Splice } from "./answers";
import type { EditorListener } from "./contract";

/** A text on which the worker has died so often is not sent again. */
const MOST_TRIES = 2;
const TO_THE_END = 2 ** 32 - 1;

export class Analyser {
  private readonly engine = new Engine();
  /** One question is put at a time, so those about a text that has gone are never sent. */
  private turn: Promise<unknown> = Promise.resolve();
  private text?: Text;
  /** From the worker's text to ours. */
  private unsent: ChangeDesc | "everything" | "nothing" = "everything";
  private failures = 0;
  private lastComplaint = "";

  constructor(readonly listener: EditorListener) {}

  open(text: Text): void {
    this.edit(text, "everything");
    this.lastComplaint = "";
  }

  edit(text: Text, change: ChangeDesc | "everything"): void {
    this.text = text;
    this.failures = 0;
    if (this.unsent === "nothing" || change === "everything") this.unsent = change;
    else if (this.unsent !== "everything") this.unsent = this.unsent.composeDesc(change);
  }

  /** There is no answer if the text has changed, or if the user has been told why not. */
  ask<M extends keyof Methods>(
    text: Text,
    method: M,
    params: Methods[M][0],
  ): Promise<Methods[M][1] | undefined> {
    const answer = this.turn.then(() => this.put<Methods[M][1]>(text, method, params));
    this.turn = answer.catch(() => undefined);
    return answer;
  }

  private async put<T>(text: Text, method: string, params: object): Promise<T | undefined> {
    while (text === this.text && this.failures < MOST_TRIES) {
      const splice = this.takeSplice(text);
      try {
        const answer = await this.engine.call<T>(`editor/${method}`, { ...params, splice });
        return text === this.text ? answer : undefined;
      } catch (error) {
        if (error instanceof Refusal) {
          this.listener.say(error.message);
          break;
        }
        this.unsent = "everything";
        this.failures++;
        this.complain(error instanceof Error ? error.message : String(error));
      }
    }
    return undefined;
  }

  private complain(message: string): void {
    if (message !== this.lastComplaint) this.listener.say(message);
    this.lastComplaint = message;
  }

  private takeSplice(text: Text): Splice | undefined {
    const unsent = this.unsent;
    this.unsent = "nothing";
    if (unsent === "nothing") return undefined;
    if (unsent === "everything")
      return { from: 0, to: TO_THE_END, insert: wellFormed(text.toString()) };
    let [from, to] = [text.length, 0];
    unsent.iterChangedRanges((_from, _to, start, end) => {
      [from, to] = [Math.min(from, start), end];
    });
    if (from > to) return undefined;
    // The edit may have parted the halves of a character, or brought two together.
    if (from > 0 && /[\ud800-\udbff]/.test(text.sliceString(from - 1, from))) from--;
    if (/[\udc00-\udfff]/.test(text.sliceString(to, to + 1))) to++;
    const insert = wellFormed(text.sliceString(from, to));
    return { from, to: unsent.length - (text.length - to), insert };
  }
}

/** Rust has no string for half a character. Its stand-in is as long, so no place moves. */
export const wellFormed = (text: string): string => text.replace(/\p{Surrogate}/gu, "\ufffd");

export const analyser = Facet.define<Analyser, Analyser>({
  combine: (values) => values[0] as Analyser,
});

export const listenerOf = (view: EditorView): EditorListener => view.state.facet(analyser).listener;

/** Asks about the text that `view` has now. */
export function ask<M extends keyof Methods>(
  view: EditorView,
  method: M,
  params: Methods[M][0],
): Promise<Methods[M][1] | undefined> {
  return view.state.facet(analyser).ask(view.state.doc, method, params);
}
