//! A hover as Markdown or as plain text.

use pip_analysis::ide::Hover;
use tower_lsp::lsp_types::{self as lsp, HoverContents, MarkupContent, MarkupKind};

use super::document::Document;
use crate::plain_text::{code_block, for_markdown, for_terminal};

pub(super) fn convert(hover: Hover, document: &Document, kind: MarkupKind) -> lsp::Hover {
    type Render = fn(&str) -> String;
    let (code, prose): (Render, Render) = match kind {
        MarkupKind::Markdown => (code_block, for_markdown),
        MarkupKind::PlainText => (for_terminal, for_terminal),
    };
    let mut paragraphs = vec![code(&hover.signature)];
    paragraphs.extend(hover.comment.as_deref().map(prose));
    paragraphs.extend(hover.notes);
    paragraphs.extend(hover.example.map(|example| format!("For example:\n{}", code(example))));
    lsp::Hover {
        contents: HoverContents::Markup(MarkupContent { kind, value: paragraphs.join("\n\n") }),
        range: Some(document.range(hover.range)),
    }
}
