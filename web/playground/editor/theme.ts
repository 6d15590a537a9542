// The editor's look, in the variables of `src/theme.css`, which reach into its shadow root.

import { EditorView } from "@codemirror/view";

const tint = (colour: string, percent: number): string =>
  `color-mix(in srgb, var(--${colour}) ${percent}%, transparent)`;
const BORDER = `1px solid ${tint("text", 16)}`;
const RAISED = "light-dark(#ffffff, #2a2a2b)";

const inks: Record<string, [light: string, dark: string]> = {
  keyword: ["#8a2fb0", "#d19be6"],
  type: ["#0b7073", "#56c9b6"],
  routine: ["#8a5a00", "#e5c983"],
  variable: ["#1f3350", "#d5e2f0"],
  parameter: ["#1f3350", "#d5e2f0"],
  builtin: ["#0b7073", "#56c9b6"],
  property: ["#1a5fb4", "#82bdf5"],
  label: ["#8a5a00", "#e5c983"],
  constant: ["#b81f4b", "#f78fa7"],
  number: ["#b0480b", "#f2a875"],
  string: ["#1d733a", "#9bd18a"],
  comment: ["#6a7076", "#949ba2"],
  operator: ["#62686e", "#a5abb1"],
};

const colours = Object.fromEntries(
  Object.entries(inks).map(([kind, pair]) => [
    `.pip-${kind}`,
    { color: `light-dark(${pair.join()})` },
  ]),
);

const wavy = (colour: string) => ({
  textDecoration: `underline wavy var(--${colour}) 1px`,
  textDecorationSkipInk: "none",
  textUnderlineOffset: "3px",
});

const flagged = (colour: string) => ({
  color: "var(--text)",
  background: tint(colour, 18),
  boxShadow: `inset 3px 0 var(--${colour})`,
  cursor: "pointer",
});

const text = EditorView.theme({
  "&": {
    height: "100%",
    color: "var(--text)",
    background: "var(--background)",
    fontSize: "var(--font-size)",
  },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": {
    fontFamily: "var(--fixed-font)",
    lineHeight: "1.6",
    fontVariantLigatures: "none",
  },
  ".cm-content": { padding: "10px 0 40px" },
  "&.cm-editor .cm-content": { caretColor: "var(--text)" },
  ".cm-line": {
    // So a key repaints its own line alone.
    contain: "layout",
    padding: "0 10px 0 calc(6px + var(--hang, 0px))",
    textIndent: "calc(-1 * var(--hang, 0px))",
  },
  ".cm-line *": { textIndent: "0" },
  ".cm-content ::selection": { background: tint("info", 30) },
  ".cm-activeLine, .cm-activeLineGutter": { background: "none" },
  "&.cm-focused .cm-activeLine": { background: tint("text", 5) },
  "&.cm-focused .cm-activeLineGutter": { color: "var(--text)" },
  ".cm-gutters": { background: "var(--background)", color: tint("faint", 85), border: "none" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 8px 0 10px", minWidth: "4.5ch" },
  "&.cm-focused .cm-matchingBracket": { background: tint("text", 14), borderRadius: "2px" },
  "&.cm-focused .cm-nonmatchingBracket": { background: "none" },
  ".cm-searchMatch": { background: tint("warning", 28) },
  ".cm-searchMatch-selected": { outline: "1px solid var(--warning)" },
  ".cm-snippetField": { background: tint("info", 16), borderRadius: "2px" },
  ".cm-specialChar": { color: "var(--error)" },
  ...colours,
  ".pip-parameter, .pip-label": { fontStyle: "italic" },
  // A line would break inside an arrow.
  ".pip-operator": { whiteSpace: "pre" },
  ".pip-warning": wavy("warning"),
  ".pip-error": wavy("error"),
  ".pip-gap": { boxShadow: `inset 0 -1px ${tint("error", 60)}` },
  ".pip-faded": { opacity: "0.65" },
  ".cm-gutterElement.pip-line-warning": flagged("warning"),
  ".cm-gutterElement.pip-line-error": flagged("error"),
  ".pip-share": {
    margin: "0 0.6ch",
    padding: "1px 7px",
    borderRadius: "1em",
    font: "0.8em var(--font)",
    whiteSpace: "nowrap",
    color: "var(--text)",
    background: tint("info", 16),
  },
});

const controls = EditorView.theme({
  ".pip-button, .cm-button": {
    padding: "3px 10px",
    border: BORDER,
    borderRadius: "6px",
    font: "inherit",
    textAlign: "start",
    color: "var(--text)",
    background: tint("text", 5),
    cursor: "pointer",
  },
  ".pip-button:hover, .cm-button:hover, .cm-button:active": { background: tint("text", 12) },
  ".pip-button.pip-primary": {
    color: "var(--primary-text)",
    background: "var(--primary)",
    borderColor: "transparent",
  },
  ".pip-button.pip-link": {
    padding: "0",
    border: "none",
    background: "none",
    color: "var(--link)",
  },
  ".pip-what-if": {
    marginLeft: "1.5ch",
    padding: "0 8px",
    borderRadius: "1em",
    borderColor: tint("link", 35),
    font: "0.8em/1.5 var(--font)",
    color: "var(--link)",
    background: tint("link", 7),
    userSelect: "none",
  },
  ":is(button, input, summary):focus-visible": {
    outline: "2px solid var(--focus)",
    outlineOffset: "1px",
  },
  ".cm-textfield": {
    padding: "3px 8px",
    border: BORDER,
    borderRadius: "6px",
    font: "1em var(--fixed-font)",
    color: "var(--input-text)",
    background: "var(--input-background)",
  },
  ".cm-panels": {
    font: "13px var(--font)",
    color: "var(--text)",
    background: "var(--background)",
    zIndex: "1",
  },
  ".cm-panels-top": { borderBottom: BORDER },
  ".cm-panels-bottom": { borderTop: BORDER },
  ".cm-panel.cm-search": { padding: "6px 32px 6px 10px" },
  ".cm-panel.cm-search label": { fontSize: "inherit", whiteSpace: "nowrap" },
  ".cm-panel.cm-search [name=close]": { padding: "4px 8px", fontSize: "18px", color: "inherit" },
  // There is only one selection.
  ".cm-panel.cm-search [name=select]": { display: "none" },
  // Hints that do not fit on the one line wrap out of sight.
  ".pip-keys": {
    display: "flex",
    flexWrap: "wrap",
    columnGap: "16px",
    height: "26px",
    padding: "0 12px",
    overflow: "hidden",
    font: "12px/26px var(--font)",
    color: "var(--faint)",
  },
  kbd: { font: "inherit", fontWeight: "600" },
  ".pip-touch": { display: "none", gap: "6px", padding: "5px 8px" },
  "@media (pointer: coarse)": {
    ".pip-keys": { display: "none" },
    ".pip-touch": { display: "flex" },
    ".pip-button:not(.pip-what-if, .pip-link)": { padding: "8px 12px" },
    // A phone zooms in on smaller type when it takes the focus.
    ".cm-scroller, .cm-textfield": { fontSize: "16px" },
  },
});

const tooltips = EditorView.theme({
  ".cm-tooltip": {
    boxSizing: "border-box",
    maxWidth: "min(34rem, 100vw - 16px)",
    border: BORDER,
    borderRadius: "8px",
    font: "13px/1.5 var(--font)",
    overflowWrap: "anywhere",
    color: "var(--text)",
    background: RAISED,
    boxShadow: "0 6px 20px light-dark(#00000024, #00000080)",
  },
  ".pip-card": { maxHeight: "min(26rem, 60vh)", overflowY: "auto", borderRadius: "7px" },
  ".cm-tooltip-hover": { overflowY: "auto" },
  section: { display: "grid", gap: "6px", padding: "9px 12px" },
  "section + section": { borderTop: BORDER },
  "p, pre": { margin: "0" },
  "pre, code": { font: "0.96em/1.5 var(--fixed-font)", whiteSpace: "pre-wrap" },
  code: {
    padding: "0 3px",
    borderRadius: "3px",
    background: "color-mix(in srgb, currentColor 11%, transparent)",
  },
  summary: { width: "fit-content", color: "var(--faint)", cursor: "pointer" },
  "summary code": { padding: "0", background: "none" },
  "details > :not(summary)": { marginTop: "6px" },
  ".pip-message": { fontWeight: "600" },
  ".pip-about-error": { boxShadow: "inset 3px 0 var(--error)" },
  ".pip-about-warning": { boxShadow: "inset 3px 0 var(--warning)" },
  ".pip-about-playtest": { boxShadow: "inset 3px 0 var(--info)" },
  ".pip-example": { color: "var(--faint)" },
  ".pip-example pre": {
    padding: "6px 8px",
    borderRadius: "5px",
    color: "var(--text)",
    background: tint("text", 6),
  },
  ".pip-actions": { display: "flex", flexWrap: "wrap", gap: "6px", margin: "2px 0" },
  ".pip-rename": { display: "flex", gap: "6px", padding: "6px", overflowWrap: "normal" },
  ".pip-rename input": { minWidth: "0" },
  ".pip-signature": { gap: "0", padding: "5px 10px", pointerEvents: "none" },
  ".pip-signature b": { color: "var(--link)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": {
    maxHeight: "16em",
    maxWidth: "min(26rem, 100vw - 28px)",
    padding: "4px",
    fontFamily: "var(--fixed-font)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": {
    padding: "3px 8px",
    borderRadius: "5px",
    lineHeight: "1.4",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    color: "var(--text)",
    background: tint("info", 22),
  },
  ".cm-completionMatchedText": { textDecoration: "none", fontWeight: "700" },
  ".cm-completionDetail": { marginLeft: "1.5ch", fontStyle: "normal", color: "var(--faint)" },
  ".cm-tooltip.cm-completionInfo": { padding: "0", whiteSpace: "normal" },
});

export const theme = [text, controls, tooltips];
