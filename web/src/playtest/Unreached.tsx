import { LineLink } from "../notices";
import type { Overview } from "../protocol";
import { FirstFew } from "./folds";
import type { PlaytestState } from "./state";

interface Props {
  overview: Overview;
  lines: PlaytestState["lines"];
}

export function Unreached({ overview: { unreached }, lines }: Props) {
  if (unreached.length === 0) return null;
  return (
    <section aria-label="Never reached">
      <h2>Never reached</h2>
      <p class="faint">No game ran these statements, or chose these options.</p>
      <FirstFew class="unreached" items={unreached} noun="line">
        {({ line }) => (
          <li>
            <LineLink line={line} />
            <pre>{lines[line]}</pre>
          </li>
        )}
      </FirstFew>
    </section>
  );
}
