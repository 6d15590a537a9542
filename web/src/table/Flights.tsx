// Shows a move: copies of its cards fly from one pile to the other, above the table.

import { Component, createRef, render } from "preact";
import type { Move, Spot } from "../protocol";
import type { Scene } from "./state";
import { Card } from "../cards/Card";
import type { Deck } from "../cards/deck";

const DURATION = 300;
const MOST_CARDS = 8;

/** What a pile's element holds in `data-spot`. */
export const spotName = (spot: Spot): string => JSON.stringify(spot);

interface Seen {
  element: Element;
  code?: string;
  box: DOMRect;
}

interface Props {
  move: Scene["move"];
  deck: Deck;
  isAnimated: boolean;
}

type Before = { source: Seen[]; destination: Seen[] } | null;

/** Must come before the piles among its siblings, to see them as they were before the move. */
export class Flights extends Component<Props> {
  private readonly layer = createRef<HTMLDivElement>();

  override getSnapshotBeforeUpdate(old: Props): Before {
    const { move, isAnimated } = this.props;
    if (!move || move.id === old.move?.id || !isAnimated || prefersStillness()) return null;
    return { source: look(move.from), destination: look(move.to) };
  }

  override componentDidUpdate(_old: Props, _state: unknown, before: Before): void {
    const { move } = this.props;
    // There is no move after a hand-over, and no card of the last person's may stay in the air.
    if (!move) this.layer.current?.replaceChildren();
    else if (before) this.fly(move, before.source, before.destination);
  }

  override render() {
    return <div class="flights" ref={this.layer} />;
  }

  private fly(move: Move, source: Seen[], old: Seen[]): void {
    const destination = look(move.to);
    const arrivals = destination.filter(
      (card) =>
        card.element.matches(".card") &&
        !old.some((it) => it.element === card.element && it.code === card.code),
    );
    const count = Math.min(move.count, MOST_CARDS);
    for (let index = 0; index < count; index++) {
      // Each arrival is used once, for two cards of a move may be copies.
      const match = arrivals.findIndex((it) => it.code && it.code === move.cards[index]);
      const [arrival] = arrivals.splice(Math.max(0, match), 1);
      const code = move.cards[index] ?? arrival?.code;
      const from = source.find((it) => code && it.code === code) ?? source.at(-1);
      const to = arrival ?? destination.at(-1);
      if (!from || !to) continue;
      const timing = {
        duration: DURATION,
        delay: index * 25,
        easing: "ease-out",
        fill: "backwards",
      } as const;
      // On a squared-up pile, the old top card shows until the new one lands on it.
      const covered = old.find((it) => it.element === arrival?.element);
      if (covered) this.launch(covered.code, covered.box, [{}], timing);
      arrival?.element.animate({ opacity: [0, 0] }, timing);
      const [x, y] = [from.box.x - to.box.x, from.box.y - to.box.y];
      const start = { translate: `${x}px ${y}px`, scale: from.box.width / to.box.width };
      this.launch(code, to.box, [start, { translate: "0 0", scale: 1 }], timing);
    }
  }

  private launch(
    code: string | undefined,
    box: DOMRect,
    frames: Keyframe[],
    timing: EffectTiming,
  ): void {
    const holder = document.createElement("div");
    render(<Card face={this.props.deck.face(code)} />, holder);
    const card = holder.firstElementChild as SVGElement;
    Object.assign(card.style, { left: `${box.x}px`, top: `${box.y}px`, width: `${box.width}px` });
    this.layer.current?.append(card);
    card.animate(frames, timing).onfinish = () => card.remove();
  }
}

/** Areas of different owners share a label, so their place in the view tells them apart. */
const selectorOf = (spot: Spot): string =>
  "area" in spot && spot.index !== undefined
    ? `[data-area="${spot.index}"]`
    : `[data-spot="${CSS.escape(spotName(spot))}"]`;

/** The cards at a spot, or the place where they would lie. */
function look(spot: Spot | null): Seen[] {
  const holder = spot && document.querySelector(selectorOf(spot));
  const cards = [...(holder?.querySelectorAll(".card") ?? [])];
  const elements = cards.length > 0 ? cards : [...(holder?.querySelectorAll(".pile") ?? [])];
  return elements.map((element) => ({
    element,
    code: element.getAttribute("data-card") ?? undefined,
    box: element.getBoundingClientRect(),
  }));
}

function prefersStillness(): boolean {
  return (
    matchMedia("(prefers-reduced-motion: reduce)").matches ||
    document.documentElement.dataset.motion === "reduced"
  );
}
