import { useCallback } from "preact/hooks";
import { counted } from "../../src/wording";
import { Lesson } from "../gallery/Lesson";
import { Icon, Tool, type IconName } from "./Icon";
import type { Pane, Stage } from "./Stage";
import type { Workbench } from "./Workbench";

const TABS: Record<Pane, { label: string; icon: IconName }> = {
  text: { label: "Text", icon: "code" },
  table: { label: "Table", icon: "cards" },
  report: { label: "Report", icon: "chart" },
};

function Tabs({ stage }: { stage: Stage }) {
  const { tabs, selected } = stage;
  const move = (event: KeyboardEvent) => {
    const here = tabs.indexOf(selected);
    const place = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: -1 }[event.key];
    const pane = place === undefined ? undefined : tabs.at(place % tabs.length);
    if (!pane) return;
    event.preventDefault();
    stage.show(pane);
    document.getElementById(`${pane}-tab`)?.focus();
  };
  return (
    <div role="tablist" aria-label="Views" onKeyDown={move}>
      {tabs.map((pane) => (
        <button
          key={pane}
          id={`${pane}-tab`}
          role="tab"
          aria-controls={pane}
          aria-selected={pane === selected}
          tabIndex={pane === selected ? 0 : -1}
          onClick={() => stage.show(pane)}
        >
          <Icon name={TABS[pane].icon} />
          {TABS[pane].label}
        </button>
      ))}
    </div>
  );
}

function Problems({ stage }: { stage: Stage }) {
  const { errors = 0, warnings = 0 } = stage.problems ?? {};
  const counts = [errors && counted(errors, "error"), warnings && counted(warnings, "warning")];
  const label = counts.filter(Boolean).join(", ");
  return (
    <span aria-live="polite">
      <Tool
        icon={label ? "warning" : "check"}
        kind={`quiet worded ${errors ? "bad" : warnings ? "doubtful" : "good"}`}
        label={label || (stage.problems ? "No problems" : "Checking…")}
        hint="Go to the next problem"
        onClick={() => stage.showProblem()}
      />
    </span>
  );
}

function SaveState({ bench: { saved, shelf } }: { bench: Workbench }) {
  if (!saved) return <small>Edit it to keep a copy</small>;
  return shelf.isUnsaved(saved.id) ? <small class="bad">Not saved</small> : <small>Saved</small>;
}

function PlaytestInvitation({ stage }: { stage: Stage }) {
  return (
    <div class="invitation">
      <Icon name="chart" />
      <h2>Is your game fair?</h2>
      <p class="faint">
        Bots can play it thousands of times, and tell you who wins, how long it takes and whether it
        ever gets stuck.
      </p>
      <button class="primary" onClick={() => stage.playtest()}>
        Start a playtest
      </button>
    </div>
  );
}

/** Holds an element that Preact must leave where it is. */
function Slot({ element }: { element: HTMLElement }) {
  const fill = useCallback((slot: HTMLElement | null) => slot?.append(element), [element]);
  return <div class="slot" ref={fill} />;
}

export function Panes({ bench }: { bench: Workbench }) {
  const { stage } = bench;
  const panel = (pane: Pane) => ({
    id: pane,
    class: stage.isInView(pane) ? "pane" : "pane away",
    inert: !stage.isInView(pane),
    role: stage.tabs.includes(pane) && !stage.isTableOnly ? ("tabpanel" as const) : undefined,
    "aria-label": TABS[pane].label,
  });
  return (
    <main>
      <section {...panel("text")}>
        {bench.visit && (
          <Lesson
            entry={bench.visit.entry}
            onOpen={(fragment) => bench.goTo(fragment)}
            onClose={() => bench.endVisit()}
          />
        )}
        <div class="bar">
          <h2 title={bench.name}>{bench.name}</h2>
          <SaveState bench={bench} />
          <Problems stage={stage} />
          <Tool
            icon="format"
            label="Format"
            hint="Tidy the spaces and lines"
            onClick={() => void stage.editor.format()}
          />
        </div>
        <Slot element={stage.editorElement} />
      </section>
      <div class="bar views">
        <Tabs stage={stage} />
        {stage.isInView("table") && (
          <Tool icon="stop" label="Stop the game" onClick={() => stage.stopGame()} />
        )}
      </div>
      <section {...panel("table")}>
        <Slot element={stage.table.element} />
      </section>
      <section {...panel("report")}>
        {!stage.hasReport && <PlaytestInvitation stage={stage} />}
        <Slot element={stage.report.element} />
      </section>
    </main>
  );
}
