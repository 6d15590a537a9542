use tower_lsp::lsp_types::{InlayHint, InlayHintKind, Range};

use crate::lsp::document::Document;

pub(crate) fn hints(document: &Document, range: Range) -> Option<Vec<InlayHint>> {
    let hint = |hint: pip_analysis::ide::InlayHint| InlayHint {
        position: document.position(hint.offset),
        label: hint.text.into(),
        kind: hint.is_type.then_some(InlayHintKind::TYPE),
        text_edits: None,
        tooltip: None,
        padding_left: Some(!hint.is_type),
        padding_right: None,
        data: None,
    };
    Some(document.analysis().inlay_hints(document.span(range)).into_iter().map(hint).collect())
}
