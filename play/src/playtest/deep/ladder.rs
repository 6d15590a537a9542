//! Does skill matter? Each skill plays the one below, on the same seeds from every seat.

use pip_interpreter::Skill;
use serde::Serialize;

use crate::Skills;
use crate::playtest::intervals::{Sample, allowing_for};
use crate::playtest::tally::Outcome;
use crate::playtest::{Finding, Ledger, Plan, Replay, Report, Topic, games, percent};

/// A rung shows no edge if its interval ends less than this above an even share.
const SMALL_EDGE: f64 = 0.07;

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Rung {
    pub skill: &'static str,
    pub against: &'static str,
    pub games: u64,
    /// The part of the wins that one side with this skill takes; a tie is split. Where all play
    /// together, the part of the deals on which they do better with it; a tie is half.
    pub share: f64,
    /// What that would be if skill made no difference.
    pub even: f64,
    /// Of the share. It allows for there being three rungs.
    pub interval: (f64, f64),
    /// Whether that lies above `even`.
    #[serde(rename = "real")]
    pub is_real: bool,
    /// Whether all the seats had the same skill at a time.
    #[serde(rename = "together")]
    pub is_together: bool,
    /// One that the better skill won.
    pub game: Option<Replay>,
}

fn below(skill: Skill) -> Skill {
    Skill::ALL[(skill as usize).saturating_sub(1)]
}

/// Rivals take turns to have the better skill. Partners all have it, and then all lack it.
pub(super) fn seatings(plan: &Plan, is_cooperative: bool) -> usize {
    if is_cooperative { 2 } else { plan.sides() }
}

pub(super) fn skills(plan: &Plan, skill: Skill, seating: usize, is_cooperative: bool) -> Skills {
    let is_better = |seat: usize| seating == if is_cooperative { 0 } else { seat % plan.sides() };
    let of_seat = |seat| if is_better(seat) { skill } else { below(skill) };
    Skills::Each((0..plan.table.players).map(of_seat).collect())
}

impl Rung {
    /// `None` unless some seed was played in every seating.
    pub(super) fn new(skill: Skill, played: &[&Ledger], is_cooperative: bool) -> Option<Self> {
        let first =
            played.first().filter(|it| played.len() == seatings(&it.plan, is_cooperative))?;
        let even = 1.0 / played.len() as f64;
        let on_seed = |game: usize| {
            let outcomes = played.iter().map(|it| it.total.outcomes.get(game)?.as_ref());
            let outcomes: Vec<&Outcome> = outcomes.collect::<Option<_>>()?;
            let own_share = |(side, outcome): (usize, &&Outcome)| match outcome.winners {
                0 => even,
                winners => (winners >> side & 1) as f64 / f64::from(winners.count_ones()),
            };
            Some(match is_cooperative {
                true => did_better(outcomes[0], outcomes[1], first.code.lowest_wins()),
                false => outcomes.iter().enumerate().map(own_share).sum::<f64>() * even,
            })
        };
        let seeds = 0..first.total.outcomes.len();
        let sample: Sample = seeds.clone().filter_map(on_seed).collect();
        let interval = sample.interval(allowing_for(3, 0.03));
        let is_won_first =
            |game: usize| first.total.outcomes[game].as_ref().is_some_and(|it| it.winners & 1 == 1);
        let shown = seeds
            .clone()
            .find(|&it| on_seed(it) > Some(even) && (is_cooperative || is_won_first(it)));
        let about = match is_cooperative {
            true => format!("a game that {} does better in", skill.name()),
            false => format!("a game that {} wins from seat 1", skill.name()),
        };
        (sample.count > 0).then(|| Self {
            skill: skill.name(),
            against: below(skill).name(),
            games: sample.count * played.len() as u64,
            share: sample.mean(),
            even,
            interval,
            is_real: interval.0 > even,
            is_together: is_cooperative,
            game: shown.map(|it| first.plan.replay(first.plan.first_seed + it as u64, about)),
        })
    }

    fn has_no_edge(&self) -> bool {
        !self.is_real && self.interval.1 < self.even + SMALL_EDGE
    }

    /// "a normal bot takes 71% of the wins from easy ones, where 50% would be even"
    fn clause(&self) -> String {
        let Self { skill, against, .. } = self;
        let (share, even) = (percent(self.share), percent(self.even));
        match self.is_together {
            true => format!("{skill} bots do better than {against} ones on {share} of deals"),
            false => format!(
                "{skill} takes {share} of the wins against {against}, where {even} would be even"
            ),
        }
    }
}

/// 1 if `own` is the better result, 0 if `other` is, and else a half. A win counts before the score.
fn did_better(own: &Outcome, other: &Outcome, lowest_wins: bool) -> f64 {
    let sign = if lowest_wins { -1.0 } else { 1.0 };
    let result = |it: &Outcome| (it.winners != 0, sign * it.scores.iter().sum::<f64>());
    result(own).partial_cmp(&result(other)).map_or(0.5, |order| f64::from(order as i8 + 1) / 2.0)
}

/// `None` if the games do not tell.
pub(super) fn rewards_skill(rungs: &[Rung]) -> Option<bool> {
    match rungs.iter().any(|it| it.is_real) {
        false if rungs.len() < 2 || !rungs[..2].iter().all(Rung::has_no_edge) => None,
        is_real => Some(is_real),
    }
}

/// `more_minutes` is what a study would need for `hard` to play, if this one was too short.
pub(super) fn findings(rungs: &[Rung], good: &Report, more_minutes: Option<f64>) -> Vec<Finding> {
    let finding = |text: String| Finding::new(Topic::Skill, text);
    if good.real_choices == 0 && good.finished > 0 {
        return vec![
            finding("Skill cannot matter, for nobody ever has a choice.".into()).concern(true),
        ];
    }
    let played = rungs.iter().map(|it| it.games).sum();
    let (hard, lower): (Vec<&Rung>, Vec<&Rung>) =
        rungs.iter().partition(|it| it.skill == Skill::Hard.name());
    let best = lower.iter().rev().chain(&hard).find(|it| it.is_real);
    let mut found = vec![match (best, rewards_skill(rungs)) {
        (Some(rung), _) => {
            finding(format!("Skill matters: {}.", rung.clause())).shown_by(rung.game.clone())
        }
        (None, _) if rungs.is_empty() => return Vec::new(),
        (None, None) => Finding::undecided(Topic::Skill, played, "whether skill matters"),
        (None, Some(_)) => {
            let text = format!(
                "Skill makes little or no difference: in {}, better bots do no better.",
                games(played)
            );
            return vec![finding(text).concern(true)];
        }
    }];
    found.extend(match (hard.first(), more_minutes) {
        (Some(rung), _) if rung.is_real => Some(
            finding(format!("There is more to learn: {}.", rung.clause()))
                .shown_by(rung.game.clone()),
        ),
        (Some(rung), _) if rung.has_no_edge() => Some(finding(
            "Hard bots do about as well as normal ones, so they find little more to learn.".into(),
        )),
        (Some(rung), _) => {
            Some(Finding::undecided(Topic::Skill, rung.games, "whether hard bots beat normal ones"))
        }
        (None, minutes) => minutes.map(|minutes| {
            let needed = pip_analysis::counted(minutes.ceil() as usize, "minute");
            finding(format!(
                "Hard bots think too long to be tried here; they need a study of {needed} or more."
            ))
        }),
    });
    found
}
