//! Requests that are right, but cannot be met.

use pip_analysis::Analysis;
use pip_interpreter::Bytecode;
use pip_play::{Refusal, Unplayable, WhatIf};
use serde_json::json;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};

use crate::escaping;

/// Refuses a game with errors, and names the first.
pub(super) fn compile(analysis: &Analysis) -> Result<Bytecode> {
    pip_play::compile(analysis).map_err(has_errors)
}

/// For one game, which takes one value for each name.
pub(super) fn compile_with(analysis: &Analysis, set: &WhatIf) -> Result<Bytecode> {
    playable(analysis)?;
    pip_play::compile_with(analysis, &set.one(analysis).map_err(misfit)?).map_err(has_errors)
}

pub(super) fn playable(analysis: &Analysis) -> Result<()> {
    Unplayable::check(analysis).map_err(has_errors)
}

/// For what does not suit the game.
pub(super) fn misfit(cause: Refusal) -> Error {
    Error::invalid_params(escaping::for_notification(&cause.to_string()))
}

fn has_errors(unplayable: Unplayable) -> Error {
    Error {
        data: Some(json!({"line": unplayable.line})),
        ..refusal(unplayable.with_first_error(None))
    }
}

/// The protocol's `RequestFailed`.
pub(super) fn refusal(reason: String) -> Error {
    let message = escaping::for_notification(&reason).into();
    Error { code: ErrorCode::ServerError(-32803), message, data: None }
}
