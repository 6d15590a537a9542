//! The protocol's methods, and the state that they share.

use std::sync::{Arc, OnceLock};

use dashmap::DashMap;
use pip_analysis::ColumnUnit;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use tokio::sync::Mutex;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;
use tower_lsp::{Client, LanguageServer};

use super::document::Document;
use super::games::{self, Games};
use super::{diagnostics, hover};

const RUN_GAME: &str = "pip.runGame";
const STOP_GAME: &str = "pip.stopGame";

pub(super) struct Backend {
    client: Client,
    abilities: OnceLock<Abilities>,
    /// No guard of this map may be held across an await.
    documents: DashMap<Url, Arc<Document>>,
    /// Taken in turn, so that diagnostics go out in the order of the edits.
    publishing: Mutex<()>,
    games: Games,
}

/// What the client said that it can do.
struct Abilities {
    encoding: PositionEncodingKind,
    unit: ColumnUnit,
    hover_format: MarkupKind,
    game_events: bool,
}

impl Abilities {
    fn of(client: ClientCapabilities) -> Self {
        let known = |encoding: PositionEncodingKind| match encoding.as_str() {
            "utf-8" => Some((encoding, ColumnUnit::Utf8)),
            "utf-16" => Some((encoding, ColumnUnit::Utf16)),
            "utf-32" => Some((encoding, ColumnUnit::Characters)),
            _ => None,
        };
        let offered = client.general.and_then(|it| it.position_encodings).unwrap_or_default();
        let (encoding, unit) = offered
            .into_iter()
            .find_map(known)
            .unwrap_or((PositionEncodingKind::UTF16, ColumnUnit::Utf16));
        let formats = client.text_document.and_then(|it| it.hover?.content_format);
        let pip_game = client.experimental.as_ref().and_then(|it| it.get("pipGame"));
        Self {
            encoding,
            unit,
            hover_format: formats
                .and_then(|it| it.into_iter().next())
                .unwrap_or(MarkupKind::PlainText),
            game_events: pip_game.is_some_and(|it| !matches!(it, Value::Null | Value::Bool(false))),
        }
    }
}

impl Backend {
    pub(super) fn new(client: Client) -> Self {
        Self {
            client,
            abilities: OnceLock::new(),
            documents: DashMap::new(),
            publishing: Mutex::new(()),
            games: Games::default(),
        }
    }

    /// `pip/answer`
    pub(super) async fn answer(&self, answer: games::Answer) {
        self.games.answer(answer);
    }

    pub(super) fn stop_games(&self) {
        self.games.stop_all();
    }

    fn abilities(&self) -> &Abilities {
        self.abilities.get_or_init(|| Abilities::of(ClientCapabilities::default()))
    }

    fn document(&self, uri: &Url) -> Option<Arc<Document>> {
        self.documents.get(uri).map(|entry| Arc::clone(&entry))
    }

    /// Stores `document` before the first await, then reports on it unless it is out of date.
    async fn update(&self, uri: Url, document: Document) {
        let document = Arc::new(document);
        self.documents.insert(uri.clone(), Arc::clone(&document));
        let _turn = self.publishing.lock().await;
        if !self.document(&uri).is_some_and(|latest| Arc::ptr_eq(&latest, &document)) {
            return;
        }
        let target = uri.clone();
        if let Ok(found) =
            document.query(move |it, analysis| diagnostics::all(&target, it, analysis)).await
        {
            self.client.publish_diagnostics(uri, found, Some(document.version)).await;
        }
    }

    async fn run_game(&self, request: games::RunRequest) -> Result<Value> {
        let not_open =
            || Error::invalid_params(format!("{} is not open in the editor", request.uri));
        let document = self.document(&request.uri).ok_or_else(not_open)?;
        let game = document.query(move |_, analysis| request.prepare(analysis)).await??;
        let id = self.games.start(game, self.client.clone(), self.abilities().game_events)?;
        Ok(json!({"game": id}))
    }
}

#[tower_lsp::async_trait]
impl LanguageServer for Backend {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        let abilities = self.abilities.get_or_init(|| Abilities::of(params.capabilities));
        let sync = TextDocumentSyncOptions {
            open_close: Some(true),
            change: Some(TextDocumentSyncKind::INCREMENTAL),
            ..TextDocumentSyncOptions::default()
        };
        let capabilities = ServerCapabilities {
            position_encoding: Some(abilities.encoding.clone()),
            text_document_sync: Some(sync.into()),
            hover_provider: Some(true.into()),
            execute_command_provider: Some(ExecuteCommandOptions {
                commands: vec![RUN_GAME.into(), STOP_GAME.into()],
                ..ExecuteCommandOptions::default()
            }),
            ..ServerCapabilities::default()
        };
        let info =
            ServerInfo { name: "pip-lsp".into(), version: Some(env!("CARGO_PKG_VERSION").into()) };
        Ok(InitializeResult { capabilities, server_info: Some(info) })
    }

    async fn shutdown(&self) -> Result<()> {
        self.stop_games();
        Ok(())
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        let TextDocumentItem { uri, version, text, .. } = params.text_document;
        self.update(uri, Document::new(version, text, self.abilities().unit)).await;
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        let VersionedTextDocumentIdentifier { uri, version } = params.text_document;
        let edited = self.document(&uri).map(|old| old.edited(version, params.content_changes));
        if let Some(document) = edited {
            self.update(uri, document).await;
        }
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.documents.remove(&params.text_document.uri);
        let _turn = self.publishing.lock().await;
        self.client.publish_diagnostics(params.text_document.uri, Vec::new(), None).await;
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        let TextDocumentPositionParams { text_document, position } =
            params.text_document_position_params;
        let Some(document) = self.document(&text_document.uri) else { return Ok(None) };
        let format = self.abilities().hover_format.clone();
        let hover = move |document: &Document, analysis: &pip_analysis::Analysis| {
            Some(hover::convert(analysis.hover(document.offset(position))?, document, format))
        };
        document.query(hover).await
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        match params.command.as_str() {
            RUN_GAME => self.run_game(argument(params)?).await.map(Some),
            STOP_GAME => {
                self.games.stop(argument(params)?);
                Ok(None)
            }
            other => Err(Error::invalid_params(format!("there is no command `{other}`"))),
        }
    }
}

fn argument<T: DeserializeOwned>(params: ExecuteCommandParams) -> Result<T> {
    let wrong = |cause: &dyn std::fmt::Display| {
        Error::invalid_params(format!("{}: {cause}", params.command))
    };
    let argument = params.arguments.first().ok_or_else(|| wrong(&"its argument is missing"))?;
    T::deserialize(argument).map_err(|error| wrong(&error))
}
