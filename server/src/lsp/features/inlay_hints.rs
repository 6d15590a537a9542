use pip_play::playtest::ShareNote;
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
    let share = |note: &ShareNote| {
        let (offset, text) = (note.range.end(), note.label.clone());
        let plain = hint(pip_analysis::ide::InlayHint { offset, text, is_type: false });
        InlayHint { tooltip: Some(note.explanation.clone().into()), ..plain }
    };
    let (span, findings) = (document.span(range), document.findings());
    let shares = findings.shares.iter().filter(|it| span.contains_inclusive(it.range.end()));
    let own = document.analysis().inlay_hints(span).into_iter().map(hint);
    let mut all: Vec<_> = own.chain(shares.map(share)).collect();
    all.sort_by_key(|it| it.position);
    Some(all)
}
