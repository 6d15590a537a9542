// What is drawn only once it is asked for.

import type { ComponentChild, ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../wording";

export function Fold({ title, children }: { title: ComponentChild; children: ComponentChildren }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <div class="folded">{children}</div>}
    </details>
  );
}

interface FirstFewProps<Item> {
  class: string;
  items: Item[];
  noun: string;
  few?: number;
  children: (item: Item) => ComponentChild;
}

export function FirstFew<Item>({ items, noun, few = 8, ...list }: FirstFewProps<Item>) {
  const [isWhole, setWhole] = useState(false);
  return (
    <>
      <ul class={list.class}>{(isWhole ? items : items.slice(0, few)).map(list.children)}</ul>
      {items.length > few && (
        <button class="link more" aria-expanded={isWhole} onClick={() => setWhole(!isWhole)}>
          {isWhole ? "Show fewer" : `Show all ${counted(items.length, noun)}`}
        </button>
      )}
    </>
  );
}
