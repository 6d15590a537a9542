//! Pip text to a lossless syntax tree.
//!
//! Parsing never fails: any text gives a tree that prints back byte for byte, and a list of what
//! is wrong with it.

mod allow;
pub mod ast;
mod diagnostic;
mod edit;
mod format;
mod grammar;
mod kind;
mod lexer;
mod lines;
mod parser;
mod reparse;
mod tree;
mod wording;

pub use allow::AllowComment;
pub use diagnostic::{Code, Diagnostic, Diagnostics, Related, Severity};
pub use edit::{Edit, Fix, line_end, with_line_ends};
pub use format::{format, formatted, is_partly_unformattable};
pub use kind::SyntaxKind;
pub use lines::{ColumnUnit, Lines, Position};
pub use rowan::{TextRange, TextSize};
pub use tree::{Node, Token};
pub use wording::{closest, counted, grouped, quote};

/// The largest game that is read, in bytes.
pub const MAX_SOURCE_BYTES: usize = 16 << 20;

/// The most operands, prefix operators or links in a row.
const MAX_CHAIN: usize = 1000;

/// A parsed file.
#[derive(Debug, PartialEq, Eq)]
pub struct Parse {
    root: rowan::GreenNode,
    diagnostics: Diagnostics,
    broken: Vec<TextRange>,
    comments: Vec<TextRange>,
    extensions: bool,
    /// The rest is for `reparse`. None if something in this file bears on all that follows it.
    cuts: Vec<TextSize>,
    declared: Vec<parser::declared::Name>,
    /// Each word of which the parser asked whether it is declared, and where it did.
    asked: Vec<(TextSize, String)>,
}

/// Parses `text`, whatever it holds.
pub fn parse(text: &str) -> Parse {
    let lexed = lexer::lex(text);
    let declared = parser::declared::scan(&lexed.tokens);
    let mut parser = parser::Parser::new(text, lexed, declared);
    grammar::file(&mut parser);
    parser.finish()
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
fn overlaps_any(sorted: &[TextRange], range: TextRange) -> bool {
    let slack = TextSize::from(u32::from(range.is_empty()));
    let first = sorted.partition_point(|other| other.end() + slack <= range.start());
    sorted.get(first).is_some_and(|other| other.start() < range.end() + slack)
}

/// Runs one level of a recursion over the tree or the program, which may be deeper than a thread's stack.
pub fn with_stack<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(64 << 10, 1 << 20, level)
}
