use pip_analysis::TextSize;
use tower_lsp::lsp_types::{Hover, HoverContents, MarkupContent, MarkupKind};

use crate::escaping::{code_block, for_markdown, for_terminal};
use crate::lsp::document::Document;

pub(crate) fn hover(document: &Document, offset: TextSize) -> Option<Hover> {
    let hover = document.analysis().hover(offset)?;
    let page = Page {
        signature: Some(&hover.signature),
        comment: hover.comment.as_deref(),
        notes: &hover.notes.join("\n\n"),
        example: hover.example,
    };
    let content = page.render(document.abilities.markup("/textDocument/hover/contentFormat"));
    Some(Hover {
        contents: HoverContents::Markup(content),
        range: Some(document.range(hover.range)),
    })
}

/// What a hover or a completion says about something.
pub(crate) struct Page<'a> {
    pub(crate) signature: Option<&'a str>,
    /// The author's words, which must not become markup.
    pub(crate) comment: Option<&'a str>,
    pub(crate) notes: &'a str,
    pub(crate) example: Option<&'a str>,
}

impl Page<'_> {
    pub(crate) fn render(&self, kind: MarkupKind) -> MarkupContent {
        type Render = fn(&str) -> String;
        let (code, prose): (Render, Render) = match kind {
            MarkupKind::Markdown => (code_block, for_markdown),
            MarkupKind::PlainText => (for_terminal, for_terminal),
        };
        let paragraphs = [
            self.signature.map(code),
            self.comment.map(prose),
            Some(self.notes.to_owned()).filter(|notes| !notes.is_empty()),
            self.example.map(|example| format!("For example:\n{}", code(example))),
        ];
        MarkupContent {
            kind,
            value: paragraphs.into_iter().flatten().collect::<Vec<_>>().join("\n\n"),
        }
    }
}
