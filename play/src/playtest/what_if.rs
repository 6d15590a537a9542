//! Compares the games of different values, seed by seed.

use std::mem::discriminant;

use pip_analysis::{ExitKind, grouped};
use serde::Serialize;

use super::intervals::{FALSE_ALARMS, Sample, allowing_for};
use super::sentences::{capitalized, side};
use super::tally::Outcome;
use super::{Finding, Ledger, Topic, games, percent};
use crate::Settings;

/// How many of the real differences are put into words, shared out among the values.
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
            Self::Mean if figure.abs() < 1e14 => {
                let tenths = (figure.abs() * 10.0).round() as u64;
                let sign = if figure < 0.0 && tenths > 0 { "-" } else { "" };
                format!("{sign}{}.{}", grouped(tenths / 10), tenths % 10)
            }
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
        let side = |number: usize| format!("{} {}", side(first.plan.table), number + 1);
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
    others
        .iter()
        .map(|other| comparison(first, other, &readings, z, (MOST_SAID / others.len()).max(1)))
        .collect()
}

fn comparison(
    first: &Ledger,
    other: &Ledger,
    readings: &[Reading],
    z: f64,
    most_said: usize,
) -> Comparison {
    let both = || first.total.outcomes.iter().zip(&other.total.outcomes);
    let (set, count) = (&other.plan.set, both().count() as u64);
    let pair = |reading: Reading, (before, after)| reading.of(before).zip(reading.of(after));
    let measure = |&reading: &Reading| {
        let pairs = || both().filter_map(|it| pair(reading, it));
        let sample = |figure: fn((f64, f64)) -> f64| pairs().map(figure).collect::<Sample>();
        let (before, after) = (sample(|it| it.0).mean(), sample(|it| it.1).mean());
        let interval = sample(|it| it.1 - it.0).interval_of_change(z, 1.0);
        let (name, is_real) = (reading.names(first).0, interval.0 > 0.0 || interval.1 < 0.0);
        Measure { name, unit: reading.unit(), before, after, interval, is_real }
    };
    let measures: Vec<Measure> = readings.iter().map(measure).collect();

    let finding = |&(&reading, measure): &(&Reading, &Measure)| {
        let &Measure { before, after, unit, .. } = measure;
        let moves_so =
            |it| pair(reading, it).is_some_and(|(old, new)| (new - old) * (after - before) > 0.0);
        let seed = both().position(moves_so).map(|it| other.plan.first_seed + it as u64);
        let game = seed.map(|it| other.plan.replay(it, format!("a game that {set} changes")));
        let (subject, before, after) =
            (reading.names(first).1, unit.show(before), unit.show(after));
        let text = format!("With {set}, {subject} from {before} to {after}.");
        Finding::new(Topic::WhatIf, text).shown_by(game)
    };
    let is_visible = |it: &Measure| it.is_real && it.unit.show(it.before) != it.unit.show(it.after);
    let real: Vec<_> = readings.iter().zip(&measures).filter(|it| is_visible(it.1)).collect();
    // Of the sides' wins, say, only the largest change is told, and of two equal ones the first.
    let kinds = real.chunk_by(|a, b| discriminant(a.0) == discriminant(b.0));
    let size = |it: &Measure| ((it.after - it.before).abs() * 1e6).round();
    let largest =
        kinds.filter_map(|kind| kind.iter().rev().max_by(|a, b| size(a.1).total_cmp(&size(b.1))));
    let mut findings: Vec<Finding> = largest.take(most_said).map(finding).collect();
    if findings.is_empty() {
        let text = match measures.iter().any(|it| it.is_real) {
            true => format!("With {set}, the differences are real, but too small to matter."),
            false => format!("With {set}, {} show no difference beyond luck.", games(count)),
        };
        findings.push(Finding::new(Topic::WhatIf, text));
    }
    Comparison { against: first.plan.set.clone(), games: count, measures, findings }
}
