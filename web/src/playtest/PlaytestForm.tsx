// Which bots the next playtest has, and how many games they play.

import { useState } from "preact/hooks";
import { SkillOptions } from "../SkillOptions";
import { anyThinks, type Skill } from "../skills";
import type { PlaytestState } from "./state";
import { useSend } from "./useSend";

export function PlaytestForm(last: Pick<PlaytestState, "games" | "skill" | "usualGames">) {
  const send = useSend();
  const [skill, setSkill] = useState(last.skill);
  const [games, setGames] = useState(`${last.games}`);
  const choose = (chosen: Skill) => {
    if (anyThinks(chosen) !== anyThinks(skill))
      setGames(`${last.usualGames[anyThinks(chosen) ? "thinking" : "random"]}`);
    setSkill(chosen);
  };
  const run = (event: Event) => {
    event.preventDefault();
    send({ type: "run", games: Number(games), skill });
  };
  return (
    <form class="buttons" onSubmit={run}>
      <label>
        Bots{" "}
        <select
          value={typeof skill === "string" ? skill : ""}
          onChange={(event) => choose(event.currentTarget.value as Skill)}
        >
          {typeof skill !== "string" && <option value="">{skill.join(", ")}</option>}
          <SkillOptions />
        </select>
      </label>
      <label>
        Games at each table{" "}
        <input
          type="number"
          required
          min={1}
          max={1e12}
          value={games}
          onInput={(event) => setGames(event.currentTarget.value)}
        />
      </label>
      <button class="primary">Playtest again</button>
    </form>
  );
}
