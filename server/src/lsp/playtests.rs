//! `pip.playtest`: plays a buffer many times, with progress, and marks what went wrong in it.

use std::time::Duration;

use pip_play::playtest::{Overview, Playtest, Progress, Request};
use serde::Deserialize;
use serde_json::{Value, json};
use tokio::sync::watch;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{MessageType, ProgressToken, Url, WorkDoneProgressCancelParams};

use super::backend::Backend;
use super::features::playtest_findings;
use super::refusals::{misfit, playable};
use super::uris;
use crate::playtest_threads::Playtester;
use crate::{escaping, seeds};

#[derive(Deserialize)]
pub(super) struct PlaytestRequest {
    uri: Url,
    seed: Option<u64>,
    #[serde(flatten)]
    wanted: Request,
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
        let mut progress = self.playtests.add(document.uri.clone(), token);
        let file = uris::as_written(request.uri.as_str()).to_string();
        let (wanted, seed) = (request.wanted, request.seed.unwrap_or_else(seeds::fresh));
        let playtest = document.query(move |document| {
            playable(document.analysis())?;
            Playtest::new(document.analysis(), &file, wanted, seed).map_err(misfit)
        });
        let playtest = playtest.await??;

        progress.begin(&self.client, self.abilities().has("/window/workDoneProgress")).await;
        let (stop, (latest, heard)) = (progress.stop_flag(), watch::channel(Progress::default()));
        let mut playing = tokio::task::spawn_blocking(move || {
            let mut playtester = Playtester { playtest, threads: None, stop: &stop };
            let tables = std::iter::from_fn(|| playtester.next_table(|it| _ = latest.send(it)));
            Overview::of(tables.flatten().collect())
        });
        let overview = loop {
            match tokio::time::timeout(TICK, &mut playing).await {
                Ok(played) => break played.map_err(|_| Error::internal_error())?,
                Err(_still_playing) => progress.report(heard.borrow().clone()),
            }
        };
        drop(progress);

        document.set_findings(playtest_findings::of(&overview, &document));
        self.refresh_diagnostics(&[document]).await;
        if self.abilities().has("/workspace/inlayHint/refreshSupport") {
            let client = self.client.clone();
            tokio::spawn(async move { client.inlay_hint_refresh().await });
        }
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
