// A line of the person's own, in place of an option.

import { useRef } from "preact/hooks";
import { LONGEST_ANSWER } from "./state";
import { useSend } from "./useSend";

export function TypedAnswer({ prompt }: { prompt: number }) {
  const send = useSend();
  const input = useRef<HTMLInputElement>(null);
  const write = () => send({ type: "write", prompt, text: input.current?.value ?? "" });
  // An Enter that is still held from the last prompt, or that ends a composed word, sends nothing.
  const onKeyDown = ({ key, repeat, isComposing }: KeyboardEvent) =>
    key === "Enter" && !repeat && !isComposing && write();
  return (
    <div class="options">
      <input
        ref={input}
        data-option
        type="text"
        aria-label="Your own answer"
        placeholder="Type your own answer"
        maxLength={LONGEST_ANSWER}
        onKeyDown={onKeyDown}
      />
      <button onClick={write}>Send</button>
    </div>
  );
}
