//! Compares the games of different values, seed by seed.

use pip_analysis::ExitKind;
use serde::Serialize;

use super::intervals::{FALSE_ALARMS, Sample, allowing_for};
use super::sentences::{capitalized, side};
use super::tally::Outcome;
use super::{Finding, Ledger, Topic, games, percent};
use crate::Settings;

/// How many of the real differences are put into words.
const MOST_SAID: usize = 3;

/// How a report differs from the first of its table.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Comparison {
    /// The first one's values.
    pub against: Settings,
    /// The seeds that both played.
    pub games: u64,
    /// The same ones in each comparison of a table.
    pub measures: Vec<Measure>,
    pub findings: Vec<Finding>,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Measure {
    /// Such as "Seat 1 wins".
    pub name: String,
    pub unit: Unit,
    /// With the first values, and with these.
    pub before: f64,
    pub after: f64,
    /// Of the change. It allows for the number of measures and of values.
    pub interval: (f64, f64),
    /// Whether the change is more than luck explains.
    #[serde(rename = "real")]
    pub is_real: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Unit {
    /// A part of the games, from 0 to 1.
    Share,
    /// A mean over the games.
    Mean,
}

impl Unit {
    pub fn show(self, figure: f64) -> String {
        match self {
            Self::Share => percent(figure),
            Self::Mean if figure.abs() < 1e15 => format!("{figure:.1}"),
            Self::Mean => format!("{figure:.2e}"),
        }
    }
}

/// What is read off each game.
#[derive(Clone, Copy)]
enum Reading {
    Faults,
    Wins(usize),
    Shared,
    Nobody,
    Decisions,
    Exit(usize),
    Score(usize),
}

impl Reading {
    fn all(first: &Ledger) -> impl Iterator<Item = Self> {
        let (sides, exits) = (0..first.plan.sides(), 0..first.code.exits().len());
        let wins = [Self::Faults].into_iter().chain(sides.clone().map(Self::Wins));
        let others = [Self::Shared, Self::Nobody, Self::Decisions].into_iter();
        wins.chain(others).chain(exits.map(Self::Exit)).chain(sides.map(Self::Score))
    }

    /// Only faults are read off a game that had one.
    fn of(self, outcome: &Option<Outcome>) -> Option<f64> {
        let Some(Outcome { winners, decisions, exit, scores }) = outcome else {
            return matches!(self, Self::Faults).then_some(1.0);
        };
        Some(match self {
            Self::Faults => 0.0,
            Self::Wins(side) => f64::from(*winners == 1 << side),
            Self::Shared => f64::from(winners.count_ones() > 1),
            Self::Nobody => f64::from(*winners == 0),
            Self::Decisions => *decisions as f64,
            Self::Exit(place) => f64::from(*exit == place),
            // Their squares must still add up.
            Self::Score(side) => scores[side].clamp(-1e150, 1e150),
        })
    }

    fn unit(self) -> Unit {
        if matches!(self, Self::Decisions | Self::Score(_)) { Unit::Mean } else { Unit::Share }
    }

    /// As the head of a row, and as the subject of "go from ... to".
    fn names(self, first: &Ledger) -> (String, String) {
        let side = |number: usize| format!("{} {}", side(first.plan.table.into()), number + 1);
        let (row, subject) = match self {
            Self::Faults => ("faults".into(), "games with a fault go".into()),
            Self::Wins(it) => {
                (format!("{} wins", side(it)), format!("{}'s outright wins go", side(it)))
            }
            Self::Shared => ("shared wins".into(), "shared wins go".into()),
            Self::Nobody => ("nobody wins".into(), "games that nobody wins go".into()),
            Self::Decisions => ("decisions".into(), "the decisions in a game go".into()),
            Self::Score(it) => {
                (format!("{}'s score", side(it)), format!("{}'s mean score goes", side(it)))
            }
            Self::Exit(place) => {
                let exit = first.code.exits()[place];
                let place = match exit.kind {
                    ExitKind::EndOfMain => "with `main`".into(),
                    _ => format!("on line {}", first.code.source().line_number(exit.range.start())),
                };
                (format!("ends {place}"), format!("games that end {place} go"))
            }
        };
        (capitalized(&row), subject)
    }
}

/// One for each of `played` but the first.
pub(super) fn compare(played: &[Ledger]) -> Vec<Comparison> {
    let Some((first, others)) = played.split_first().filter(|it| !it.1.is_empty()) else {
        return Vec::new();
    };
    let outcomes = || played.iter().flat_map(|it| &it.total.outcomes);
    let tells_something = |reading: &Reading| {
        let readings = || outcomes().filter_map(|it| reading.of(it));
        let is_only_exit = matches!(reading, Reading::Exit(_)) && readings().all(|it| it == 1.0);
        readings().any(|it| it != 0.0) && !is_only_exit
    };
    let readings: Vec<_> = Reading::all(first).filter(tells_something).collect();
    let z = allowing_for(readings.len().max(1) * others.len(), FALSE_ALARMS);
    others.iter().map(|other| comparison(first, other, &readings, z)).collect()
}

fn comparison(first: &Ledger, other: &Ledger, readings: &[Reading], z: f64) -> Comparison {
    let both = || first.total.outcomes.iter().zip(&other.total.outcomes);
    let (set, count) = (&other.plan.set, both().count() as u64);
    let (mut measures, mut findings) = (Vec::new(), Vec::new());
    for &reading in readings {
        let pair = |(before, after)| reading.of(before).zip(reading.of(after));
        let sample =
            |figure: fn((f64, f64)) -> f64| both().filter_map(pair).map(figure).collect::<Sample>();
        let (before, after) = (sample(|it| it.0).mean(), sample(|it| it.1).mean());
        let interval = sample(|it| it.1 - it.0).interval_of_change(z, 1.0);
        let (is_real, unit) = (interval.0 > 0.0 || interval.1 < 0.0, reading.unit());
        let (name, subject) = reading.names(first);
        measures.push(Measure { name, unit, before, after, interval, is_real });

        // Of two sides, one's gain is the other's loss.
        let is_implied =
            matches!(reading, Reading::Wins(1)) && first.plan.sides() == 2 && findings.len() == 1;
        if is_real
            && findings.len() < MOST_SAID
            && !is_implied
            && unit.show(before) != unit.show(after)
        {
            let moves_so =
                |it| pair(it).is_some_and(|(old, new)| (new - old) * (after - before) > 0.0);
            let seed = both().position(moves_so).map(|it| other.plan.first_seed + it as u64);
            let game = seed.map(|it| other.plan.replay(it, format!("a game that {set} changes")));
            let (before, after) = (unit.show(before), unit.show(after));
            let text = format!("With {set}, {subject} from {before} to {after}.");
            findings.push(Finding::new(Topic::WhatIf, text).shown_by(game));
        }
    }
    if findings.is_empty() {
        let text = match measures.iter().any(|it| it.is_real) {
            true => format!("With {set}, the differences are real, but too small to matter."),
            false => format!("With {set}, {} show no difference beyond luck.", games(count)),
        };
        findings.push(Finding::new(Topic::WhatIf, text));
    }
    Comparison { against: first.plan.set.clone(), games: count, measures, findings }
}
