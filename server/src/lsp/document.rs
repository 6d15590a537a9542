//! One version of a file, and the conversion of its places to and from the protocol's.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use pip_analysis::{
    Analysis, Basis, ColumnUnit, Edit, Lines, Options, Position, TextRange, TextSize,
};
use pip_play::playtest::ShareNote;
use tower_lsp::jsonrpc::{Error, Result};
use tower_lsp::lsp_types::{self as lsp, TextDocumentContentChangeEvent, Url};

use super::client_abilities::Abilities;
use super::neovim_quirks::LoneReturns;

pub(crate) struct Document {
    pub(super) uri: Url,
    pub(super) version: i32,
    pub(super) abilities: Arc<Abilities>,
    pub(super) lines: Lines,
    lone_returns: LoneReturns,
    unit: ColumnUnit,
    options: Options,
    analysis: OnceLock<Analysis>,
    /// From the latest version that was analysed, until this one is.
    basis: Mutex<Option<Basis>>,
    /// Of the latest playtest. They are about this version, so they go with the next edit.
    findings: Mutex<Arc<Findings>>,
}

#[derive(Default)]
pub(crate) struct Findings {
    pub(crate) marks: Vec<Finding>,
    pub(crate) shares: Vec<ShareNote>,
}

/// What a playtest has found on one line.
#[derive(Clone)]
pub(crate) struct Finding {
    pub(crate) diagnostic: lsp::Diagnostic,
    /// Plays a game in which the fault happens.
    pub(crate) replay: Option<lsp::Command>,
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
            lone_returns: match abilities.is_neovim {
                true => LoneReturns::in_neovim(&lines),
                false => LoneReturns::LineEnds,
            },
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
        Self {
            findings: self.findings().into(),
            options,
            ..self.with_lines(self.version, self.lines.clone())
        }
    }

    pub(super) fn edited(
        &self,
        version: i32,
        changes: Vec<TextDocumentContentChangeEvent>,
    ) -> Self {
        let mut edited: Option<Self> = None;
        for change in changes {
            let before = edited.as_ref().unwrap_or(self);
            let text = match change.range {
                Some(range) => Edit::apply(
                    before.lines.text(),
                    &[Edit::replace(before.span(range), change.text)],
                ),
                None => change.text,
            };
            edited = Some(self.with_lines(version, Lines::new(text.into())));
        }
        let edited = edited.unwrap_or_else(|| self.with_lines(version, self.lines.clone()));
        let basis = self.analysis.get().map(Analysis::basis).or_else(|| lock(&self.basis).clone());
        Self { basis: basis.into(), ..edited }
    }

    fn with_lines(&self, version: i32, lines: Lines) -> Self {
        Self::new(self.uri.clone(), version, lines, self.options.clone(), self.abilities.clone())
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

    pub(super) fn findings(&self) -> Arc<Findings> {
        lock(&self.findings).clone()
    }

    pub(super) fn set_findings(&self, findings: Findings) {
        *lock(&self.findings) = Arc::new(findings);
    }

    pub(super) fn whole(&self) -> TextRange {
        TextRange::up_to(TextSize::of(&**self.lines.text()))
    }

    pub(super) fn offset(&self, position: lsp::Position) -> TextSize {
        let lines = match &self.lone_returns {
            // The first line starts at the same place in both readings, and only one has a second.
            LoneReturns::Ambiguous(single) if position.line == 0 => single,
            _ => self.client_lines(),
        };
        lines.offset(Position { line: position.line, column: position.character }, self.unit)
    }

    pub(super) fn span(&self, range: lsp::Range) -> TextRange {
        TextRange::empty(self.offset(range.start)).cover_offset(self.offset(range.end))
    }

    pub(super) fn position(&self, offset: TextSize) -> lsp::Position {
        let Position { line, column } = self.client_lines().position(offset, self.unit);
        lsp::Position::new(line, column)
    }

    pub(super) fn range(&self, range: TextRange) -> lsp::Range {
        lsp::Range::new(self.position(range.start()), self.position(range.end()))
    }

    pub(super) fn location(&self, range: TextRange) -> lsp::Location {
        lsp::Location::new(self.uri.clone(), self.range(range))
    }

    /// The client's number for a line of ours. Both count from 0.
    pub(super) fn client_line(&self, line: u32) -> u32 {
        self.lines.line(line).map_or(line, |range| self.position(range.start()).line)
    }

    fn client_lines(&self) -> &Lines {
        match &self.lone_returns {
            LoneReturns::Characters(lines) => lines,
            LoneReturns::LineEnds | LoneReturns::Ambiguous(_) => &self.lines,
        }
    }

    pub(super) fn edits(&self, mut edits: Vec<Edit>) -> Vec<lsp::TextEdit> {
        if self.abilities.is_neovim {
            edits = self.lone_returns.fit(self.lines.text(), edits);
        }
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
