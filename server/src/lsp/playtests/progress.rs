//! The progress bar of a playtest, and the ways to stop it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use dashmap::DashMap;
use indicatif::HumanCount;
use tower_lsp::Client;
use tower_lsp::lsp_types::{
    ProgressParams, ProgressParamsValue, ProgressToken, WorkDoneProgress, WorkDoneProgressBegin,
    WorkDoneProgressCreateParams, WorkDoneProgressEnd, WorkDoneProgressReport, notification,
    request,
};

/// The playtests under way, each with the flag that stops it.
#[derive(Default)]
pub(crate) struct Running {
    last_id: AtomicU64,
    flags: DashMap<ProgressToken, Arc<AtomicBool>>,
}

/// Dropping this stops its playtest, which is how `$/cancelRequest` does.
pub(super) struct Progress<'a> {
    running: &'a Running,
    token: ProgressToken,
    stop: Arc<AtomicBool>,
    /// `None` if the client shows no progress, or has been told of the end.
    client: Option<Client>,
}

impl Running {
    /// Uses the client's `given` token, or else makes one if the client `accepts_ours`.
    pub(super) async fn begin(
        &self,
        client: &Client,
        given: Option<ProgressToken>,
        accepts_ours: bool,
    ) -> Progress<'_> {
        let ours = || {
            ProgressToken::String(format!("pip/playtest/{}", self.last_id.fetch_add(1, Relaxed)))
        };
        let (mut is_shown, token) = (given.is_some(), given.unwrap_or_else(ours));
        if !is_shown && accepts_ours {
            let (client, params) =
                (client.clone(), WorkDoneProgressCreateParams { token: token.clone() });
            let created = tokio::spawn(async move {
                client.send_request::<request::WorkDoneProgressCreate>(params).await
            });
            is_shown = matches!(created.await, Ok(Ok(())));
        }
        let stop = Arc::new(AtomicBool::new(false));
        self.flags.insert(token.clone(), Arc::clone(&stop));
        let progress =
            Progress { running: self, token, stop, client: is_shown.then(|| client.clone()) };
        let begin = WorkDoneProgressBegin {
            title: "Playtest".into(),
            cancellable: Some(true),
            message: None,
            percentage: Some(0),
        };
        send(progress.client.clone(), progress.token.clone(), WorkDoneProgress::Begin(begin)).await;
        progress
    }

    pub(super) fn cancel(&self, token: &ProgressToken) {
        if let Some(stop) = self.flags.get(token) {
            stop.store(true, Relaxed);
        }
    }

    pub(crate) fn cancel_all(&self) {
        self.flags.iter().for_each(|stop| stop.store(true, Relaxed));
    }
}

impl Progress<'_> {
    pub(super) fn stop_flag(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.stop)
    }

    pub(super) async fn report(&self, played: u64, total: u64) {
        let report = WorkDoneProgressReport {
            cancellable: Some(true),
            message: Some(format!("{} of {} games", HumanCount(played), HumanCount(total))),
            percentage: Some((played as f64 / total as f64 * 100.0) as u32),
        };
        send(self.client.clone(), self.token.clone(), WorkDoneProgress::Report(report)).await;
    }

    pub(super) async fn end(mut self) {
        self.ending().await;
    }

    fn ending(&mut self) -> impl Future<Output = ()> + use<> {
        send(
            self.client.take(),
            self.token.clone(),
            WorkDoneProgress::End(WorkDoneProgressEnd::default()),
        )
    }
}

impl Drop for Progress<'_> {
    fn drop(&mut self) {
        self.stop.store(true, Relaxed);
        self.running.flags.remove(&self.token);
        if let Ok(runtime) = tokio::runtime::Handle::try_current() {
            runtime.spawn(self.ending());
        }
    }
}

async fn send(client: Option<Client>, token: ProgressToken, progress: WorkDoneProgress) {
    if let Some(client) = client {
        let params = ProgressParams { token, value: ProgressParamsValue::WorkDone(progress) };
        client.send_notification::<notification::Progress>(params).await;
    }
}
