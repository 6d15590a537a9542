import { MOD } from "../modifierKey";
import { Tool } from "./Icon";
import type { Workbench } from "./Workbench";

export type DialogName = "games" | "gallery" | "share" | "help";

export interface PartProps {
  bench: Workbench;
  openDialog: (name: DialogName) => void;
}

export function Header({ bench, openDialog }: PartProps) {
  const { stage } = bench;
  const brand = (
    <h1>
      <img src="icon.svg" alt="" />
      <span>
        Pip <span class="faint">playground</span>
      </span>
    </h1>
  );
  if (stage.isTableOnly) {
    return (
      <header class="masthead">
        {brand}
        <Tool icon="code" kind="worded" label="See the code" onClick={() => stage.focus("text")} />
      </header>
    );
  }
  return (
    <header class="masthead">
      {brand}
      <div class="tools">
        <Tool icon="folder" label="My games" onClick={() => openDialog("games")} />
        <Tool icon="grid" label="Examples" onClick={() => openDialog("gallery")} />
      </div>
      <div class="tools running">
        <Tool
          icon="play"
          kind="primary worded"
          label="Play"
          hint={`Deal a new game (${MOD}+Enter)`}
          onClick={() => stage.play()}
        />
        <Tool
          icon="chart"
          kind="worded"
          label="Playtest"
          hint="Have bots play many games, and report on them"
          onClick={() => stage.playtest()}
        />
      </div>
      <div class="tools extras">
        <Tool icon="share" label="Share" onClick={() => openDialog("share")} />
        <Tool icon="print" label="Print the deck" onClick={() => bench.print()} />
        <Tool icon="help" label="Help" onClick={() => openDialog("help")} />
      </div>
    </header>
  );
}
