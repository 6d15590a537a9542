//! What the server offers a client.

use serde_json::json;
use tower_lsp::lsp_types::{ServerCapabilities, TextDocumentSyncKind};

use super::client_abilities::Abilities;
use super::command_names;
use super::features::{code_actions, semantic_tokens};

impl Abilities {
    pub(super) fn offer(&self) -> serde_json::Result<ServerCapabilities> {
        let pull = json!({"interFileDependencies": false, "workspaceDiagnostics": false});
        let prepares_rename = self.has("/textDocument/rename/prepareSupport");
        // The ranges of Neovim's changes count lines in a way that the text does not always tell.
        let sync = match self.is_neovim {
            true => TextDocumentSyncKind::FULL,
            false => TextDocumentSyncKind::INCREMENTAL,
        };
        let mut commands = command_names::FOR_ALL_CLIENTS.to_vec();
        let mut actions = json!({"codeActionKinds": code_actions::KINDS});
        if !self.takes_action_literals() {
            commands.extend(self.applies_edits().then_some(command_names::APPLY_EDIT));
            actions = true.into();
        }
        serde_json::from_value(json!({
            "positionEncoding": self.encoding().0,
            "textDocumentSync": {"openClose": true, "change": sync},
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
            "codeActionProvider": actions,
            "documentFormattingProvider": true,
            "documentRangeFormattingProvider": true,
            "documentOnTypeFormattingProvider": {"firstTriggerCharacter": "}", "moreTriggerCharacter": [".", "\n"]},
            "executeCommandProvider": {"commands": commands, "workDoneProgress": true},
            "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
        }))
    }
}
