//! One version of a file, and the conversion of its places to and from the protocol's.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use pip_analysis::{
    Analysis, Basis, ColumnUnit, Edit, Lines, Options, Position, TextRange, TextSize,
};
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{self as lsp, TextDocumentContentChangeEvent, Url};

use super::abilities::Abilities;
use super::playtests::Finding;

pub(crate) struct Document {
    pub(super) uri: Url,
    pub(super) version: i32,
    pub(super) abilities: Arc<Abilities>,
    pub(super) lines: Lines,
    unit: ColumnUnit,
    options: Options,
    analysis: OnceLock<Analysis>,
    /// From the latest version that was analysed, until this one is.
    basis: Mutex<Option<Basis>>,
    /// Of the latest playtest. They are about this version, so they go with the next edit.
    findings: Mutex<Vec<Finding>>,
}

impl Document {
    pub(super) fn new(
        uri: Url,
        version: i32,
        lines: Lines,
        options: Options,
        abilities: Arc<Abilities>,
    ) -> Self {
        Self {
            uri,
            version,
            lines,
            unit: abilities.encoding().1,
            abilities,
            options,
            analysis: OnceLock::new(),
            basis: Mutex::default(),
            findings: Mutex::default(),
        }
    }

    pub(super) fn with_options(&self, options: Options) -> Self {
        Self::new(
            self.uri.clone(),
            self.version,
            self.lines.clone(),
            options,
            self.abilities.clone(),
        )
    }

    pub(super) fn edited(
        &self,
        version: i32,
        changes: Vec<TextDocumentContentChangeEvent>,
    ) -> Self {
        let mut edited: Option<Lines> = None;
        for change in changes {
            let lines = edited.as_ref().unwrap_or(&self.lines);
            let text = match change.range {
                Some(range) => Edit::apply(
                    lines.text(),
                    &[Edit::replace(span(lines, range, self.unit), change.text)],
                ),
                None => change.text,
            };
            edited = Some(Lines::new(text.into()));
        }
        let lines = edited.unwrap_or_else(|| self.lines.clone());
        let basis = self.analysis.get().map(Analysis::basis).or_else(|| lock(&self.basis).clone());
        let (options, abilities) = (self.options.clone(), self.abilities.clone());
        Self {
            basis: basis.into(),
            ..Self::new(self.uri.clone(), version, lines, options, abilities)
        }
    }

    /// Answers `query` off the protocol's thread.
    pub(super) async fn query<T: Send + 'static>(
        self: &Arc<Self>,
        query: impl FnOnce(&Self) -> T + Send + 'static,
    ) -> Result<T> {
        let document = Arc::clone(self);
        tokio::task::spawn_blocking(move || query(&document))
            .await
            .map_err(|_| Error::internal_error())
    }

    /// Whether it is analysed in about the time that waking another thread would take.
    pub(super) fn is_small(&self) -> bool {
        self.lines.text().len() < 32 << 10
    }

    /// The first call for a version does the work, so this belongs inside a `query`, unless the
    /// document is small.
    pub(super) fn analysis(&self) -> &Analysis {
        let analysis = self.analysis.get_or_init(|| {
            let (lines, options) = (self.lines.clone(), self.options.clone());
            // Left in its place meanwhile, for an edit that comes before this is done.
            let basis = lock(&self.basis).clone();
            match basis {
                Some(basis) => Analysis::based_on(&basis, lines, options),
                None => Analysis::new(lines, options),
            }
        });
        let _outworn = lock(&self.basis).take();
        analysis
    }

    pub(super) fn findings(&self) -> Vec<Finding> {
        lock(&self.findings).clone()
    }

    pub(super) fn set_findings(&self, findings: Vec<Finding>) {
        *lock(&self.findings) = findings;
    }

    pub(super) fn whole(&self) -> TextRange {
        TextRange::up_to(TextSize::of(&**self.lines.text()))
    }

    pub(super) fn offset(&self, position: lsp::Position) -> TextSize {
        self.span(lsp::Range::new(position, position)).start()
    }

    pub(super) fn span(&self, range: lsp::Range) -> TextRange {
        span(&self.lines, range, self.unit)
    }

    pub(super) fn position(&self, offset: TextSize) -> lsp::Position {
        let Position { line, column } = self.lines.position(offset, self.unit);
        lsp::Position::new(line, column)
    }

    pub(super) fn range(&self, range: TextRange) -> lsp::Range {
        lsp::Range::new(self.position(range.start()), self.position(range.end()))
    }

    pub(super) fn location(&self, range: TextRange) -> lsp::Location {
        lsp::Location::new(self.uri.clone(), self.range(range))
    }

    pub(super) fn edits(&self, edits: Vec<Edit>) -> Vec<lsp::TextEdit> {
        edits
            .into_iter()
            .map(|edit| lsp::TextEdit::new(self.range(edit.range), edit.text))
            .collect()
    }

    pub(super) fn workspace_edit(&self, edits: Vec<Edit>) -> lsp::WorkspaceEdit {
        lsp::WorkspaceEdit::new(HashMap::from([(self.uri.clone(), self.edits(edits))]))
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn span(lines: &Lines, range: lsp::Range, unit: ColumnUnit) -> TextRange {
    let offset =
        |at: lsp::Position| lines.offset(Position { line: at.line, column: at.character }, unit);
    TextRange::empty(offset(range.start)).cover_offset(offset(range.end))
}
