import "../base.css";
import "./tablePage.css";
import type { Pace, Scene, TableAction, TableState } from "./state";
import { Artwork } from "../cards/Artwork";
import type { Host } from "../host";
import { mountPage } from "../mountPage";
import { ProblemNotice } from "../notices";
import { settingsText } from "../wording";
import { useSend } from "./useSend";
import { Lobby } from "./Lobby";
import { Rules } from "./Rules";
import { Table } from "./Table";

const PACES: Record<Pace, string> = {
  slow: "Slow",
  normal: "Normal",
  fast: "Fast",
  instant: "Instant",
};

function Toolbar({ scene, pace }: { scene: Scene; pace: Pace }) {
  const send = useSend();
  return (
    <header class="toolbar">
      <h1 title={scene.title}>{scene.title}</h1>
      <span class="faint seed">
        Seed {scene.seed}
        {scene.set && (
          <>
            , with <code>{settingsText(scene.set)}</code>
          </>
        )}
      </span>
      <div class="buttons">
        {scene.rules && <Rules paragraphs={scene.rules} />}
        <select
          aria-label="Pace"
          title="How quickly the bots' moves are shown"
          value={pace}
          onChange={(event) => send({ type: "setPace", pace: event.currentTarget.value as Pace })}
        >
          {Object.entries(PACES).map(([value, label]) => (
            <option value={value}>{label}</option>
          ))}
        </select>
        <button
          title="Start again with the same seed, and your edits"
          onClick={() => send({ type: "restart" })}
        >
          Restart
        </button>
        <button onClick={() => send({ type: "openLobby" })}>New table</button>
      </div>
    </header>
  );
}

function TablePage({ lobby, scene, problem, isEdited, pace, canDebug }: TableState) {
  const send = useSend();
  return (
    <>
      <Artwork />
      {scene && !lobby && <Toolbar scene={scene} pace={pace} />}
      {problem && <ProblemNotice problem={problem} onRetry={() => send({ type: "retry" })} />}
      {scene && isEdited && !lobby && !problem && (
        <div class="notice" role="status">
          <p>You have changed the game.</p>
          <button class="primary" onClick={() => send({ type: "restart" })}>
            Restart with the same seed
          </button>
        </div>
      )}
      {lobby ? (
        <Lobby
          key={lobby.id}
          heading={lobby.heading}
          suggested={lobby.seating}
          canGoBack={!!scene}
        />
      ) : (
        scene && (
          <Table
            key={scene.id}
            scene={scene}
            canDebug={canDebug}
            isAnimated={pace !== "instant" && !scene.isHurrying}
          />
        )
      )}
    </>
  );
}

export function showTable(host: Host<TableState, TableAction>): void {
  mountPage(host, (state) => <TablePage {...state} />);
}
