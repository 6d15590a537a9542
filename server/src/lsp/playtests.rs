//! `pip.playtest`: plays a buffer many times, with progress, and marks what went wrong in it.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Duration;

use pip_play::playtest::{Overview, Plan};
use pip_play::{Bots, Refusal, Skills, TableRequest};
use serde::Deserialize;
use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{MessageType, ProgressToken, Url, WorkDoneProgressCancelParams};

use super::backend::Backend;
use super::features::playtest_findings;
use super::refusals::compile;
use super::uris;
use crate::playtest_threads::Playtester;
use crate::{escaping, seeds};

#[derive(Deserialize)]
pub(super) struct PlaytestRequest {
    uri: Url,
    games: Option<u64>,
    seed: Option<u64>,
    players: Option<usize>,
    teams: Option<usize>,
    #[serde(default)]
    skill: Skills,
    /// Whether to leave out the closing message, for a client that shows the report itself.
    #[serde(default)]
    quiet: bool,
    /// Whether to answer with the sums over the sizes of table, and the reports inside them.
    #[serde(default)]
    overview: bool,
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
        let code = Arc::new(document.query(|document| compile(document.analysis())).await??);
        let tables = TableRequest {
            players: request.players,
            teams: request.teams,
            names: None,
            bots: Bots::All,
            skill: request.skill.clone(),
        };
        let tables = tables.tables(code.heading()).map_err(Error::invalid_params)?;
        let seed = request.seed.unwrap_or_else(seeds::fresh);
        let usual = Plan::new(tables[0], seed, request.skill);
        let games = request.games.unwrap_or(usual.games);
        let total = games.saturating_mul(tables.len() as u64);

        progress.begin(&self.client, self.abilities().has("/window/workDoneProgress")).await;
        let played = Arc::new(AtomicU64::new(0));
        let (stop, counter) = (progress.stop_flag(), Arc::clone(&played));
        let file = uris::as_written(request.uri.as_str()).to_string();
        let mut playing = tokio::task::spawn_blocking(move || {
            let playtester = Playtester { code: &code, file: &file, threads: None, stop: &stop };
            let mut reports = Vec::new();
            for (done, &table) in (0..).zip(&tables) {
                let count = |played| counter.store(done * games + played, Relaxed);
                reports.push(playtester.run(Plan { games, table, ..usual.clone() }, count)?);
                if stop.load(Relaxed) {
                    break;
                }
            }
            Ok::<_, Refusal>(Overview::of(reports))
        });
        let overview = loop {
            match tokio::time::timeout(TICK, &mut playing).await {
                Ok(played) => break played.map_err(|_| Error::internal_error())?,
                Err(_still_playing) => progress.report(played.load(Relaxed), total),
            }
        };
        drop(progress);
        let overview = overview.map_err(Error::invalid_params)?;

        document.set_findings(playtest_findings::of(&overview, &document));
        self.refresh_diagnostics(&[document]).await;
        if !request.quiet {
            let summary = escaping::for_notification(&overview.summary());
            self.client.show_message(MessageType::INFO, summary).await;
        }
        Ok(if request.overview { json!(overview) } else { json!(overview.reports) })
    }

    /// `window/workDoneProgress/cancel`
    pub(super) async fn cancel_progress(&self, params: WorkDoneProgressCancelParams) {
        self.playtests.cancel(&params.token);
    }
}
