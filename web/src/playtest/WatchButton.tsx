import type { Game } from "./state";
import { useSend } from "./useSend";

interface Props {
  game: Game;
  /** In a chart there is room for the symbol alone. */
  isBare?: boolean;
  action?: "watch" | "replay";
}

export function WatchButton({ game, isBare = false, action = "watch" }: Props) {
  const send = useSend();
  const label = `Watch ${game.about}`;
  return (
    <button
      class={isBare ? "watch bare" : "watch"}
      aria-label={label}
      title={`${label} (seed ${game.seed})`}
      onClick={() => send({ type: action, game })}
    >
      <svg viewBox="0 0 10 10" aria-hidden="true">
        <path d="M2 1 9 5 2 9z" />
      </svg>
      {!isBare && "Watch"}
    </button>
  );
}
