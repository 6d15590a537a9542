// The nudge of a first visit.

import type { ComponentChild } from "preact";
import { FIRST_STEP } from "../gallery/entries";
import type { PartProps } from "./Header";
import { IconButton } from "./Icon";
import type { Visit } from "./Workbench";

type Props = PartProps & { visit: Visit };
type Advice = [words: ComponentChild, ...buttons: ComponentChild[]];

function advice({ bench, openDialog, visit }: Props): Advice {
  const line = visit.entry.text.split("\n").findIndex((it) => it.startsWith("Number")) + 1;
  const tutorial = <button onClick={() => bench.goTo(FIRST_STEP)}>Tutorial</button>;
  switch (visit.progress) {
    case "opened":
      return [
        <>
          <strong>Your move: pick a card.</strong> Then change the rule on line {line}.
        </>,
        <button onClick={() => bench.stage.reveal(line)}>Show me</button>,
        tutorial,
      ];
    case "edited":
      return [
        <>
          <strong>Now press Play,</strong> to try the game by your rules.
        </>,
      ];
    case "replayed":
      return [
        <>
          <strong>That is your own game.</strong> Change more of it, or learn to write one.
        </>,
        tutorial,
        <button onClick={() => openDialog("gallery")}>More games</button>,
      ];
  }
}

export function Guide(props: Props) {
  const [words, ...buttons] = advice(props);
  return (
    <aside class="banner guide" aria-label="Guide">
      <p aria-live="polite">{words}</p>
      {buttons}
      <IconButton icon="close" label="Hide the guide" onClick={() => props.bench.endVisit()} />
    </aside>
  );
}
