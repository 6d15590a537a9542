// A deep study: each question, with its answer and its chart.

import type { Deep, Topic } from "../protocol";
import { CardCharts } from "./charts/CardCharts";
import { ChoiceChart } from "./charts/ChoiceChart";
import { DealChart } from "./charts/DealChart";
import { LadderChart } from "./charts/LadderChart";
import { OptionChart } from "./charts/OptionChart";
import { TensionCharts } from "./charts/TensionCharts";
import { WinChart } from "./charts/WinChart";
import { Findings } from "./Findings";

function chartsFor(topic: Topic, { good, ladder, deal, tension, choices, cards }: Deep) {
  switch (topic) {
    case "skill":
      return ladder.length > 0 && <LadderChart ladder={ladder} />;
    case "deal":
      return deal && <DealChart deal={deal} good={good} />;
    case "fairness":
      return <WinChart report={good} />;
    case "tension":
      return tension && <TensionCharts tension={tension} good={good} />;
    case "choices":
      return choices && <ChoiceChart choices={choices} />;
    case "cards":
      return cards && <CardCharts cards={cards} />;
    case "options":
      return <OptionChart report={good} />;
    default:
      return null;
  }
}

export function DeepStudy({ deep }: { deep: Deep }) {
  return (
    <>
      {deep.answers.map(({ topic, question, findings }) => (
        <section class="answer" aria-label={question}>
          <div class="words">
            <h2>{question}</h2>
            <Findings findings={findings} />
          </div>
          <div class="evidence">{chartsFor(topic, deep)}</div>
        </section>
      ))}
    </>
  );
}
