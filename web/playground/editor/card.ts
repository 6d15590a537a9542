// The card that says all that is known of a place: its problems with their fixes, and its meaning.

import { EditorView, hoverTooltip, repositionTooltips } from "@codemirror/view";
import type { PlaytestMark } from "../play/source";
import { ask, listenerOf } from "./Analyser";
import type { About, Problem, Span } from "./answers";
import { apply, goTo, rename } from "./commands";
import { explanation, help, sample } from "./help";
import { button, type Child, element, prose } from "./nodes";
import { playtestMarks } from "./playtestMarks";
import { enterPopup, hasPopup, openPopup } from "./popup";
import { allProblems, nextProblem } from "./problems";
import { whatIfAt } from "./whatIfs";

const MOST_MARKS = 3;

function actions(...buttons: Child[]): Child {
  return buttons.some(Boolean) && element("div", "pip-actions", ...buttons);
}

function explainer(view: EditorView, method: "explain" | "explainFault", code: string): Child {
  const summary = element("summary", "", "Explain ", element("code", "", code));
  const details = element("details", "", summary);
  const fill = async (): Promise<void> => {
    const markdown = await ask(view, method, { text: code });
    if (markdown) details.append(...explanation(view, markdown));
    repositionTooltips(view);
  };
  details.addEventListener("toggle", () => void fill(), { once: true });
  return details;
}

function problemSection(view: EditorView, problem: Problem): HTMLElement {
  const { severity, message, related, fixes, code } = problem;
  const line = related && `Line ${view.state.doc.lineAt(related.span.from).number}`;
  const fixButtons = fixes.map(({ title, changes }, n) => {
    const look = n === 0 && severity === "error" ? "pip-primary" : "";
    return button(look, () => apply(view, changes), ...prose(title));
  });
  return element(
    "section",
    `pip-about-${severity}`,
    element("p", "pip-message", ...prose(message)),
    element("p", "", ...prose(problem.help)),
    actions(...fixButtons),
    related &&
      element(
        "p",
        "",
        button("pip-link", () => goTo(view, related.span), line),
        ...prose(`: ${related.message}`),
      ),
    explainer(view, "explain", code),
  );
}

function markSection(view: EditorView, { kind, message, label }: PlaytestMark): HTMLElement {
  return element(
    "section",
    kind === "fault" ? "pip-about-error" : "pip-about-playtest",
    ...message.split("\n").map((line) => element("p", "", ...prose(line))),
    kind !== "share" && explainer(view, "explainFault", label),
  );
}

function meaningSection(view: EditorView, at: number, about: About): Child {
  const { hover, definition, canRename } = about;
  if (!hover) return null;
  const name = view.state.sliceDoc(hover.span.from, hover.span.to);
  const set = whatIfAt(view, definition?.from ?? at, name);
  return element(
    "section",
    "",
    sample(view, hover.signature),
    ...help(view, hover),
    actions(
      definition && button("", () => goTo(view, definition), "Go to definition"),
      canRename && button("", () => rename(view, at), "Rename"),
      set && button("", () => listenerOf(view).whatIf(set), "What if?"),
    ),
  );
}

/** Null if there is nothing to say. Its span is the stretch of which all of it is true. */
async function cardAt(
  view: EditorView,
  at: number,
): Promise<{ span: Span; dom: HTMLElement } | null | undefined> {
  const about = await ask(view, "about", { at });
  if (!about) return undefined;
  const here = view.state.field(playtestMarks).filter((it) => it.from <= at && at <= it.to);
  const marks = here.slice(0, MOST_MARKS);
  const spans = [...[...about.problems, about.hover].flatMap((it) => it?.span ?? []), ...marks];
  if (spans.length === 0) return null;
  const dom = element(
    "div",
    "pip-card",
    ...about.problems.map((it) => problemSection(view, it)),
    ...marks.map((it) => markSection(view, it)),
    // What a mistake seems to mean would only distract from mending it.
    (about.canRename || about.problems.length === 0) && meaningSection(view, at, about),
  );
  dom.role = "dialog";
  dom.ariaLabel = "About this place";
  const from = Math.max(view.state.doc.lineAt(at).from, ...spans.map((it) => it.from));
  const to = Math.min(...spans.map((it) => it.to));
  return { span: { from: Math.min(from, at), to: Math.max(to, at) }, dom };
}

export async function showCard(view: EditorView, at: number): Promise<void> {
  const { selection } = view.state;
  const card = await cardAt(view, at);
  if (card === null) listenerOf(view).say("Put the cursor on a word, to learn about it.");
  if (!card || !view.state.selection.eq(selection)) return;
  openPopup(view, card.span.from, card.dom);
  const words = [...card.dom.querySelectorAll("p, pre")].map((it) => it.textContent);
  view.dispatch({ effects: EditorView.announce.of(words.join(" ")) });
}

/** With the focus on the likeliest fix. */
export async function showFixes(view: EditorView): Promise<void> {
  const { head } = view.state.selection.main;
  const line = view.state.doc.lineAt(head);
  const spans = allProblems(view.state).map((it) => it.span);
  const isOnOne = spans.some((it) => it.from <= head && head <= it.to);
  const onLine = spans.find((it) => line.from <= it.from && it.from <= line.to);
  await showCard(view, isOnOne ? head : (onLine?.from ?? head));
  enterPopup(view);
}

function showAt(view: EditorView, { from }: Span): void {
  const effects = EditorView.scrollIntoView(from, { y: "nearest", yMargin: 120 });
  view.dispatch({ selection: { anchor: from }, effects });
  view.focus();
  void showCard(view, from);
}

export function showProblem(view: EditorView, direction: 1 | -1): void {
  const span = nextProblem(view.state, direction);
  if (span) showAt(view, span);
  else listenerOf(view).say("There are no errors or warnings.");
}

export function showProblemIn(view: EditorView, { from, to }: Span): boolean {
  const found = allProblems(view.state).find(({ span }) => from <= span.from && span.from <= to);
  if (found) showAt(view, found.span);
  return found !== undefined;
}

export const cards = [
  hoverTooltip(
    async (view, at) => {
      const card = hasPopup(view) ? null : await cardAt(view, at);
      if (!card) return null;
      return { pos: card.span.from, end: card.span.to, create: () => ({ dom: card.dom }) };
    },
    // A card's fixes are for one version of the text.
    { hideOnChange: true },
  ),
  // A finger cannot hover.
  EditorView.domEventObservers({
    click(event, view) {
      const isTap = event instanceof PointerEvent && event.pointerType === "touch";
      const isMarked = (event.target as Element).closest(".pip-error, .pip-warning");
      const at = isTap && isMarked ? view.posAtCoords(event) : null;
      // The tap has yet to move the cursor, which would close the card.
      if (at !== null) setTimeout(() => void showCard(view, at), 50);
    },
  }),
];
