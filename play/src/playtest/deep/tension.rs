//! Is it tense to the end? Each side's chances over the course of a game, as a player sees them.

use serde::Serialize;

use super::Review;
use super::review::Look;
use crate::playtest::intervals::{Sample, USUAL};
use crate::playtest::{Finding, Ledger, Report, Topic, games, percent};

/// A result is settled once its chance stays at this or more.
const SURE: f64 = 0.85;
const STEPS: u32 = 10;

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Tension {
    /// How many were reviewed.
    pub games: u64,
    /// How often, in the mean, a clear lead passes to another result.
    pub lead_changes: f64,
    /// The part of a game's decisions that have been made when its result is settled, in the mean,
    /// with its 95% interval.
    pub settled: f64,
    pub interval: (f64, f64),
    /// The mean chance of the result that the game came to, in each tenth of its decisions.
    pub course: Vec<f64>,
    /// The game with the most changes of lead.
    pub closest: Course,
}

/// One game, as one of its seats saw it.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Course {
    pub seed: u64,
    pub seat: usize,
    pub lead_changes: u32,
    /// The last is the game's end.
    pub forecasts: Vec<Forecast>,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Forecast {
    /// The part of the game's decisions that came before.
    pub at: f64,
    /// Of each side's outright win, then of a shared win, and then of none.
    pub chances: Vec<f64>,
}

impl Look {
    /// The likeliest result, if it leads by more than the forecast's own noise.
    fn leader(&self) -> Option<usize> {
        let margin = (2.5 / f64::from(self.foreseen).sqrt()).max(0.1);
        let leads = |&own: &usize| {
            let mut others = self.chances.iter().enumerate().filter(|it| it.0 != own);
            others.all(|it| self.chances[own] > it.1 + margin)
        };
        (0..self.chances.len()).find(leads)
    }
}

impl Review {
    fn lead_changes(&self) -> u32 {
        let mut leaders: Vec<usize> = self.looks.iter().filter_map(Look::leader).collect();
        leaders.push(self.result);
        leaders.dedup();
        leaders.len() as u32 - 1
    }

    /// Halfway between the last look that was in doubt and the next, or the end.
    fn settled(&self) -> f64 {
        let Some(open) = self.looks.iter().rposition(|it| it.chances[self.result] < SURE) else {
            return 0.0;
        };
        self.looks.get(open + 1).map_or(1.0, |next| (self.looks[open].at + next.at) / 2.0)
    }

    /// Of its result, by the latest look.
    fn chance_at(&self, at: f64) -> f64 {
        self.looks[self.looks.partition_point(|it| it.at <= at).max(1) - 1].chances[self.result]
    }

    fn course(&self) -> Course {
        let forecast = |it: &Look| Forecast { at: it.at, chances: it.chances.clone() };
        let results = 0..self.looks[0].chances.len();
        let end =
            Forecast { at: 1.0, chances: results.map(|it| f64::from(it == self.result)).collect() };
        Course {
            seed: self.seed,
            seat: self.seat,
            lead_changes: self.lead_changes(),
            forecasts: self.looks.iter().map(forecast).chain([end]).collect(),
        }
    }
}

impl Tension {
    pub(super) fn new(Ledger { total, plan, .. }: &Ledger) -> Option<Self> {
        let reviews = || total.reviews.iter().filter(|it| !it.looks.is_empty());
        let mean = |figure: &dyn Fn(&Review) -> f64| reviews().map(figure).collect::<Sample>();
        let settled = mean(&Review::settled);
        let in_step =
            |step| mean(&|it| it.chance_at((f64::from(step) + 0.5) / f64::from(STEPS))).mean();
        let closest =
            reviews().rev().max_by_key(|it| (it.lead_changes(), (it.settled() * 100.0) as u32))?;
        // A lone player who cannot lose plays for the score.
        (plan.sides() > 1 || total.nobody.games > 0).then(|| Self {
            games: settled.count,
            lead_changes: mean(&|it| it.lead_changes().into()).mean(),
            settled: settled.mean(),
            interval: settled.interval(USUAL),
            course: (0..STEPS).map(in_step).collect(),
            closest: closest.course(),
        })
    }

    pub(super) fn findings(&self, good: &Report) -> Vec<Finding> {
        let (low, high) = self.interval;
        let when = format!(
            "{} of the way through ({} to {})",
            percent(self.settled),
            percent(low),
            percent(high)
        );
        let said = |text: String| Finding::new(Topic::Tension, text);
        let settled = match (low, high) {
            _ if high - low > 0.5 => {
                Finding::undecided(Topic::Tension, self.games, "when the result is settled")
            }
            (0.95.., _) => said("The result is open until the last decision.".into()),
            (0.75.., _) => said(format!("It is tense to the end: the result is settled {when}.")),
            (_, ..0.5) if self.settled == 0.0 => {
                said("The result is settled from the start.".into()).concern(true)
            }
            (_, ..0.5) => said(format!("The result is settled early, {when}.")).concern(true),
            _ => said(format!("The result is settled {when}.")),
        };
        let changes = match self.closest.lead_changes {
            0 => format!("The lead never changed in {}.", games(self.games)),
            _ => format!(
                "The lead changed {:.1} times a game, in {}.",
                self.lead_changes,
                games(self.games)
            ),
        };
        let game = good.replay(self.closest.seed, "the closest game");
        vec![settled, said(changes).shown_by(Some(game))]
    }
}
