//! The protocol's methods. Each hands its request to a function in `features`.

use std::path::PathBuf;
use std::sync::Arc;

use serde_json::Value;
use tower_lsp::LanguageServer;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::*;

use super::backend::Backend;
use super::client_abilities::Abilities;
use super::features::*;
use super::refusals::refusal;
use super::{neovim_quirks, uris};

#[tower_lsp::async_trait]
impl LanguageServer for Backend {
    async fn initialize(&self, params: InitializeParams) -> Result<InitializeResult> {
        // `incoming` has put all the parameters here.
        let params = params.initialization_options.unwrap_or_default();
        let abilities = self.abilities.get_or_init(|| Arc::new(Abilities::of(&params)));
        let folders = params["workspaceFolders"].as_array().into_iter().flatten();
        let folders = folders.filter_map(|folder| uris::path(folder["uri"].as_str()?));
        let root = params["rootUri"].as_str().and_then(uris::path);
        let root = root.or_else(|| params["rootPath"].as_str().map(PathBuf::from));
        for folder in folders.chain(root).filter(|folder| folder.is_absolute()) {
            self.folders.insert(folder);
        }
        self.take_initialization_options(&params["initializationOptions"]).await;
        let info =
            ServerInfo { name: "pip-lsp".into(), version: Some(env!("CARGO_PKG_VERSION").into()) };
        let capabilities = abilities.offer().map_err(|_| Error::internal_error())?;
        Ok(InitializeResult { capabilities, server_info: Some(info) })
    }

    async fn initialized(&self, _: InitializedParams) {
        if self.abilities().has("/workspace/didChangeConfiguration/dynamicRegistration") {
            let (client, method) = (self.client.clone(), "workspace/didChangeConfiguration");
            let register_options = Some(serde_json::json!({"section": "pip"}));
            let registration =
                Registration { id: method.into(), method: method.into(), register_options };
            tokio::spawn(async move { client.register_capability(vec![registration]).await });
        }
        self.fetch_settings().await;
    }

    async fn shutdown(&self) -> Result<()> {
        self.stop_playing();
        Ok(())
    }

    async fn did_change_configuration(&self, params: DidChangeConfigurationParams) {
        self.change_settings(&params.settings).await;
    }

    async fn did_change_workspace_folders(&self, params: DidChangeWorkspaceFoldersParams) {
        let paths = |folders: Vec<WorkspaceFolder>| {
            folders.into_iter().filter_map(|it| uris::path(it.uri.as_str()))
        };
        paths(params.event.removed).for_each(|folder| _ = self.folders.remove(&folder));
        paths(params.event.added).for_each(|folder| _ = self.folders.insert(folder));
    }

    async fn did_open(&self, params: DidOpenTextDocumentParams) {
        let TextDocumentItem { uri, version, text, .. } = params.text_document;
        self.open(uri, version, text).await;
    }

    async fn did_change(&self, params: DidChangeTextDocumentParams) {
        let VersionedTextDocumentIdentifier { uri, version } = params.text_document;
        let edited = self.document(&uri).map(|old| old.edited(version, params.content_changes));
        if let Some(document) = edited {
            self.update(document).await;
        }
    }

    async fn did_close(&self, params: DidCloseTextDocumentParams) {
        self.close(params.text_document.uri).await;
    }

    async fn execute_command(&self, params: ExecuteCommandParams) -> Result<Option<Value>> {
        self.execute(params).await
    }

    async fn diagnostic(
        &self,
        params: DocumentDiagnosticParams,
    ) -> Result<DocumentDiagnosticReportResult> {
        let items = self.query(&params.text_document.uri, |it| Some(diagnostics::all(it))).await?;
        Ok(diagnostics::report(items.unwrap_or_default()))
    }

    async fn hover(&self, params: HoverParams) -> Result<Option<Hover>> {
        self.query_at(params.text_document_position_params, hover::hover).await
    }

    async fn completion(&self, params: CompletionParams) -> Result<Option<CompletionResponse>> {
        let by_character = params
            .context
            .is_some_and(|it| it.trigger_kind == CompletionTriggerKind::TRIGGER_CHARACTER);
        self.query_at(params.text_document_position, move |it, at| {
            completion::complete(it, at, by_character)
        })
        .await
    }

    async fn signature_help(&self, params: SignatureHelpParams) -> Result<Option<SignatureHelp>> {
        self.query_at(params.text_document_position_params, signature_help::help).await
    }

    async fn goto_definition(
        &self,
        params: GotoDefinitionParams,
    ) -> Result<Option<GotoDefinitionResponse>> {
        self.query_at(params.text_document_position_params, navigation::definition).await
    }

    async fn references(&self, params: ReferenceParams) -> Result<Option<Vec<Location>>> {
        let with_declaration = params.context.include_declaration;
        self.query_at(params.text_document_position, move |it, at| {
            navigation::references(it, at, with_declaration)
        })
        .await
    }

    async fn document_highlight(
        &self,
        params: DocumentHighlightParams,
    ) -> Result<Option<Vec<DocumentHighlight>>> {
        self.query_at(params.text_document_position_params, navigation::highlights).await
    }

    async fn document_symbol(
        &self,
        params: DocumentSymbolParams,
    ) -> Result<Option<DocumentSymbolResponse>> {
        self.query(&params.text_document.uri, symbols::of_document).await
    }

    async fn symbol(
        &self,
        params: WorkspaceSymbolParams,
    ) -> Result<Option<Vec<SymbolInformation>>> {
        let (open, abilities) = (self.open_documents(), self.abilities().clone());
        let folders = self.folders.iter().map(|folder| folder.clone()).collect();
        let search = move || Some(symbols::of_workspace(&params.query, open, folders, &abilities));
        tokio::task::spawn_blocking(search).await.map_err(|_| Error::internal_error())
    }

    async fn prepare_call_hierarchy(
        &self,
        params: CallHierarchyPrepareParams,
    ) -> Result<Option<Vec<CallHierarchyItem>>> {
        self.query_at(params.text_document_position_params, call_hierarchy::prepare).await
    }

    async fn incoming_calls(
        &self,
        params: CallHierarchyIncomingCallsParams,
    ) -> Result<Option<Vec<CallHierarchyIncomingCall>>> {
        self.query_at(call_hierarchy::place(params.item), call_hierarchy::incoming).await
    }

    async fn outgoing_calls(
        &self,
        params: CallHierarchyOutgoingCallsParams,
    ) -> Result<Option<Vec<CallHierarchyOutgoingCall>>> {
        self.query_at(call_hierarchy::place(params.item), call_hierarchy::outgoing).await
    }

    async fn folding_range(&self, params: FoldingRangeParams) -> Result<Option<Vec<FoldingRange>>> {
        self.query(&params.text_document.uri, navigation::folds).await
    }

    async fn selection_range(
        &self,
        params: SelectionRangeParams,
    ) -> Result<Option<Vec<SelectionRange>>> {
        self.query(&params.text_document.uri, |it| navigation::selections(it, params.positions))
            .await
    }

    async fn prepare_rename(
        &self,
        params: TextDocumentPositionParams,
    ) -> Result<Option<PrepareRenameResponse>> {
        let found = self.query_at(params, |it, at| {
            Some(it.analysis().prepare_rename(at).map(|name| it.range(name)))
        });
        found.await?.transpose().map(|name| name.map(PrepareRenameResponse::Range)).map_err(refusal)
    }

    async fn rename(&self, params: RenameParams) -> Result<Option<WorkspaceEdit>> {
        if neovim_quirks::is_nameless(&params.text_document_position.text_document.uri) {
            return Err(refusal(neovim_quirks::NEEDS_A_NAME.into()));
        }
        let edit = self.query_at(params.text_document_position, move |it, at| {
            Some(it.analysis().rename(at, &params.new_name).map(|edits| it.workspace_edit(edits)))
        });
        edit.await?.transpose().map_err(refusal)
    }

    async fn semantic_tokens_full(
        &self,
        params: SemanticTokensParams,
    ) -> Result<Option<SemanticTokensResult>> {
        let uri = params.text_document.uri;
        let tokens = self.query(&uri, |it| Some(semantic_tokens::encode(it, it.whole()))).await?;
        Ok(tokens.map(|tokens| self.sent_tokens.full(uri, tokens).into()))
    }

    async fn semantic_tokens_full_delta(
        &self,
        params: SemanticTokensDeltaParams,
    ) -> Result<Option<SemanticTokensFullDeltaResult>> {
        let uri = params.text_document.uri;
        let tokens = self.query(&uri, |it| Some(semantic_tokens::encode(it, it.whole()))).await?;
        Ok(tokens.map(|tokens| self.sent_tokens.delta(uri, &params.previous_result_id, tokens)))
    }

    async fn semantic_tokens_range(
        &self,
        params: SemanticTokensRangeParams,
    ) -> Result<Option<SemanticTokensRangeResult>> {
        let tokens = self.query(&params.text_document.uri, move |it| {
            Some(semantic_tokens::encode(it, it.span(params.range)))
        });
        Ok(tokens.await?.map(|data| SemanticTokens { result_id: None, data }.into()))
    }

    async fn inlay_hint(&self, params: InlayHintParams) -> Result<Option<Vec<InlayHint>>> {
        self.query(&params.text_document.uri, move |it| inlay_hints::hints(it, params.range)).await
    }

    async fn code_lens(&self, params: CodeLensParams) -> Result<Option<Vec<CodeLens>>> {
        self.query(&params.text_document.uri, |it| Some(code_lenses::lenses(it))).await
    }

    async fn code_action(&self, params: CodeActionParams) -> Result<Option<CodeActionResponse>> {
        self.touch(&params.text_document.uri);
        self.query(&params.text_document.uri, move |it| {
            Some(code_actions::actions(it, params.range, &params.context))
        })
        .await
    }

    async fn formatting(&self, params: DocumentFormattingParams) -> Result<Option<Vec<TextEdit>>> {
        self.format(&params.text_document.uri, |it| it.analysis().format()).await
    }

    async fn range_formatting(
        &self,
        params: DocumentRangeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        self.format(&params.text_document.uri, move |it| {
            it.analysis().format_range(it.span(params.range))
        })
        .await
    }

    async fn on_type_formatting(
        &self,
        params: DocumentOnTypeFormattingParams,
    ) -> Result<Option<Vec<TextEdit>>> {
        let TextDocumentPositionParams { text_document, position } = params.text_document_position;
        self.format(&text_document.uri, move |it| {
            it.analysis().format_on_type(it.offset(position), &params.ch)
        })
        .await
    }
}
