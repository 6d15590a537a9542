//! The argument of `pip.runGame`.

use std::sync::Arc;

use pip_analysis::Analysis;
use pip_interpreter::{Bots, Game, MAX_SEED, TableRequest};
use serde::Deserialize;
use serde_json::Value;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::Url;

use crate::events;
use crate::lsp::commands::compile;

#[derive(Deserialize)]
pub(crate) struct RunRequest {
    pub(crate) uri: Url,
    players: Option<usize>,
    teams: Option<usize>,
    names: Option<Vec<String>>,
    seed: Option<u64>,
    bots: Option<Value>,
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
        let seed = self.seed.unwrap_or_else(events::fresh_seed);
        if seed > MAX_SEED {
            return Err(Error::invalid_params(format!("a seed is from 0 to {MAX_SEED}")));
        }
        let bots = match self.bots {
            None => Bots::default(),
            Some(all) if all == "all" => Bots::All,
            Some(seats) => Bots::Seats(serde_json::from_value(seats).map_err(|_| {
                Error::invalid_params("`bots` is \"all\", or a list of seat numbers")
            })?),
        };
        let request =
            TableRequest { players: self.players, teams: self.teams, names: self.names, bots };
        let tables = request
            .tables(code.heading())
            .map_err(|error| Error::invalid_params(error.to_string()))?;
        Ok(Game::new(Arc::new(code), request.seat(tables[0], seed)))
    }
}
