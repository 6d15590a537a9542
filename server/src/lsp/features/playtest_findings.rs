//! What a playtest found, as diagnostics and inlay hints.

use pip_play::playtest::{FaultAtTable, Overview};
use serde_json::json;
use tower_lsp::lsp_types::{Command, Diagnostic, DiagnosticSeverity, NumberOrString};

use crate::lsp::command_names::RUN_GAME;
use crate::lsp::document::{Document, Finding, Findings};

pub(crate) fn of(overview: &Overview, document: &Document) -> Findings {
    let diagnostic = |range, severity, code: &str, message| Diagnostic {
        range: document.range(range),
        severity: Some(severity),
        code: Some(NumberOrString::String(code.into())),
        source: Some("pip playtest".into()),
        message,
        ..Diagnostic::default()
    };
    let faults = overview.faults.iter().map(|fault @ FaultAtTable { found, table, game: shown }| {
        let teams = (table.teams > 0).then_some(table.teams);
        let mut game = json!({"uri": document.uri, "players": table.players, "teams": teams, "seed": found.seed, "bots": "all"});
        if shown.skill.think() {
            game["skill"] = json!(shown.skill);
        }
        if !shown.set.is_empty() {
            game["set"] = json!(shown.set);
        }
        let title = format!("Replay a game with this fault (seed {})", found.seed);
        let message = overview.fault_note(fault);
        Finding {
            diagnostic: diagnostic(found.fault.range, DiagnosticSeverity::ERROR, found.code, message),
            replay: Some(Command::new(title, RUN_GAME.into(), Some(vec![game]))),
        }
    });
    let unreached = overview.unreached.iter().map(|unreached| {
        let message = overview.unreached_note(unreached);
        Finding {
            diagnostic: diagnostic(unreached.range, DiagnosticSeverity::HINT, "never-ran", message),
            replay: None,
        }
    });
    Findings { marks: faults.chain(unreached).collect(), shares: overview.share_notes() }
}
