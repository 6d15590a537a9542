//! The argument of `pip.runGame`.

use std::sync::Arc;

use pip_analysis::Analysis;
use pip_play::{Audience, Session, TableRequest, WhatIf};
use serde::Deserialize;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::Url;

use crate::lsp::refusals::compile_with;
use crate::seeds;

#[derive(Deserialize)]
pub(crate) struct RunRequest {
    pub(crate) uri: Url,
    #[serde(flatten)]
    table: TableRequest,
    seed: Option<u64>,
    #[serde(default)]
    set: WhatIf,
    /// Whether dialogs have one more action, which asks for a hint.
    #[serde(default)]
    pub(crate) hints: bool,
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
    onlooker: bool,
    /// Whether the people share one screen, which is to get only what the one who has it may see.
    #[serde(default)]
    screen: bool,
}

impl RunRequest {
    /// Whether it is for one game in particular, and not just for a game.
    pub(crate) fn is_particular(&self) -> bool {
        self.seed.is_some() || !self.set.is_empty()
    }

    /// Without a `delivery`, the game is for dialogs.
    pub(crate) fn prepare(
        self,
        analysis: &Analysis,
        delivery: Option<Delivery>,
    ) -> Result<Session> {
        let (code, seed) =
            (compile_with(analysis, &self.set)?, self.seed.unwrap_or_else(seeds::fresh));
        let setup = self.table.smallest(code.heading(), seed).map_err(Error::invalid_params)?;
        let audience = match delivery {
            None => Audience::Readers,
            Some(Delivery { screen: true, .. }) => Audience::SharedScreen,
            Some(Delivery { onlooker, .. }) => Audience::Seats { onlooker },
        };
        Ok(Session::new(Arc::new(code), setup, audience))
    }
}
