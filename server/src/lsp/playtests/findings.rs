//! A playtest's reports, summed over the table sizes, as diagnostics.

use indicatif::HumanCount;
use pip_interpreter::playtest::{EarlyStop, Report, UnreachedKind};
use serde_json::json;
use tower_lsp::lsp_types::{Command, Diagnostic, DiagnosticSeverity, NumberOrString};

use crate::lsp::commands::RUN_GAME;
use crate::lsp::document::Document;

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
    for report in reports {
        for side in report.sides.iter().filter(|side| side.is_favoured) {
            let who = if report.playtest.table.teams > 0 { "the team of seat" } else { "seat" };
            let (players, share) =
                (report.playtest.table.players, side.wins * 100 / report.finished.max(1));
            said += &format!(
                " With {players} players, {who} {} is favoured: it won {share}%.",
                side.seats[0]
            );
        }
    }
    said
}
