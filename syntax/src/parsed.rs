//! A parsed file: its tree, and what is wrong with it.

use rowan::{TextRange, TextSize};

use crate::{Diagnostics, Node, ast, declared_names};

/// A parsed file.
#[derive(Debug, PartialEq, Eq)]
pub struct Parse {
    pub(crate) root: rowan::GreenNode,
    pub(crate) diagnostics: Diagnostics,
    pub(crate) broken: Vec<TextRange>,
    pub(crate) comments: Vec<TextRange>,
    pub(crate) extensions: bool,
    /// The rest is for `reparse`. None if something in this file bears on all that follows it.
    pub(crate) cuts: Vec<TextSize>,
    pub(crate) declared: Vec<declared_names::Name>,
    /// Each word of which the parser asked whether it is declared, and where it did.
    pub(crate) asked: Vec<(TextSize, String)>,
}

impl Parse {
    pub fn file(&self) -> ast::File<'_> {
        ast::File(Node::root(&self.root))
    }

    /// In file order.
    pub fn diagnostics(&self) -> &Diagnostics {
        &self.diagnostics
    }

    /// In order.
    pub fn comments(&self) -> &[TextRange] {
        &self.comments
    }

    /// Whether the file says `Using extensions.`, even in the wrong place.
    pub fn uses_extensions(&self) -> bool {
        self.extensions
    }

    /// The stretches, in order, whose tree is a guess. Each already has its error, so later stages
    /// report nothing in them and draw no conclusions from them.
    pub fn broken_ranges(&self) -> &[TextRange] {
        &self.broken
    }

    /// Whether `range` shares any text with a [broken range](Self::broken_ranges).
    pub fn is_broken(&self, range: TextRange) -> bool {
        overlaps_any(&self.broken, range)
    }
}

/// Whether `range` overlaps one of `sorted`. An empty range overlaps what it touches.
pub(crate) fn overlaps_any(sorted: &[TextRange], range: TextRange) -> bool {
    let slack = TextSize::from(u32::from(range.is_empty()));
    let first = sorted.partition_point(|other| other.end() + slack <= range.start());
    sorted.get(first).is_some_and(|other| other.start() < range.end() + slack)
}
