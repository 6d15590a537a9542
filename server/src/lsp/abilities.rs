//! What the client can do, and what the server offers it in return.

use pip_analysis::ColumnUnit;
use serde_json::{Value, json};
use tower_lsp::lsp_types::{InitializeParams, MarkupKind, ServerCapabilities};

use super::commands;
use super::features::{code_actions, semantic_tokens};

/// The client's capabilities, as the JSON that it sent.
#[derive(Default)]
pub(crate) struct Abilities(Value);

impl Abilities {
    pub(super) fn of(client: &InitializeParams) -> Self {
        let mut abilities = Self(json!(client.capabilities));
        // Neovim 0.11 pulls only after an edit and cannot be told to pull again, so it would never
        // see what a playtest or a change of settings brings.
        let is_neovim = client.client_info.as_ref().is_some_and(|info| info.name == "Neovim");
        if is_neovim && !abilities.refreshes_diagnostics() {
            abilities.0["textDocument"]["diagnostic"] = Value::Null;
        }
        abilities
    }

    /// Whether the capability at a JSON pointer is there, and not false.
    pub(super) fn has(&self, pointer: &str) -> bool {
        !matches!(self.0.pointer(pointer), None | Some(Value::Null | Value::Bool(false)))
    }

    /// The first of the formats listed at a JSON pointer.
    pub(super) fn markup(&self, pointer: &str) -> MarkupKind {
        match self.0.pointer(pointer).is_some_and(|formats| formats[0] == "markdown") {
            true => MarkupKind::Markdown,
            false => MarkupKind::PlainText,
        }
    }

    /// Then diagnostics are never pushed.
    pub(super) fn pulls_diagnostics(&self) -> bool {
        self.has("/textDocument/diagnostic")
    }

    pub(super) fn refreshes_diagnostics(&self) -> bool {
        self.pulls_diagnostics() && self.has("/workspace/diagnostic/refreshSupport")
    }

    /// The first that the client offers and we know.
    pub(super) fn encoding(&self) -> (&'static str, ColumnUnit) {
        const KNOWN: [(&str, ColumnUnit); 3] = [
            ("utf-16", ColumnUnit::Utf16),
            ("utf-8", ColumnUnit::Utf8),
            ("utf-32", ColumnUnit::Characters),
        ];
        let mut offered = self.0["general"]["positionEncodings"].as_array().into_iter().flatten();
        offered.find_map(|name| KNOWN.into_iter().find(|known| name == known.0)).unwrap_or(KNOWN[0])
    }

    pub(super) fn offer(&self) -> serde_json::Result<ServerCapabilities> {
        let pull = json!({"interFileDependencies": false, "workspaceDiagnostics": false});
        let prepares_rename = self.has("/textDocument/rename/prepareSupport");
        serde_json::from_value(json!({
            "positionEncoding": self.encoding().0,
            "textDocumentSync": {"openClose": true, "change": 2},
            "diagnosticProvider": self.pulls_diagnostics().then_some(pull),
            "hoverProvider": true,
            "completionProvider": {"triggerCharacters": [">", "{"]},
            "signatureHelpProvider": {"triggerCharacters": ["(", ",", " "]},
            "definitionProvider": true,
            "referencesProvider": true,
            "documentHighlightProvider": true,
            "documentSymbolProvider": true,
            "workspaceSymbolProvider": true,
            "callHierarchyProvider": true,
            "foldingRangeProvider": true,
            "selectionRangeProvider": true,
            "renameProvider": if prepares_rename { json!({"prepareProvider": true}) } else { json!(true) },
            "semanticTokensProvider": {"legend": semantic_tokens::legend(), "range": true, "full": {"delta": true}},
            "inlayHintProvider": true,
            "codeLensProvider": {"resolveProvider": false},
            "codeActionProvider": {"codeActionKinds": code_actions::KINDS},
            "documentFormattingProvider": true,
            "documentRangeFormattingProvider": true,
            "documentOnTypeFormattingProvider": {"firstTriggerCharacter": "}", "moreTriggerCharacter": [".", "\n"]},
            "executeCommandProvider": {"commands": commands::ALL},
            "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
        }))
    }
}
