//! A syntax tree to its meaning: names, types, flow, diagnostics and answers for editors.
//!
//! Meaning is worked out once. `check` lowers the tree to a resolved, typed [`Program`]; the lints,
//! the editor queries and the compiler all read that.

mod builtins;
mod check;
mod constant_cards;
mod deck;
pub mod encodings;
mod exits;
pub mod explanations;
#[cfg(test)]
mod fixture;
mod flow;
#[cfg(test)]
mod generated_lists;
mod heading;
pub mod ide;
mod limits;
mod lints;
mod options;
pub mod program;
mod properties;
mod types;
mod watch_expressions;

use std::sync::Arc;

use pip_syntax::Parse;

pub use deck::{Card, Colour, Deck, Face, Rank, Suit};
pub use exits::{Exit, ExitKind};
pub use heading::{Heading, MAX_PLAYERS, Table};
pub use limits::{MAX_CARDS, MAX_DIGITS};
pub use options::Options;
pub use pip_syntax::{
    Code, ColumnUnit, Diagnostic, Edit, Fix, Lines, MAX_SOURCE_BYTES, Position, Severity,
    TextRange, TextSize, and_list, closest, counted, grouped, quote, with_line_ends, with_stack,
};
use program::Program;
pub use properties::Property;
pub use types::{Item, Type};

/// All that is known about one version of one file.
#[derive(Debug)]
pub struct Analysis {
    lines: Lines,
    parse: Arc<Parse>,
    program: Program,
    diagnostics: Vec<Diagnostic>,
    /// The warnings that an `allow` comment keeps out of `diagnostics`.
    silenced: Vec<(TextRange, Code)>,
}

/// What of an analysis is worth keeping for the next version of its file.
#[derive(Debug, Clone)]
pub struct Basis {
    text: Arc<str>,
    parse: Arc<Parse>,
}

impl Analysis {
    pub fn new(lines: Lines, options: Options) -> Self {
        let parse = pip_syntax::parse(lines.text());
        Self::of(parse.into(), lines, options)
    }

    /// The same as `new`, and quicker the more the two texts are alike.
    pub fn based_on(basis: &Basis, lines: Lines, options: Options) -> Self {
        let parse = basis.parse.after_edit(&basis.text, lines.text());
        Self::of(parse.into(), lines, options)
    }

    pub fn basis(&self) -> Basis {
        Basis { text: Arc::clone(self.lines.text()), parse: Arc::clone(&self.parse) }
    }

    fn of(parse: Arc<Parse>, lines: Lines, options: Options) -> Self {
        let text = &**lines.text();
        let mut diagnostics = parse.diagnostics().clone();
        let program = check::check(text, &parse, options.strict, &mut diagnostics);
        let silenced = lints::run(text, &parse, &program, &options, &mut diagnostics);
        Self { lines, parse, program, diagnostics: diagnostics.into_sorted(), silenced }
    }

    pub fn lines(&self) -> &Lines {
        &self.lines
    }

    pub fn uses_extensions(&self) -> bool {
        self.parse.uses_extensions()
    }

    /// In file order.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// The program, if it is fit to run, or else its first error.
    pub fn checked(&self) -> Result<&Program, &Diagnostic> {
        self.diagnostics.iter().find(|found| found.stops_play()).map_or(Ok(&self.program), Err)
    }

    fn text(&self) -> &str {
        self.lines.text()
    }

    /// The analysis of the text after `edits`.
    fn edited(&self, edits: &[Edit]) -> Self {
        let lines = Lines::new(Edit::apply(self.text(), edits).into());
        Self::based_on(&self.basis(), lines, Options::default())
    }
}
