//! One version of an open file.

use std::sync::{Arc, OnceLock};

use pip_analysis::{Analysis, ColumnUnit, Lines, Options, Position, TextRange, TextSize};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{self as lsp, TextDocumentContentChangeEvent};

pub(super) struct Document {
    pub(super) version: i32,
    lines: Lines,
    unit: ColumnUnit,
    analysis: OnceLock<Analysis>,
}

impl Document {
    pub(super) fn new(version: i32, text: String, unit: ColumnUnit) -> Self {
        Self { version, lines: Lines::new(text.into()), unit, analysis: OnceLock::new() }
    }

    pub(super) fn edited(
        &self,
        version: i32,
        changes: Vec<TextDocumentContentChangeEvent>,
    ) -> Self {
        let mut edited: Option<Self> = None;
        for change in changes {
            let text = edited.as_ref().unwrap_or(self).text_after(change);
            edited = Some(Self::new(version, text, self.unit));
        }
        edited.unwrap_or_else(|| Self::new(version, self.lines.text().to_string(), self.unit))
    }

    fn text_after(&self, change: TextDocumentContentChangeEvent) -> String {
        let Some(range) = change.range else { return change.text };
        let (start, end) =
            (usize::from(self.offset(range.start)), usize::from(self.offset(range.end)));
        let text = self.lines.text();
        [&text[..start.min(end)], &change.text, &text[start.max(end)..]].concat()
    }

    /// Answers `query` off the protocol's thread. The first query of a version analyses it.
    pub(super) async fn query<T: Send + 'static>(
        self: &Arc<Self>,
        query: impl FnOnce(&Self, &Analysis) -> T + Send + 'static,
    ) -> Result<T> {
        let document = Arc::clone(self);
        let answer = move || {
            let analyse = || Analysis::new(document.lines.clone(), Options::default());
            query(&document, document.analysis.get_or_init(analyse))
        };
        tokio::task::spawn_blocking(answer).await.map_err(|_| Error::internal_error())
    }

    pub(super) fn offset(&self, position: lsp::Position) -> TextSize {
        self.lines.offset(Position { line: position.line, column: position.character }, self.unit)
    }

    pub(super) fn range(&self, range: TextRange) -> lsp::Range {
        let position = |offset| {
            let Position { line, column } = self.lines.position(offset, self.unit);
            lsp::Position::new(line, column)
        };
        lsp::Range::new(position(range.start()), position(range.end()))
    }
}
