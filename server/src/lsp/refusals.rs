//! Requests that are right, but cannot be met.

use pip_analysis::Analysis;
use pip_interpreter::Bytecode;
use serde_json::json;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};

use crate::escaping;

/// Refuses a game with errors, and names the first.
pub(super) fn compile(analysis: &Analysis) -> Result<Bytecode> {
    pip_play::compile(analysis).map_err(|unplayable| Error {
        data: Some(json!({"line": unplayable.line})),
        ..refusal(unplayable.with_first_error(None))
    })
}

/// The protocol's `RequestFailed`.
pub(super) fn refusal(reason: String) -> Error {
    let message = escaping::for_notification(&reason).into();
    Error { code: ErrorCode::ServerError(-32803), message, data: None }
}
