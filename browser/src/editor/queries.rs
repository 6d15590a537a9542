//! Answers about one place in the text.

use pip_analysis::TextSize;
use pip_analysis::ide::{Completion, CompletionKind, matches_loosely};
use pip_analysis::program::SymbolKind;
use serde_json::{Value, json};

use super::document::Document;
use super::problems;

pub(super) fn about(document: &Document, offset: TextSize) -> Value {
    let analysis = &document.analysis;
    let hover = analysis.hover(offset).map(|it| {
        json!({
            "span": document.span(it.range),
            "signature": it.signature,
            "comment": it.comment,
            "notes": it.notes,
            "example": it.example,
        })
    });
    let definition = analysis.definition(offset).filter(|it| !it.contains_inclusive(offset));
    json!({
        "hover": hover,
        "problems": problems::at(document, offset),
        "definition": definition.map(|it| document.span(it)),
        "canRename": analysis.prepare_rename(offset).is_ok(),
    })
}

pub(super) fn completions(document: &Document, offset: TextSize) -> Value {
    let found = document.analysis.completions(offset);
    let word = &document.text()[found.word];
    let rest = u32::from(found.word.end() - found.range.end());
    let item = |item: &Completion| {
        // A word that is not the item's own is meant to stay, after a statement or if nothing is typed.
        let is_whole_statement = item.kind == CompletionKind::Snippet && item.snippet.is_some();
        let goes_before =
            !matches_loosely(&item.label, word) && (found.range.is_empty() || is_whole_statement);
        json!({
            "label": item.label,
            "kind": kind(item.kind),
            "detail": item.detail,
            "comment": item.comment,
            "notes": item.help.as_slice(),
            "example": item.example,
            "text": item.text,
            "snippet": item.snippet,
            "replacesAfter": if goes_before { 0 } else { rest },
        })
    };
    json!({
        "from": document.place(found.range.start()),
        "items": found.items.iter().map(item).collect::<Vec<_>>(),
        "hasMore": found.has_more,
        "isInvited": found.is_invited,
    })
}

/// The name of its colour.
fn kind(kind: CompletionKind) -> &'static str {
    match kind {
        CompletionKind::Name(
            SymbolKind::Action | SymbolKind::Function | SymbolKind::Rule | SymbolKind::Ordering,
        ) => "routine",
        CompletionKind::Name(SymbolKind::Label) => "label",
        CompletionKind::Name(SymbolKind::Property { .. }) | CompletionKind::Property => "property",
        CompletionKind::Name(SymbolKind::Rank(_) | SymbolKind::Suit(_))
        | CompletionKind::Constant => "constant",
        CompletionKind::Name(_) => "variable",
        CompletionKind::Snippet | CompletionKind::Keyword => "keyword",
    }
}

pub(super) fn signature(document: &Document, offset: TextSize) -> Option<Value> {
    let signature = document.analysis.signature_help(offset)?;
    let label = &signature.label;
    let (part, help) = signature.parts.get(signature.active).cloned().unwrap_or_default();
    Some(json!({
        "before": label.get(..part.start)?,
        "active": label.get(part.clone())?,
        "after": label.get(part.end..)?,
        "help": Some(help).filter(|it| !it.is_empty()).or(signature.documentation.as_deref()),
    }))
}
