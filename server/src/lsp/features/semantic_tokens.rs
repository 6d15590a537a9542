use std::sync::atomic::{AtomicU64, Ordering};

use dashmap::DashMap;
use pip_analysis::TextRange;
use pip_analysis::ide::{Highlight, HighlightKind};
use serde_json::{Value, json};
use tower_lsp::lsp_types::{
    Position, Range, SemanticToken, SemanticTokens, SemanticTokensDelta, SemanticTokensEdit,
    SemanticTokensFullDeltaResult, Url,
};

use crate::lsp::document::Document;

const TYPES: [(HighlightKind, &str); 12] = [
    (HighlightKind::Keyword, "keyword"),
    (HighlightKind::Type, "type"),
    (HighlightKind::Routine, "function"),
    (HighlightKind::Variable, "variable"),
    (HighlightKind::Parameter, "parameter"),
    (HighlightKind::Property, "property"),
    (HighlightKind::Label, "label"),
    (HighlightKind::Constant, "enumMember"),
    (HighlightKind::Number, "number"),
    (HighlightKind::String, "string"),
    (HighlightKind::Comment, "comment"),
    (HighlightKind::Operator, "operator"),
];

pub(crate) fn legend() -> Value {
    json!({"tokenTypes": TYPES.map(|it| it.1), "tokenModifiers": ["declaration", "modification", "defaultLibrary"]})
}

pub(crate) fn encode(document: &Document, range: TextRange) -> Vec<SemanticToken> {
    let mut previous = Position::default();
    let token = |highlight: Highlight| {
        let Range { start, end } = document.range(highlight.range);
        let before = std::mem::replace(&mut previous, start);
        SemanticToken {
            delta_line: start.line - before.line,
            delta_start: start.character
                - if start.line == before.line { before.character } else { 0 },
            length: end.character - start.character,
            token_type: TYPES.iter().position(|it| it.0 == highlight.kind).unwrap_or_default()
                as u32,
            token_modifiers_bitset: u32::from(highlight.is_declaration)
                | u32::from(highlight.is_written) << 1
                | u32::from(highlight.is_builtin) << 2,
        }
    };
    document.analysis().highlights(range).into_iter().map(token).collect()
}

/// The latest tokens sent for each document, from which a delta is worked out.
#[derive(Default)]
pub(crate) struct Sent {
    last_id: AtomicU64,
    tokens: DashMap<Url, SemanticTokens>,
}

impl Sent {
    pub(crate) fn full(&self, uri: Url, data: Vec<SemanticToken>) -> SemanticTokens {
        let tokens = SemanticTokens {
            result_id: Some(self.last_id.fetch_add(1, Ordering::Relaxed).to_string()),
            data,
        };
        self.tokens.insert(uri, tokens.clone());
        tokens
    }

    /// All the tokens, if `previous_id` is not of the latest that were sent.
    pub(crate) fn delta(
        &self,
        uri: Url,
        previous_id: &str,
        data: Vec<SemanticToken>,
    ) -> SemanticTokensFullDeltaResult {
        const NUMBERS_PER_TOKEN: usize = 5;
        let old = self
            .tokens
            .remove(&uri)
            .map(|entry| entry.1)
            .filter(|old| old.result_id.as_deref() == Some(previous_id));
        let new = self.full(uri, data);
        let Some(old) = old else { return new.into() };
        let start = old.data.iter().zip(&new.data).take_while(|(a, b)| a == b).count();
        let (old_rest, new_rest) = (&old.data[start..], &new.data[start..]);
        let end =
            old_rest.iter().rev().zip(new_rest.iter().rev()).take_while(|(a, b)| a == b).count();
        let edit = (old.data != new.data).then(|| SemanticTokensEdit {
            start: (start * NUMBERS_PER_TOKEN) as u32,
            delete_count: ((old_rest.len() - end) * NUMBERS_PER_TOKEN) as u32,
            data: Some(new_rest[..new_rest.len() - end].into()),
        });
        SemanticTokensDelta { result_id: new.result_id, edits: edit.into_iter().collect() }.into()
    }

    pub(crate) fn forget(&self, uri: &Url) {
        self.tokens.remove(uri);
    }
}
