// The nudge of a first visit, and the way from one step of the tutorial to the next.

import type { ComponentChild } from "preact";
import { TUTORIAL, WELCOME } from "../gallery/entries";
import type { GalleryEntry } from "../gallery/entry";
import type { PartProps } from "./Header";
import { IconButton } from "./Icon";
import type { Visit } from "./Workbench";

type Props = PartProps & { visit: Visit };
type Advice = [words: ComponentChild, ...buttons: ComponentChild[]];

function welcome({ bench, openDialog, visit }: Props): Advice {
  const line = visit.entry.text.split("\n").findIndex((it) => it.startsWith("Number")) + 1;
  switch (visit.progress) {
    case "opened":
      return [
        <>
          <strong>Your move: pick a card.</strong> Then change the rule on line {line}.
        </>,
        <button onClick={() => bench.stage.reveal(line)}>Show me</button>,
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
          <strong>That is your own game.</strong> Change more of it, or see what else Pip can do.
        </>,
        <button onClick={() => openDialog("gallery")}>More games</button>,
      ];
  }
}

function tutorial({ bench, visit: { entry } }: Props): Advice {
  const place = TUTORIAL.indexOf(entry);
  const step = (label: string, to: GalleryEntry | undefined) =>
    to && <button onClick={() => bench.goTo(to.fragment)}>{label}</button>;
  return [
    <>
      <strong>{entry.title}.</strong> {entry.summary}
    </>,
    step("Previous", TUTORIAL[place - 1]),
    step("Next", TUTORIAL[place + 1]),
  ];
}

export function Guide(props: Props) {
  const { entry } = props.visit;
  const advise = entry.fragment === WELCOME ? welcome : TUTORIAL.includes(entry) && tutorial;
  if (!advise) return null;
  const [words, ...buttons] = advise(props);
  return (
    <aside class="banner guide" aria-label="Guide">
      <p aria-live="polite">{words}</p>
      {buttons}
      <IconButton icon="close" label="Hide the guide" onClick={() => props.bench.endVisit()} />
    </aside>
  );
}
