//! The few sentences that a report opens with. None says more than its interval supports.

use pip_analysis::grouped;
use pip_interpreter::Bytecode;

use super::intervals::{USUAL, share, wilson};
use super::{FaultCount, Finding, Report, Side, Topic, endings, games, options, percent};

/// Fewer than this can agree by luck, whatever their interval says.
const FEWEST_GAMES: u64 = 10;

/// Of options, or of cards.
pub(super) const MOST_NAMED: usize = 2;

pub(super) fn headlines(report: &Report, code: &Bytecode) -> Vec<Finding> {
    let mut found: Vec<_> = faults(report);
    if report.finished > 0 {
        found.extend(results(report));
        found.extend(fairness(report));
        found.extend(endings::finding(report, code));
        found.extend(options::findings(report).into_iter().take(MOST_NAMED));
    }
    found
}

/// One for the games that never ended, and one for the rest.
fn faults(report: &Report) -> Vec<Finding> {
    let finding = |endless: bool| {
        let faults: Vec<&FaultCount> =
            report.faults.iter().filter(|it| it.endless == endless).collect();
        let commonest = faults.iter().rev().max_by_key(|it| it.count)?;
        let count = grouped(faults.iter().map(|it| it.count).sum());
        let (what, about) = match endless {
            true => ("never ended", "a game that never ends"),
            false => ("ended in a fault", "a game with that fault"),
        };
        let most = if faults.len() > 1 { "most often " } else { "" };
        let place = if commonest.endless_loop.is_some() { "in the loop on" } else { "on" };
        let (all, line) = (games(report.games), commonest.fault.line);
        let text = format!("{count} of {all} {what}, {most}{place} line {line}.");
        let game = report.plan.replay(commonest.seed, about);
        Some(Finding::new(Topic::Faults, text).concern(true).on_line(line).shown_by(Some(game)))
    };
    [true, false].into_iter().filter_map(finding).collect()
}

/// Whether games are won outright, shared or lost by all.
pub(super) fn results(report: &Report) -> Vec<Finding> {
    let Report { finished, shared, nobody, .. } = *report;
    let finding = |text: String, seed: Option<u64>, about: &str| {
        Finding::new(Topic::Results, text).shown_by(seed.map(|it| report.plan.replay(it, about)))
    };
    let of_games = |count| format!("{} of games", percent(share(count, finished)));
    let lost = |text| finding(text, report.nobody_seed, "a game that nobody wins");
    let tied = |text| finding(text, report.shared_seed, "a game with a shared win");
    let at_least = |count| wilson(count, finished.max(FEWEST_GAMES), USUAL).0;
    let is_common = |count| at_least(count) > 0.25;
    if nobody == finished {
        let text = format!("Nobody won any of the {}.", games(finished));
        return vec![lost(text).concern(is_common(nobody))];
    }
    if report.is_cooperative {
        let (low, high) = wilson(finished - nobody, finished, USUAL);
        let [low, high] = [low, high].map(percent);
        let interval = if low == high { String::new() } else { format!(" ({low} to {high})") };
        let won = of_games(finished - nobody) + &interval;
        return match (report.sides.len(), nobody) {
            (1, 0) => Vec::new(),
            (1, _) => vec![lost(format!(
                "The {} wins {won}.",
                if report.table.teams > 0 { "team" } else { "player" }
            ))],
            (_, 0) => {
                let text = format!(
                    "Every game is a tie among all the {}s, so none wins outright.",
                    report.side()
                );
                vec![tied(text).concern(is_common(shared))]
            }
            _ => {
                vec![lost(format!("The players win together in {won}, and otherwise nobody wins."))]
            }
        };
    }
    // Where no score is kept, those who win together are allies or survivors, and have not tied.
    let has_scores = report.scores.iter().any(|it| (it.lowest, it.highest) != (0.0, 0.0));
    let tied = match has_scores || report.sides.len() == 2 {
        true => {
            tied(format!("{} end in a shared win.", of_games(shared))).concern(is_common(shared))
        }
        false => tied(format!("{} have more than one winner.", of_games(shared))),
    };
    let lost = lost(format!("Nobody wins {}.", of_games(nobody))).concern(is_common(nobody));
    let worth_saying = |(finding, count)| (at_least(count) > 0.1).then_some(finding);
    [(tied, shared), (lost, nobody)].into_iter().filter_map(worth_saying).collect()
}

pub(super) fn fairness(report: &Report) -> Option<Finding> {
    if report.is_cooperative {
        return None;
    }
    let (noun, finished) = (report.side(), report.finished);
    let numbered = || (1..).zip(&report.sides);
    let best = numbered().filter(|it| it.1.is_favoured).max_by_key(|it| it.1.wins);
    let worst = numbered().filter(|it| it.1.is_handicapped).min_by_key(|it| it.1.wins);
    let mean =
        share(report.sides.iter().map(|it| it.wins).sum(), finished) / report.sides.len() as f64;
    let Some((number, side)) = best.or(worst) else {
        let reach = |Side { interval: (low, high), .. }: &Side| (high - mean).max(mean - low);
        return Some(match report.sides.iter().map(reach).fold(0.0, f64::max) {
            0.1.. => Finding::undecided(
                Topic::Fairness,
                finished,
                &format!("whether a {noun} is favoured"),
            ),
            edge => {
                let edge = (edge * 100.0).ceil();
                let text = format!(
                    "No {noun} is clearly favoured; any edge is probably under {edge} in 100 games."
                );
                Finding::new(Topic::Fairness, text)
            }
        });
    };
    let (verb, than) = match share(report.shared, finished) > 0.01 {
        true => ("wins or shares", format!(", against {} for the average {noun}", percent(mean))),
        false => ("wins", String::new()),
    };
    let (name, wins) = (report.side_name(number), percent(share(side.wins, finished)));
    let text = match side.is_favoured {
        true => format!("{name} {verb} {wins} of games{than}, more than luck explains."),
        false => format!("{name} {verb} only {wins} of games{than}, fewer than luck explains."),
    };
    let winner = best.or_else(|| numbered().max_by_key(|it| it.1.outright));
    let game = winner.and_then(|(number, side)| {
        Some(report.plan.replay(side.seed?, format!("a game that {noun} {number} wins")))
    });
    let is_large = side.interval.0 > mean + 0.02 || side.interval.1 < mean - 0.02;
    let is_concern = is_large && !report.skill.are_mixed();
    Some(Finding::new(Topic::Fairness, text).concern(is_concern).shown_by(game))
}
