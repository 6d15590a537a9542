// What the next playtest is to be.

import { useLayoutEffect, useState } from "preact/hooks";
import { SkillOptions } from "../SkillOptions";
import type { Skill } from "../skills";
import { isSlow } from "./effort";
import type { PlaytestRequest, PlaytestState } from "./state";
import { useSend } from "./useSend";
import { rowsOf, whatIfOf, WhatIfFields } from "./WhatIfFields";

interface Props extends Pick<PlaytestState, "request" | "settable"> {
  isRunning: boolean;
}

const draftOf = ({ skill, games, deep, set }: PlaytestRequest) => ({
  skill,
  deep,
  games: `${games ?? ""}`,
  rows: rowsOf(set),
});

export function PlaytestForm({ request, settable, isRunning }: Props) {
  const send = useSend();
  const [draft, setDraft] = useState(draftOf(request));
  // A code lens can ask for other values. Each state is a new object, so its text is compared.
  useLayoutEffect(() => setDraft(draftOf(request)), [JSON.stringify(request), isRunning]);
  const { skill, deep, games, rows } = draft;

  const change = (changed: Partial<typeof draft>) => {
    const next = { ...draft, ...changed };
    setDraft(isSlow(next) === isSlow(draft) ? next : { ...next, games: "" });
  };
  const run = (event: Event) => {
    event.preventDefault();
    const set = whatIfOf(rows);
    send({ type: "run", request: { skill, deep, set, games: games ? Number(games) : undefined } });
  };
  return (
    <form aria-label="The next playtest" onSubmit={run}>
      <fieldset disabled={isRunning}>
        <label class="field">
          <span>Bots</span>
          <select
            value={typeof skill === "string" ? skill : ""}
            onChange={(event) => change({ skill: event.currentTarget.value as Skill })}
          >
            {typeof skill !== "string" && <option value="">{skill.join(", ")}</option>}
            <SkillOptions />
          </select>
        </label>
        <label class="field">
          <span>Games at each table</span>
          <input
            type="number"
            min={1}
            max={1e12}
            placeholder="Automatic"
            value={games}
            onInput={(event) => change({ games: event.currentTarget.value })}
          />
        </label>
        <WhatIfFields settable={settable} rows={rows} onChange={(rows) => change({ rows })} />
        <label class="check" title="Skill, luck, tension, choices and cards, in a few minutes">
          <input
            type="checkbox"
            checked={deep}
            onChange={(event) => change({ deep: event.currentTarget.checked })}
          />
          Deep study
        </label>
        <button class="primary">Playtest again</button>
      </fieldset>
    </form>
  );
}
