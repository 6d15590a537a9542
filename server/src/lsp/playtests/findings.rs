//! A playtest's reports, summed over the table sizes, as diagnostics.

use indicatif::HumanCount;
use pip_interpreter::playtest::{EarlyStop, Report, Side, UnreachedKind};
use serde_json::json;
use tower_lsp::lsp_types::{Command, Diagnostic, DiagnosticSeverity, NumberOrString};

use crate::lsp::commands::RUN_GAME;
use crate::lsp::document::Document;
use crate::plain_text::for_notification;

#[derive(Clone)]
pub(crate) struct Finding {
    pub(crate) diagnostic: Diagnostic,
    /// Plays a game in which the fault happens.
    pub(crate) replay: Option<Command>,
}

pub(super) fn of(reports: &[Report], document: &Document) -> Vec<Finding> {
    let games = HumanCount(reports.iter().map(|report| report.games).sum());
    let diagnostic = |range, severity, code: &str, message| Diagnostic {
        range: document.range(range),
        severity: Some(severity),
        code: Some(NumberOrString::String(code.into())),
        source: Some("pip playtest".into()),
        message,
        ..Diagnostic::default()
    };
    let mut faults: Vec<_> = reports
        .iter()
        .flat_map(|report| report.faults.iter().map(|found| (report.playtest.table, found)))
        .collect();
    faults.sort_by_key(|(_, found)| (found.fault.line, found.fault.code));
    let same_faults = faults
        .chunk_by(|(_, a), (_, b)| (a.fault.line, a.fault.code) == (b.fault.line, b.fault.code));
    let faults = same_faults.map(|same| {
        let ((table, first), count) = (same[0], HumanCount(same.iter().map(|it| it.1.count).sum()));
        let fault = &first.fault;
        let message = format!("{} (happened in {count} of {games} games)\nhelp: {}", fault.message, fault.help);
        let teams = (table.teams > 0).then_some(table.teams);
        let game = json!({"uri": document.uri, "players": table.players, "teams": teams, "seed": first.seed, "bots": "all"});
        let title = format!("Replay a game with this fault (seed {})", first.seed);
        Finding {
            diagnostic: diagnostic(fault.range, DiagnosticSeverity::ERROR, fault.code, message),
            replay: Some(Command::new(title, RUN_GAME.into(), Some(vec![game]))),
        }
    });

    let tested = || reports.iter().filter(|report| report.games > 0);
    let candidates = tested().take(1).flat_map(|report| &report.unreached);
    let everywhere = candidates.filter(|it| {
        tested().all(|report| report.unreached.iter().any(|other| other.range == it.range))
    });
    let unreached = everywhere.map(|unreached| {
        let message = match unreached.kind {
            UnreachedKind::Statement => format!("this never ran in {games} games"),
            UnreachedKind::Option => format!("this option was never chosen in {games} games"),
        };
        Finding {
            diagnostic: diagnostic(unreached.range, DiagnosticSeverity::HINT, "never-ran", message),
            replay: None,
        }
    });
    faults.chain(unreached).collect()
}

/// What has no line to stand on.
pub(super) fn summary(reports: &[Report]) -> String {
    let (games, finished) = reports
        .iter()
        .fold((0, 0), |(games, finished), it| (games + it.games, finished + it.finished));
    let mut said = match games - finished {
        0 => format!("Playtest: {} games, none with a fault.", HumanCount(games)),
        faulty => format!(
            "Playtest: {} of {} games had a fault, marked on its line.",
            HumanCount(faulty),
            HumanCount(games)
        ),
    };
    let stops = |reason| reports.iter().any(|report| report.early_stop == Some(reason));
    if stops(EarlyStop::EndlessGames) {
        said += " It stopped early, because some games never end.";
    }
    if stops(EarlyStop::Interrupted) {
        said += " It was cancelled.";
    }
    if let Some(first) = reports.iter().flat_map(|report| &report.faults).next() {
        said += &format!(" The first is on line {}: {}.", first.fault.line, first.fault.message);
    }
    for report in reports.iter().filter(|report| report.finished > 0 && report.sides.len() > 1) {
        let share = |side: &Side| {
            let percent = side.wins as f64 * 100.0 / report.finished as f64;
            format!("{percent:.0}%{}", if side.is_favoured { " (favoured)" } else { "" })
        };
        let (table, shares) =
            (report.playtest.table, report.sides.iter().map(share).collect::<Vec<_>>());
        let side = if table.teams > 0 { "team" } else { "seat" };
        said += &format!(" Wins by {side}, with {} players: {}.", table.players, shares.join(", "));
    }
    for_notification(&said)
}
