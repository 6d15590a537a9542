//! `workspace/executeCommand`, and our own methods that go with it.

use std::sync::Arc;

use pip_play::Tables;
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{
    ApplyWorkspaceEditParams, ExecuteCommandParams, Url, WorkspaceEdit, request,
};

use super::backend::Backend;
use super::command_names::{APPLY_EDIT, PLAYTEST, RUN_GAME, STOP_GAME};
use super::document::Document;
use super::features::code_lenses;
use super::refusals::{compile, refusal};
use super::{games, uris};

#[derive(Deserialize)]
struct OfferedEdit {
    uri: Url,
    version: i32,
    title: String,
    edit: WorkspaceEdit,
}

#[derive(Deserialize)]
pub(super) struct TablesParams {
    uri: Url,
}

impl Backend {
    pub(super) async fn execute(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        match params.command.as_str() {
            RUN_GAME => {
                let params = match has_argument(&params) {
                    true => self.with_document(params)?,
                    false => self.usual_game(params).await?,
                };
                self.run_game(argument(&params)?).await.map(Some)
            }
            PLAYTEST => {
                let params = self.with_document(params)?;
                let request = argument(&params)?;
                self.playtest(request, params.work_done_progress_params.work_done_token)
                    .await
                    .map(Some)
            }
            STOP_GAME if has_argument(&params) => {
                self.games.stop(argument(&params)?).await;
                Ok(None)
            }
            STOP_GAME => {
                if let Some(document) = self.last_touched() {
                    self.playtests.cancel_those_of(&document.uri);
                    self.games.stop_those_of(&document.uri).await;
                }
                Ok(None)
            }
            APPLY_EDIT if self.abilities().applies_edits() => {
                self.apply_edit(argument(&params)?).await.map(|()| None)
            }
            other => Err(Error::invalid_params(format!("there is no command `{other}`"))),
        }
    }

    /// Some editors send a command without its argument. One that names no document is for the last touched.
    fn with_document(&self, mut params: ExecuteCommandParams) -> Result<ExecuteCommandParams> {
        if !has_argument(&params) {
            params.arguments = vec![json!({})];
        }
        if let Value::Object(fields) = &mut params.arguments[0]
            && !fields.contains_key("uri")
        {
            fields.insert("uri".into(), self.meant_document()?.uri.as_str().into());
        }
        Ok(params)
    }

    /// With the argument of the first code lens.
    async fn usual_game(&self, params: ExecuteCommandParams) -> Result<ExecuteCommandParams> {
        let lenses = self.meant_document()?.query(code_lenses::lenses).await?;
        let arguments = lenses.into_iter().next().and_then(|lens| lens.command?.arguments);
        self.with_document(ExecuteCommandParams {
            arguments: arguments.unwrap_or_default(),
            ..params
        })
    }

    fn meant_document(&self) -> Result<Arc<Document>> {
        self.last_touched().ok_or_else(|| Error::invalid_params("Open a Pip game first."))
    }

    /// `pip/answer`
    pub(super) async fn answer(&self, answer: games::Answer) {
        self.games.answer(answer);
    }

    /// `pip/hint`
    pub(super) async fn hint(&self, game: games::GameId) {
        self.games.hint(game);
    }

    /// `pip/credit`
    pub(super) async fn credit(&self, credit: games::Credit) {
        self.games.credit(credit);
    }

    /// `pip/tables`
    pub(super) async fn tables(&self, params: TablesParams) -> Result<Value> {
        let document = self.named_document(&params.uri)?;
        let tables = |document: &Document| {
            let analysis = document.analysis();
            compile(analysis).map(|code| json!(Tables::new(code.heading(), analysis)))
        };
        document.query(tables).await?
    }

    async fn run_game(&self, request: games::RunRequest) -> Result<Value> {
        let document = self.named_document(&request.uri)?;
        let delivery = self.abilities().has("/experimental/pipGame").then_some(request.delivery);
        let manner = games::Manner {
            delivery,
            offers_hints: request.hints,
            is_particular: request.is_particular(),
        };
        let prepare = move |document: &Document| request.prepare(document.analysis(), delivery);
        let session = document.query(prepare).await??;
        let id = self.games.start(session, document.uri.clone(), self.client.clone(), manner)?;
        Ok(json!({"game": id}))
    }

    async fn apply_edit(&self, offered: OfferedEdit) -> Result<()> {
        if self.named_document(&offered.uri)?.version != offered.version {
            return Err(refusal("The text has changed since this was offered. Ask again.".into()));
        }
        let params = ApplyWorkspaceEditParams { label: Some(offered.title), edit: offered.edit };
        let client = self.client.clone();
        // tower-lsp panics at the reply to a dropped request, so it must outlive a cancellation.
        let asking =
            async move { client.send_request::<request::ApplyWorkspaceEdit>(params).await };
        let reason = match tokio::spawn(asking).await.map_err(|_| Error::internal_error())? {
            Ok(reply) if reply.applied => return Ok(()),
            Ok(reply) => reply.failure_reason.unwrap_or_else(|| "it gave no reason".into()),
            Err(error) => error.message.into_owned(),
        };
        Err(refusal(format!("The editor did not make the edit: {reason}")))
    }

    /// A script may spell a file's URI otherwise than its editor does.
    pub(super) fn named_document(&self, uri: &Url) -> Result<Arc<Document>> {
        let same_file = || {
            let path = uris::path(uri.as_str())?;
            let mut open = self.open_documents().into_iter();
            open.find(|it| uris::path(it.uri.as_str()).as_ref() == Some(&path))
        };
        self.document(uri).or_else(same_file).ok_or_else(|| {
            let uri = uris::as_written(uri.as_str());
            Error::invalid_params(format!("{uri} is not open in the editor"))
        })
    }
}

fn has_argument(params: &ExecuteCommandParams) -> bool {
    params.arguments.first().is_some_and(|it| !it.is_null())
}

fn argument<T: DeserializeOwned>(params: &ExecuteCommandParams) -> Result<T> {
    let wrong = |cause: &dyn std::fmt::Display| {
        Error::invalid_params(format!("{}: {cause}", params.command))
    };
    let argument = params.arguments.first().ok_or_else(|| wrong(&"its argument is missing"))?;
    T::deserialize(argument).map_err(|error| wrong(&error))
}
