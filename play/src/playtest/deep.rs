//! The study that a publisher would ask for. Each question has a file of its own.

mod cards;
mod choices;
mod deal;
mod ladder;
mod review;
mod study;
mod tension;

use serde::Serialize;

use super::headlines::MOST_NAMED;
use super::{EarlyStop, FaultAtTable, Finding, Report, Topic, games};
pub(super) use cards::Dealings;
pub use cards::{CardFigures, Cards};
pub use choices::Choices;
pub use deal::Deal;
pub use ladder::Rung;
pub(super) use review::{Review, Reviewer};
pub(super) use study::{Part, Study};
pub use tension::{Course, Forecast, Tension};

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Deep {
    /// To each question, in order.
    pub answers: Vec<Answer>,
    /// Of all its parts.
    pub games: u64,
    pub finished: u64,
    pub seconds: f64,
    /// Why some parts are short or missing.
    pub stopped: Option<EarlyStop>,
    pub faults: Vec<FaultAtTable>,
    /// The games among good bots.
    pub good: Report,
    /// Each skill against the one below, as far as there was time.
    pub ladder: Vec<Rung>,
    /// Each of these is null if the games say nothing of it.
    pub deal: Option<Deal>,
    pub tension: Option<Tension>,
    pub choices: Option<Choices>,
    pub cards: Option<Cards>,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Answer {
    pub topic: Topic,
    pub question: &'static str,
    /// Never empty.
    pub findings: Vec<Finding>,
}

impl Deep {
    /// Skill, the deal, fairness and a card that stands out, and of the rest what is a concern.
    pub(super) fn headlines(&self) -> Vec<Finding> {
        let mut found = Vec::new();
        if let Some(FaultAtTable { found: fault, game, .. }) = self.faults.first() {
            let (count, line) = (games(self.games - self.finished), fault.fault.line);
            let text = format!("In the deep study {count} had a fault, as on line {line}.");
            let finding = Finding::new(Topic::Faults, text).concern(true).on_line(line);
            found.push(finding.shown_by(Some(game.clone())));
        }
        for Answer { topic, findings, .. } in &self.answers {
            let is_basic = matches!(topic, Topic::Fairness | Topic::Skill | Topic::Deal)
                || *topic == Topic::Cards && findings[0].game.is_some();
            let chosen =
                findings.iter().enumerate().filter(|it| it.1.is_concern || is_basic && it.0 == 0);
            found.extend(chosen.take(MOST_NAMED).map(|it| it.1.clone()));
        }
        let endings = self.good.findings.iter().filter(|it| it.topic == Topic::Endings);
        found.extend(endings.filter(|it| it.is_concern).cloned());
        let open: Vec<String> = found.iter().filter_map(|it| it.open_question.clone()).collect();
        if let Some(first) = found.iter().find(|it| it.open_question.is_some()).map(|it| it.topic) {
            found.retain(|it| it.open_question.is_none());
            found.push(Finding::new(
                first,
                format!("It takes a longer study to tell {}.", pip_analysis::and_list(open)),
            ));
        }
        found
    }

    pub(super) fn basis(&self) -> String {
        let (good, others) = (games(self.good.games), games(self.games - self.good.games));
        let bots = self.good.bots();
        format!("This rests on {good} among {bots}, and {others} more for the other questions.")
    }
}
