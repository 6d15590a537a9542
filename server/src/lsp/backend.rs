//! The server's state: the open documents, the settings, and keeping the client's diagnostics true.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock, PoisonError};

use dashmap::{DashMap, DashSet};
use pip_analysis::{Edit, Lines, Options, TextSize};
use serde_json::{Value, json};
use tokio::sync::{Mutex, watch};
use tower_lsp::Client;
use tower_lsp::jsonrpc::Result;
use tower_lsp::lsp_types::{
    ConfigurationItem, MessageType, TextDocumentPositionParams, TextEdit, Url,
};

use super::client_abilities::Abilities;
use super::document::Document;
use super::features::{diagnostics, semantic_tokens};
use super::games::Games;
use super::neovim_quirks;
use super::output::Output;
use super::playtest_progress;
use super::refusals::refusal;
use super::settings::Settings;
use crate::escaping;

/// No guard of any of these maps may be held across an await.
pub(super) struct Backend {
    pub(super) client: Client,
    pub(super) abilities: OnceLock<Arc<Abilities>>,
    pub(super) documents: DashMap<Url, Arc<Document>>,
    pub(super) folders: DashSet<PathBuf>,
    pub(super) sent_tokens: semantic_tokens::Sent,
    pub(super) games: Games,
    pub(super) playtests: playtest_progress::Running,
    /// The open documents, with the one last opened, edited or pointed into at the end.
    touched: std::sync::Mutex<Vec<Url>>,
    /// From `initializationOptions`. The latest settings are laid over them.
    first_options: OnceLock<Options>,
    options: watch::Sender<Options>,
    /// Whether the latest settings were the answer to a request of ours.
    has_fetched_settings: AtomicBool,
    /// Whether two buffers have been open as the one document that has no name.
    mixes_up_nameless: AtomicBool,
    /// Taken in turn, so that diagnostics go out in the order of the edits.
    publishing: Mutex<()>,
}

impl Backend {
    pub(super) fn new(client: Client, output: Output) -> Self {
        Self {
            client,
            abilities: OnceLock::new(),
            documents: DashMap::new(),
            folders: DashSet::new(),
            sent_tokens: semantic_tokens::Sent::default(),
            games: Games::default(),
            playtests: playtest_progress::Running::new(output),
            touched: Default::default(),
            first_options: OnceLock::new(),
            options: watch::Sender::default(),
            has_fetched_settings: AtomicBool::new(false),
            mixes_up_nameless: AtomicBool::new(false),
            publishing: Mutex::new(()),
        }
    }

    pub(super) fn stop_playing(&self) {
        self.games.stop_all();
        self.playtests.cancel_all();
    }

    pub(super) fn abilities(&self) -> &Arc<Abilities> {
        self.abilities.get_or_init(Arc::default)
    }

    pub(super) fn document(&self, uri: &Url) -> Option<Arc<Document>> {
        self.documents.get(uri).map(|entry| Arc::clone(&entry))
    }

    pub(super) fn open_documents(&self) -> Vec<Arc<Document>> {
        self.documents.iter().map(|entry| Arc::clone(&entry)).collect()
    }

    /// Not for what an editor asks about every document in sight, such as colours.
    pub(super) fn touch(&self, uri: &Url) {
        let mut touched = self.touched.lock().unwrap_or_else(PoisonError::into_inner);
        touched.retain(|it| it != uri);
        touched.extend(self.documents.contains_key(uri).then(|| uri.clone()));
    }

    pub(super) fn last_touched(&self) -> Option<Arc<Document>> {
        self.document(self.touched.lock().unwrap_or_else(PoisonError::into_inner).last()?)
    }

    /// The answer is null for a document that is not open.
    pub(super) async fn query<T: Send + 'static>(
        &self,
        uri: &Url,
        query: impl FnOnce(&Document) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        match self.document(uri) {
            Some(document) => document.query(query).await,
            None => Ok(None),
        }
    }

    pub(super) async fn query_at<T: Send + 'static>(
        &self,
        place: TextDocumentPositionParams,
        query: impl FnOnce(&Document, TextSize) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        self.touch(&place.text_document.uri);
        self.query(&place.text_document.uri, move |document| {
            query(document, document.offset(place.position))
        })
        .await
    }

    pub(super) async fn format(
        &self,
        uri: &Url,
        format: impl FnOnce(&Document) -> Vec<Edit> + Send + 'static,
    ) -> Result<Option<Vec<TextEdit>>> {
        if neovim_quirks::is_nameless(uri) && self.mixes_up_nameless.load(Relaxed) {
            return Err(refusal(neovim_quirks::NEEDS_A_NAME.into()));
        }
        self.query(uri, |document| Some(document.edits(format(document)))).await
    }

    pub(super) async fn open(&self, uri: Url, version: i32, text: String) {
        if neovim_quirks::is_nameless(&uri) && self.documents.contains_key(&uri) {
            self.mixes_up_nameless.store(true, Relaxed);
        }
        let options = self.options.borrow().clone();
        self.update(Document::new(
            uri,
            version,
            Lines::new(text.into()),
            options,
            self.abilities().clone(),
        ))
        .await;
    }

    /// Stores `document` before the first await, so that edits apply in order.
    pub(super) async fn update(&self, document: Document) {
        let document = Arc::new(document);
        self.documents.insert(document.uri.clone(), Arc::clone(&document));
        self.touch(&document.uri);
        self.push_diagnostics(&document).await;
    }

    pub(super) async fn close(&self, uri: Url) {
        self.documents.remove(&uri);
        self.touch(&uri);
        self.sent_tokens.forget(&uri);
        if !self.abilities().pulls_diagnostics() {
            let _turn = self.publishing.lock().await;
            self.client.publish_diagnostics(uri, Vec::new(), None).await;
        }
    }

    /// Does nothing for a version that is out of date by its turn.
    async fn push_diagnostics(&self, document: &Arc<Document>) {
        if self.abilities().pulls_diagnostics() {
            return;
        }
        let _turn = self.publishing.lock().await;
        if !self.document(&document.uri).is_some_and(|latest| Arc::ptr_eq(&latest, document)) {
            return;
        }
        let found = match document.is_small() {
            true => Ok(diagnostics::all(document)),
            false => document.query(diagnostics::all).await,
        };
        if let Ok(found) = found {
            self.client
                .publish_diagnostics(document.uri.clone(), found, Some(document.version))
                .await;
        }
    }

    /// For diagnostics that have changed without an edit.
    pub(super) async fn refresh_diagnostics(&self, documents: &[Arc<Document>]) {
        if self.abilities().refreshes_diagnostics() {
            let client = self.client.clone();
            tokio::spawn(async move { client.workspace_diagnostic_refresh().await });
        }
        for document in documents {
            self.push_diagnostics(document).await;
        }
    }

    pub(super) async fn take_initialization_options(&self, given: &Value) {
        self.apply_settings(given).await;
        self.first_options.get_or_init(|| self.options.borrow().clone());
    }

    /// Settings that hold nothing of ours only say that there has been a change.
    pub(super) async fn change_settings(&self, given: &Value) {
        if Settings::read(given).is_none() {
            return self.fetch_settings().await;
        }
        self.has_fetched_settings.store(false, Relaxed);
        self.apply_settings(given).await;
    }

    /// Asks a client that can be asked.
    pub(super) async fn fetch_settings(&self) {
        let section = ConfigurationItem { scope_uri: None, section: Some("pip".into()) };
        if self.abilities().has("/workspace/configuration")
            && let Ok(mut answers) = self.client.configuration(vec![section]).await
        {
            let answer = answers.pop().filter(|answer| !answer.is_null());
            // Null takes back an earlier answer, but not what the client has sent by itself.
            if self.has_fetched_settings.swap(answer.is_some(), Relaxed) || answer.is_some() {
                self.apply_settings(&json!({"pip": answer.unwrap_or(json!({}))})).await;
            }
        }
    }

    async fn apply_settings(&self, given: &Value) {
        let Some((settings, complaints)) = Settings::read(given) else { return };
        let options = settings.over(self.first_options.get().unwrap_or(&Options::default()));
        if self.options.send_replace(options.clone()) != options {
            self.documents
                .alter_all(|_, document| Arc::new(document.with_options(options.clone())));
            self.refresh_diagnostics(&self.open_documents()).await;
        }
        for complaint in complaints {
            self.client
                .show_message(MessageType::WARNING, escaping::for_notification(&complaint))
                .await;
        }
    }
}
