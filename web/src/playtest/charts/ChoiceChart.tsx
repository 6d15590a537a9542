import type { Choices } from "../../protocol";
import { counted, percent } from "../../wording";
import { Bar } from "./Bar";
import { Chart, Key } from "./Chart";

export function ChoiceChart({ choices: { matter, alike, forced, rated } }: { choices: Choices }) {
  const parts = [
    { share: matter, fill: "solid", label: "the options differ in value" },
    { share: alike, fill: "hatched", label: "no option is clearly worse" },
    { share: forced, fill: "grey", label: "there is only one option" },
  ] as const;
  return (
    <Chart title="Good bots' decisions" caption={`From ${counted(rated, "rated decision")}.`}>
      <div class="stacked">
        <Bar parts={[...parts]} />
      </div>
      <ul>
        {parts.map(({ share, fill, label }) => (
          <li>
            <Key of={`fill ${fill}`}>
              <b>{percent(share)}</b> {label}
            </Key>
          </li>
        ))}
      </ul>
    </Chart>
  );
}
