import "../../src/base.css";
import "./page.css";
import { render } from "preact";
import { createEditor } from "../editor/createEditor";
import { ReportPane } from "../play/ReportPane";
import { TablePane } from "../play/TablePane";
import welcome from "./welcome.pip";

const source = { text: () => editor.text(), reveal: (line: number) => editor.reveal(line) };
const table = new TablePane(source);
const report = new ReportPane(source, {
  show: (game) => (show("table"), table.presenter.open(game)),
  mark: (marks) => editor.mark(marks),
});
const show = (pane: "table" | "report") => {
  table.element.hidden = pane !== "table";
  report.element.hidden = pane !== "report";
};
const play = () => (show("table"), void table.presenter.playAtOnce());
const playtest = (set = {}) => (show("report"), void report.presenter.open({ set }));
const text = document.createElement("div");
render(
  <main>
    <header>
      <button onClick={play}>Play</button>
      <button onClick={() => playtest()}>Playtest</button>
      <button onClick={() => void editor.format()}>Format</button>
    </header>
    <section ref={(it) => it?.append(text)} />
    <section ref={(it) => it?.append(table.element, report.element)} />
  </main>,
  document.body,
);
const editor = createEditor(text, {
  changed: () => (table.presenter.noteEdit(), report.presenter.noteEdit()),
  checked: () => undefined,
  say: (message) => console.info(message),
  play,
  whatIf: playtest,
});
editor.open(welcome);
play();
