//! `pip.playtest`: plays a buffer many times, with progress, and marks what went wrong in it.

mod findings;
mod progress;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use pip_analysis::Table;
use pip_interpreter::playtest::{DEFAULT_GAMES, Playtest, Report};
use pip_interpreter::{Bytecode, TableRequest};
use serde::Deserialize;
use serde_json::Value;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{MessageType, ProgressToken, Url, WorkDoneProgressCancelParams};

use super::backend::Backend;
use super::commands::compile;
use super::uris;
use crate::{events, playtest_json};
pub(super) use findings::Finding;
pub(super) use progress::Running;

#[derive(Deserialize)]
pub(super) struct PlaytestRequest {
    uri: Url,
    games: Option<u64>,
    seed: Option<u64>,
    players: Option<usize>,
    teams: Option<usize>,
    /// Whether to leave out the closing message, for a client that shows the report itself.
    #[serde(default)]
    quiet: bool,
}

impl Backend {
    /// Answers when it is done, or has been cancelled, with what `playtest --format json` prints.
    pub(super) async fn playtest(
        &self,
        request: PlaytestRequest,
        token: Option<ProgressToken>,
    ) -> Result<Value> {
        const TICK: Duration = Duration::from_millis(200);
        let document = self.named_document(&request.uri)?;
        // Before the first await, or a cancellation that follows at once would be lost.
        let mut progress = self.playtests.add(token);
        let code = document.query(|document| compile(document.analysis())).await??;
        let tables = TableRequest {
            players: request.players,
            teams: request.teams,
            ..TableRequest::default()
        };
        let tables = tables
            .tables(code.heading())
            .map_err(|error| Error::invalid_params(error.to_string()))?;
        let (games, seed) = (
            request.games.unwrap_or(DEFAULT_GAMES),
            request.seed.unwrap_or_else(events::fresh_seed),
        );
        let total = games.saturating_mul(tables.len() as u64);

        progress.begin(&self.client, self.abilities().has("/window/workDoneProgress")).await;
        let played = Arc::new(AtomicU64::new(0));
        let (stop, counter) = (progress.stop_flag(), Arc::clone(&played));
        let mut playing =
            tokio::task::spawn_blocking(move || play(&code, &tables, games, seed, &stop, &counter));
        let reports = loop {
            match tokio::time::timeout(TICK, &mut playing).await {
                Ok(reports) => break reports.map_err(|_| Error::internal_error())??,
                Err(_still_playing) => progress.report(played.load(Relaxed), total),
            }
        };
        drop(progress);

        document.set_findings(findings::of(&reports, &document));
        self.refresh_diagnostics(&[document]).await;
        if !request.quiet {
            self.client.show_message(MessageType::INFO, findings::summary(&reports)).await;
        }
        let file = uris::as_written(request.uri.as_str());
        Ok(reports.iter().map(|report| playtest_json::entry(&file, report)).collect())
    }

    /// `window/workDoneProgress/cancel`
    pub(super) async fn cancel_progress(&self, params: WorkDoneProgressCancelParams) {
        self.playtests.cancel(&params.token);
    }
}

fn play(
    code: &Bytecode,
    tables: &[Table],
    games: u64,
    seed: u64,
    stop: &AtomicBool,
    played: &AtomicU64,
) -> Result<Vec<Report>> {
    let mut reports = Vec::new();
    for (done, &table) in (0..).zip(tables) {
        let playtest = Playtest { games, ..Playtest::new(table, seed) };
        let report = playtest.run(code, stop, |count| played.store(done * games + count, Relaxed));
        reports.push(report.map_err(|error| Error::invalid_params(error.to_string()))?);
        if stop.load(Relaxed) {
            break;
        }
    }
    Ok(reports)
}
