//! Are the choices real? How often one is forced, and how often the options differ in value.

use serde::Serialize;

use super::Review;
use crate::playtest::intervals::{Sample, USUAL, share};
use crate::playtest::{Finding, Ledger, Report, Topic, percent};

/// The three parts of good bots' decisions add up to 1.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Choices {
    /// Those with one option.
    pub forced: f64,
    /// Those where a bot finds some option clearly worse than another, with its 95% interval.
    pub matter: f64,
    pub interval: (f64, f64),
    /// Those where it does not.
    pub alike: f64,
    /// How many were rated.
    pub rated: u64,
    /// That of the reviewed game with the most that matter.
    pub seed: Option<u64>,
}

impl Choices {
    pub(super) fn new(Ledger { total, .. }: &Ledger) -> Option<Self> {
        let open = share(total.real_choices, total.decisions);
        let reviews = || total.reviews.iter().filter(|it| !it.choices.is_empty());
        let mattering = |it: &&Review| it.choices.iter().filter(|&&it| it).count() as u64;
        let sample: Sample =
            reviews().map(|it| share(mattering(&it), it.choices.len() as u64)).collect();
        let (low, high) = sample.interval(USUAL);
        (total.decisions > 0 && (sample.count > 0 || open == 0.0)).then(|| Self {
            forced: 1.0 - open,
            matter: open * sample.mean(),
            interval: (open * low, open * high),
            alike: open * (1.0 - sample.mean()),
            rated: reviews().map(|it| it.choices.len() as u64).sum(),
            seed: reviews().rev().max_by_key(mattering).map(|it| it.seed),
        })
    }

    pub(super) fn finding(&self, good: &Report) -> Finding {
        let (low, high) = self.interval;
        let matter = format!(
            "{} of decisions ({} to {})",
            percent(self.matter),
            percent(low),
            percent(high)
        );
        let forced = match self.forced {
            0.0 => "none is forced".into(),
            forced => format!("{} are forced", percent(forced)),
        };
        let text = match high {
            _ if self.rated == 0 => "Every decision is forced.".into(),
            ..0.1 if self.matter == 0.0 => format!(
                "The choices hardly matter: in none of {} that were rated do the options clearly differ, and {forced}.",
                pip_analysis::grouped(self.rated)
            ),
            ..0.1 => format!(
                "The choices hardly matter: the options clearly differ in only {matter}, and {forced}."
            ),
            _ => format!("The options clearly differ in value in {matter}, and {forced}."),
        };
        let game = self.seed.map(|it| good.replay(it, "the game whose choices matter most"));
        Finding::new(Topic::Choices, text).concern(high < 0.1).shown_by(game)
    }
}
