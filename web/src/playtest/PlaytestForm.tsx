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

const draftOf = ({ skill, games, deep, minutes, set }: PlaytestRequest) => ({
  skill,
  deep,
  games: `${games ?? ""}`,
  minutes: `${minutes ?? ""}`,
  rows: rowsOf(set),
});

export function PlaytestForm({ request, settable, isRunning }: Props) {
  const send = useSend();
  const [draft, setDraft] = useState(draftOf(request));
  // A code lens can ask for other values. Each state is a new object, so its text is compared.
  useLayoutEffect(() => setDraft(draftOf(request)), [JSON.stringify(request), isRunning]);
  const { skill, deep, games, minutes, rows } = draft;

  const change = (changed: Partial<typeof draft>) => {
    const next = { ...draft, ...changed };
    setDraft(isSlow(next) === isSlow(draft) ? next : { ...next, games: "" });
  };
  const run = (event: Event) => {
    event.preventDefault();
    const given = (text: string) => (text ? Number(text) : undefined);
    const limits = { games: given(games), minutes: isSlow(draft) ? given(minutes) : undefined };
    send({ type: "run", request: { skill, deep, set: whatIfOf(rows), ...limits } });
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
        {isSlow(draft) && (
          <label class="field" title="About how long the thinking bots may play">
            <span>Minutes</span>
            <input
              type="number"
              min={0.01}
              max={100_000}
              step="any"
              placeholder={deep ? "4" : "0.5"}
              value={minutes}
              onInput={(event) => change({ minutes: event.currentTarget.value })}
            />
          </label>
        )}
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
