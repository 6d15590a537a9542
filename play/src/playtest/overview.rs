//! A game's reports, added up over the sizes of table.

use pip_analysis::{TextRange, grouped};
use serde::Serialize;

use super::intervals::share;
use super::{EarlyStop, FaultCount, Replay, Report, Unreached, games, percent};
use crate::TableSize;

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Overview {
    pub games: u64,
    pub finished: u64,
    pub seconds: f64,
    /// Each reason for which a report has fewer games than were asked for.
    pub stopped: Vec<EarlyStop>,
    /// By line.
    pub faults: Vec<FaultAtTable>,
    /// What no game reached, at any table.
    pub unreached: Vec<Unreached>,
    pub reports: Vec<Report>,
}

/// A fault with its count over all tables, and the first table and seed that show it.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FaultAtTable {
    #[serde(flatten)]
    pub found: FaultCount,
    #[serde(flatten)]
    pub table: TableSize,
    pub game: Replay,
}

/// What stands beside an `ask` option or a `winner` after a playtest.
#[derive(Debug, Clone)]
pub struct ShareNote {
    pub range: TextRange,
    /// Such as "taken 34%".
    pub label: String,
    pub explanation: String,
}

impl FaultAtTable {
    pub(super) fn new(found: &FaultCount, game: Replay) -> Self {
        Self { found: found.clone(), table: game.table, game }
    }

    /// One for each place, by line.
    pub(super) fn merged(mut faults: Vec<Self>) -> Vec<Self> {
        faults.sort_by_key(|it| it.found.place());
        faults.dedup_by(|later, first| {
            let is_same = later.found.place() == first.found.place();
            first.found.count += if is_same { later.found.count } else { 0 };
            is_same
        });
        faults
    }
}

impl Overview {
    pub fn of(reports: Vec<Report>) -> Self {
        let studies = || reports.iter().filter_map(|it| it.deep.as_deref());
        let own = reports.iter().flat_map(|report| {
            let game = |seed| report.replay(seed, "a game with this fault");
            report.faults.iter().map(move |found| FaultAtTable::new(found, game(found.seed)))
        });
        let faults = own.chain(studies().flat_map(|it| it.faults.iter().cloned())).collect();

        let played =
            || reports.iter().chain(studies().map(|it| &it.good)).filter(|it| it.games > 0);
        let candidates = played().take(1).flat_map(|report| &report.unreached);
        let everywhere = candidates.filter(|it| played().all(|other| other.unreached.contains(it)));
        let stops = || reports.iter().map(|it| it.stopped).chain(studies().map(|it| it.stopped));
        let happened = |reason: &EarlyStop| stops().any(|it| it == Some(*reason));
        let reasons = [EarlyStop::EndlessGames, EarlyStop::Interrupted];
        let totals = reports.iter().map(|it| (it.games, it.finished, it.seconds));
        let totals = totals.chain(studies().map(|it| (it.games, it.finished, it.seconds)));
        let (games, finished, seconds) =
            totals.fold((0, 0, 0.0), |sum, it| (sum.0 + it.0, sum.1 + it.1, sum.2 + it.2));
        Self {
            games,
            finished,
            seconds,
            stopped: reasons.into_iter().filter(happened).collect(),
            faults: FaultAtTable::merged(faults),
            unreached: everywhere.cloned().collect(),
            reports,
        }
    }

    /// Among the good bots of a deep study, or else over all tables. Of several values, the first counts.
    pub fn share_notes(&self) -> Vec<ShareNote> {
        let firsts = || self.reports.iter().filter(|it| it.what_if.is_none());
        let studied: Vec<&Report> =
            firsts().filter_map(|it| Some(&it.deep.as_ref()?.good)).collect();
        let reports = if studied.is_empty() { firsts().collect() } else { studied };
        let finished: u64 = reports.iter().map(|it| it.finished).sum();
        let Some(first) = reports.first().filter(|_| finished > 0) else { return Vec::new() };
        let among = match first.set.is_empty() {
            true => format!("among {}", first.bots()),
            false => format!("among {}, with {}", first.bots(), first.set),
        };

        let options = first.options.iter().enumerate().map(|(place, option)| {
            let counts = reports.iter().map(|it| &it.options[place]);
            let (offered, taken, forced) = counts
                .fold((0, 0, 0), |sum, it| (sum.0 + it.offered, sum.1 + it.taken, sum.2 + it.forced));
            let label = match (offered, forced) {
                (0, 0) => "never offered".into(),
                (0, _) => "the only option".into(),
                _ => format!("taken {}", percent(share(taken, offered))),
            };
            let (taken, offered) = (grouped(taken), grouped(offered));
            let explanation = format!("Taken {taken} of the {offered} times that it was offered beside another option, {among}.");
            ShareNote { range: option.range, label, explanation }
        });
        let mut ended = std::collections::HashMap::<TextRange, u64>::new();
        for way in reports.iter().flat_map(|it| it.ways()) {
            *ended.entry(way.exit.range).or_default() += way.games;
        }
        let winners = first.winners.iter().map(|&range| {
            let ended = ended.get(&range).copied().unwrap_or(0);
            ShareNote {
                range,
                label: format!("ends {} of games", percent(share(ended, finished))),
                explanation: format!(
                    "This ended {} of {}, {among}.",
                    grouped(ended),
                    games(finished)
                ),
            }
        });
        options.chain(winners).collect()
    }
}
