// What both pages say about a game's source.

import type { ComponentChildren } from "preact";
import type { Problem } from "./problem";
import { useHostSend } from "./mountPage";

export function LineLink({ line, children }: { line: number; children?: ComponentChildren }) {
  const send = useHostSend();
  const action = { type: "reveal", line };
  return (
    <button class="link" onClick={() => send(action)}>
      {children ?? `Line ${line}`}
    </button>
  );
}

/** A message of the server's, in which backquotes mark code. */
export function Prose({ text }: { text: string }) {
  return (
    <>{text.split(/`([^`\n]+)`/).map((part, index) => (index % 2 ? <code>{part}</code> : part))}</>
  );
}

export function ProblemNotice({ problem, onRetry }: { problem: Problem; onRetry: () => void }) {
  return (
    <div class="notice error" role="alert">
      <p>
        <Prose text={problem.message} />
      </p>
      {problem.line !== undefined && (
        <LineLink line={problem.line}>Go to line {problem.line}</LineLink>
      )}
      <button onClick={onRetry}>Try again</button>
    </div>
  );
}
