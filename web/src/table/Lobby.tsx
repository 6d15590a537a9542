// Choosing the table: how many play, their names, who is a bot and how good, and the seed.

import "./lobby.css";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Tables } from "../protocol";
import { SkillOptions } from "../SkillOptions";
import type { Skill } from "../skills";
import { seatsFor } from "./seating";
import type { Seat, Seating } from "./state";
import { tableName } from "../wording";
import { Card } from "../cards/Card";
import { useDeck } from "./useDeck";
import { useSend } from "./useSend";

interface Props {
  heading: Tables;
  suggested: Seating;
  canGoBack: boolean;
}

export function Lobby({ heading: { title, tables }, suggested, canGoBack }: Props) {
  const send = useSend();
  const deck = useDeck();
  const [table, setTable] = useState({ players: suggested.seats.length, teams: suggested.teams });
  const [known, setKnown] = useState(suggested.seats);
  const [seed, setSeed] = useState("");
  const startButton = useRef<HTMLButtonElement>(null);
  useEffect(() => startButton.current?.focus({ preventScroll: true }), []);

  const seats = seatsFor(table.players, known);
  const change = (index: number, seat: Seat) =>
    setKnown(seatsFor(Math.max(table.players, known.length), known).with(index, seat));
  const start = (event: Event) => {
    event.preventDefault();
    const named = seats.map((seat, index) => ({
      ...seat,
      name: seat.name.trim() || `Player ${index + 1}`,
    }));
    send({
      type: "start",
      seating: { seats: named, teams: table.teams, seed: seed ? Number(seed) : undefined },
    });
  };

  return (
    <div class="lobby felt">
      <form aria-label="Choose the table" onSubmit={start}>
        <div class="emblem">
          {["JC", "QH", "KS", "AD"].map((code) => (
            <Card face={deck.face(code)} />
          ))}
        </div>
        <h1>{title}</h1>
        <label class="field">
          <span>Table</span>
          <select
            disabled={tables.length === 1}
            onChange={(event) => setTable(tables[event.currentTarget.selectedIndex] ?? table)}
          >
            {tables.map((it) => (
              <option selected={it.players === table.players && it.teams === table.teams}>
                {tableName(it)}
              </option>
            ))}
          </select>
        </label>
        {seats.map((seat, index) => (
          <div class="field">
            <span>
              Seat {index + 1}
              {table.teams > 0 && <small class="faint"> Team {(index % table.teams) + 1}</small>}
            </span>
            <input
              aria-label={`Name for seat ${index + 1}`}
              value={seat.name}
              onInput={(event) => change(index, { ...seat, name: event.currentTarget.value })}
            />
            <label class="check">
              <input
                type="checkbox"
                aria-label={`Seat ${index + 1} is a bot`}
                checked={seat.isBot}
                onChange={(event) => change(index, { ...seat, isBot: event.currentTarget.checked })}
              />
              Bot
            </label>
            <select
              class="skill"
              aria-label={`Skill of seat ${index + 1}`}
              disabled={!seat.isBot}
              value={seat.skill}
              onChange={(event) =>
                change(index, { ...seat, skill: event.currentTarget.value as Skill })
              }
            >
              <SkillOptions />
            </select>
          </div>
        ))}
        <label class="field">
          <span>Seed</span>
          <input
            type="number"
            min={0}
            max={Number.MAX_SAFE_INTEGER}
            placeholder="Any"
            value={seed}
            onInput={(event) => setSeed(event.currentTarget.value)}
          />
        </label>
        <p class="faint">The same seed gives the same shuffles. Leave it empty for new ones.</p>
        <div class="buttons">
          {canGoBack && (
            <button type="button" onClick={() => send({ type: "closeLobby" })}>
              Back to the game
            </button>
          )}
          <button class="primary" ref={startButton}>
            Start game
          </button>
        </div>
      </form>
    </div>
  );
}
