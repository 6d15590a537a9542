//! A game's reports, added up over the sizes of table.

use serde::Serialize;

use super::{EarlyStop, FaultCount, Report, Unreached};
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
}

impl Overview {
    pub fn of(reports: Vec<Report>) -> Self {
        let mut faults: Vec<FaultAtTable> = Vec::new();
        for report in &reports {
            let at_table =
                |found: &FaultCount| FaultAtTable { found: found.clone(), table: report.table };
            faults.extend(report.faults.iter().map(at_table));
        }
        let place = |it: &FaultAtTable| (it.found.line, it.found.code);
        faults.sort_by_key(place);
        faults.dedup_by(|later, first| {
            let is_same = place(later) == place(first);
            first.found.count += if is_same { later.found.count } else { 0 };
            is_same
        });

        let played = || reports.iter().filter(|report| report.games > 0);
        let candidates = played().take(1).flat_map(|report| &report.unreached);
        let everywhere = candidates.filter(|it| played().all(|other| other.unreached.contains(it)));
        let happened = |reason: &EarlyStop| reports.iter().any(|it| it.stopped == Some(*reason));
        let reasons = [EarlyStop::EndlessGames, EarlyStop::Interrupted];
        Self {
            games: reports.iter().map(|report| report.games).sum(),
            finished: reports.iter().map(|report| report.finished).sum(),
            seconds: reports.iter().map(|report| report.seconds).sum(),
            stopped: reasons.into_iter().filter(happened).collect(),
            faults,
            unreached: everywhere.cloned().collect(),
            reports,
        }
    }
}
