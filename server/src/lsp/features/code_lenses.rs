//! Lenses over the heading and the game's rules. Their commands are the server's own, so no editor
//! needs a plugin.

use pip_analysis::TextRange;
use pip_play::{Skills, WhatIf};
use serde_json::{Value, json};
use tower_lsp::lsp_types::{CodeLens, Command};

use crate::lsp::command_names::{PLAYTEST, RUN_GAME};
use crate::lsp::document::Document;

pub(crate) fn lenses(document: &Document) -> Vec<CodeLens> {
    let Some((range, heading)) = document.analysis().heading() else { return Vec::new() };
    let lens_at = |range: TextRange, title: &str, command: &str, mut argument: Value| {
        argument["uri"] = document.uri.as_str().into();
        let command = Command::new(title.into(), command.into(), Some(vec![argument]));
        CodeLens { range: document.range(range), command: Some(command), data: None }
    };
    let lens = |title, command, argument| lens_at(range, title, command, argument);
    let skill = Skills::USUAL.name();
    let play = match heading.tables.iter().find(|table| table.players > 1) {
        Some(table) => {
            let bots: Vec<usize> = (2..=table.players).collect();
            let game = json!({"players": table.players, "bots": bots, "skill": skill});
            lens("▶ Play against bots", RUN_GAME, game)
        }
        None => lens("▶ Play", RUN_GAME, json!({})),
    };
    let mut lenses = vec![
        play,
        lens("Watch bots play", RUN_GAME, json!({"bots": "all", "skill": skill})),
        lens("Playtest", PLAYTEST, json!({})),
    ];
    lenses.extend(document.analysis().settable().iter().filter_map(|variable| {
        let set = WhatIf::suggested(variable)?;
        Some(lens_at(variable.range, "What if?", PLAYTEST, json!({"set": set})))
    }));
    lenses
}
