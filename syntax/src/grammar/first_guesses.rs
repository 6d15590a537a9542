//! What a newcomer types before knowing Pip's way. Each guess is an error that shows that way.

mod statements;
mod values;

use rowan::TextRange;

use crate::SyntaxKind::*;
use crate::lexer::Lexeme;
use crate::parser::Parser;
use crate::{Code, Diagnostic, Fix};
pub(super) use statements::{filtered_loop, shown_text, statement};
pub(super) use values::{test, value};

/// The tokens from the cursor to the end of the statement or the line. A huge one has none.
fn rest_of_line<'p>(p: &'p Parser) -> &'p [Lexeme] {
    const LONGEST: usize = 60;
    let ends = |it: &Lexeme| it.starts_line || matches!(it.kind, Dot | LBrace | RBrace | Eof);
    &p.ahead()[..p.ahead().iter().take(LONGEST).position(ends).unwrap_or(0)]
}

fn extent(tokens: &[Lexeme]) -> Option<TextRange> {
    Some(tokens.first()?.range.cover(tokens.last()?.range))
}

fn error(range: TextRange, message: impl Into<String>, help: impl Into<String>) -> Diagnostic {
    Diagnostic::new(Code::SyntaxError, range, message, help)
}

/// `diagnostic`, with a fix that puts `right` in the place of `range`.
fn mended(diagnostic: Diagnostic, range: TextRange, right: Option<&str>) -> Diagnostic {
    Diagnostic { fix: right.map(|right| Fix::change_to(range, right)), ..diagnostic }
}

/// `help` about a form that only the extensions have.
fn extended(p: &Parser, help: String) -> String {
    if p.extensions() { help } else { help + ", with `Using extensions.` after the heading" }
}
