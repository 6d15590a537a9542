//! What the client can do.

use pip_analysis::ColumnUnit;
use serde::Deserialize;
use serde_json::Value;
use tower_lsp::lsp_types::MarkupKind;

#[derive(Default)]
pub(crate) struct Abilities {
    /// As the client sent them.
    capabilities: Value,
    pub(super) is_neovim: bool,
}

impl Abilities {
    /// From the parameters of `initialize`.
    pub(super) fn of(client: &Value) -> Self {
        let is_neovim = client["clientInfo"]["name"] == "Neovim";
        Self { capabilities: client["capabilities"].clone(), is_neovim }
    }

    /// What is at a JSON pointer, or else null.
    pub(super) fn get(&self, pointer: &str) -> &Value {
        self.capabilities.pointer(pointer).unwrap_or(&Value::Null)
    }

    /// Whether the capability at a JSON pointer is there, and not false.
    pub(super) fn has(&self, pointer: &str) -> bool {
        !matches!(self.get(pointer), Value::Null | Value::Bool(false))
    }

    pub(super) fn list(&self, pointer: &str) -> &[Value] {
        self.get(pointer).as_array().map_or(&[], Vec::as_slice)
    }

    /// The first that we know of the formats listed at a JSON pointer.
    pub(super) fn markup(&self, pointer: &str) -> MarkupKind {
        let known = |format| MarkupKind::deserialize(format).ok();
        self.list(pointer).iter().find_map(known).unwrap_or(MarkupKind::PlainText)
    }

    /// Then diagnostics are never pushed. Neovim pulls only after an edit in a buffer that is in
    /// sight, so it would miss those of a hidden one, and in 0.11 those of a playtest.
    pub(super) fn pulls_diagnostics(&self) -> bool {
        self.has("/textDocument/diagnostic") && !self.is_neovim
    }

    pub(super) fn refreshes_diagnostics(&self) -> bool {
        // Clients that are built on lsp-types leave out the last letter.
        self.pulls_diagnostics()
            && (self.has("/workspace/diagnostics/refreshSupport")
                || self.has("/workspace/diagnostic/refreshSupport"))
    }

    /// Any other client takes code actions only as commands.
    pub(super) fn takes_action_literals(&self) -> bool {
        self.has("/textDocument/codeAction/codeActionLiteralSupport")
    }

    pub(super) fn applies_edits(&self) -> bool {
        self.has("/workspace/applyEdit")
    }

    /// The first that the client offers and we know.
    pub(super) fn encoding(&self) -> (&'static str, ColumnUnit) {
        const KNOWN: [(&str, ColumnUnit); 3] = [
            ("utf-16", ColumnUnit::Utf16),
            ("utf-8", ColumnUnit::Utf8),
            ("utf-32", ColumnUnit::Characters),
        ];
        let mut offered = self.list("/general/positionEncodings").iter();
        offered.find_map(|name| KNOWN.into_iter().find(|known| name == known.0)).unwrap_or(KNOWN[0])
    }
}
