//! The progress bar of a playtest, and the ways to stop it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};

use dashmap::DashMap;
use pip_play::playtest;
use serde_json::json;
use tower_lsp::Client;
use tower_lsp::jsonrpc::Request;
use tower_lsp::lsp_types::{
    ProgressToken, Url, WorkDoneProgress, WorkDoneProgressBegin, WorkDoneProgressCreateParams,
    WorkDoneProgressEnd, WorkDoneProgressReport, request,
};

use super::output::Output;

/// The playtests under way, each with its document and the flag that stops it.
pub(crate) struct Running {
    last_id: AtomicU64,
    flags: DashMap<ProgressToken, (Url, Arc<AtomicBool>)>,
    /// Progress takes the same way as replies, for a client's token is void after the reply.
    output: Output,
}

/// Dropping this ends the bar and stops its playtest, which is how `$/cancelRequest` does.
pub(super) struct Progress<'a> {
    running: &'a Running,
    token: ProgressToken,
    is_clients_token: bool,
    is_shown: bool,
    stop: Arc<AtomicBool>,
}

impl Running {
    pub(in crate::lsp) fn new(output: Output) -> Self {
        Self { last_id: AtomicU64::new(0), flags: DashMap::new(), output }
    }

    /// Uses the client's `given` token, or else makes one.
    pub(super) fn add(&self, uri: Url, given: Option<ProgressToken>) -> Progress<'_> {
        let ours = || {
            ProgressToken::String(format!("pip/playtest/{}", self.last_id.fetch_add(1, Relaxed)))
        };
        let (is_clients_token, token) = (given.is_some(), given.unwrap_or_else(ours));
        let stop = Arc::new(AtomicBool::new(false));
        self.flags.insert(token.clone(), (uri, Arc::clone(&stop)));
        Progress { running: self, token, is_clients_token, is_shown: false, stop }
    }

    pub(super) fn cancel(&self, token: &ProgressToken) {
        if let Some(playtest) = self.flags.get(token) {
            playtest.1.store(true, Relaxed);
        }
    }

    pub(super) fn cancel_those_of(&self, uri: &Url) {
        self.flags.iter().filter(|it| it.0 == *uri).for_each(|it| it.1.store(true, Relaxed));
    }

    pub(crate) fn cancel_all(&self) {
        self.flags.iter().for_each(|it| it.1.store(true, Relaxed));
    }
}

impl Progress<'_> {
    pub(super) fn stop_flag(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.stop)
    }

    /// Shows the bar, if the token is the client's or the client `accepts_ours`.
    pub(super) async fn begin(&mut self, client: &Client, accepts_ours: bool) {
        self.is_shown = self.is_clients_token;
        if !self.is_shown && accepts_ours {
            let (client, params) =
                (client.clone(), WorkDoneProgressCreateParams { token: self.token.clone() });
            let created = tokio::spawn(async move {
                client.send_request::<request::WorkDoneProgressCreate>(params).await
            });
            self.is_shown = matches!(created.await, Ok(Ok(())));
        }
        self.send(WorkDoneProgress::Begin(WorkDoneProgressBegin {
            title: "Playtest".into(),
            cancellable: Some(true),
            message: None,
            percentage: Some(0),
        }));
    }

    pub(super) fn report(&self, playtest::Progress { done, text }: playtest::Progress) {
        self.send(WorkDoneProgress::Report(WorkDoneProgressReport {
            cancellable: Some(true),
            message: Some(text),
            percentage: Some((done * 100.0) as u32),
        }));
    }

    fn send(&self, value: WorkDoneProgress) {
        if !self.is_shown {
            return;
        }
        let params = json!({"token": self.token, "value": value});
        let message = Request::build("$/progress").params(params).finish();
        match value {
            WorkDoneProgress::Report(_) => self.running.output.send_unless_behind(&message),
            _ => self.running.output.send(&message),
        }
    }
}

impl Drop for Progress<'_> {
    fn drop(&mut self) {
        self.stop.store(true, Relaxed);
        self.running.flags.remove(&self.token);
        self.send(WorkDoneProgress::End(WorkDoneProgressEnd::default()));
    }
}
