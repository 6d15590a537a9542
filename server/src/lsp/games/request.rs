//! The argument of `pip.runGame`.

use std::sync::Arc;

use pip_analysis::Analysis;
use pip_interpreter::Game;
use serde::Deserialize;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::Url;

use crate::lsp::commands::compile;
use crate::table_arguments::TableArguments;

#[derive(Deserialize)]
pub(crate) struct RunRequest {
    pub(crate) uri: Url,
    #[serde(flatten)]
    table: TableArguments,
    #[serde(flatten)]
    pub(crate) delivery: Delivery,
}

/// How a `pipGame` client wants its events.
#[derive(Deserialize, Clone, Copy)]
pub(crate) struct Delivery {
    /// How many may be sent until `pip/credit` allows more. `None` sets no limit.
    pub(super) credit: Option<u32>,
    /// Whether to send an onlooker's views even when people play.
    #[serde(default)]
    pub(super) onlooker: bool,
}

impl RunRequest {
    pub(crate) fn prepare(self, analysis: &Analysis) -> Result<Game> {
        let code = compile(analysis)?;
        let setup = self.table.seat(code.heading()).map_err(Error::invalid_params)?;
        Ok(Game::new(Arc::new(code), setup))
    }
}
