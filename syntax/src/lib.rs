//! Pip text to a lossless syntax tree.
//!
//! Parsing never fails: any text gives a tree that prints back byte for byte, and a list of what
//! is wrong with it.

mod allow;
pub mod ast;
mod declared_names;
mod diagnostic;
mod edit;
mod format;
mod grammar;
mod kind;
mod lexer;
mod limits;
mod lines;
mod nodes;
mod parsed;
mod parser;
mod reparse;
mod wording;

pub use allow::AllowComment;
pub use diagnostic::{Code, Diagnostic, Diagnostics, Related, Severity};
pub use edit::{Edit, Fix, line_end, with_line_ends};
pub use format::{format, formatted, is_partly_unformattable};
pub use kind::{Role, SyntaxKind};
use limits::MAX_CHAIN;
pub use limits::{MAX_SOURCE_BYTES, with_stack};
pub use lines::{ColumnUnit, Lines, Position};
pub use nodes::{Node, Token};
pub use parsed::Parse;
use parsed::overlaps_any;
pub use rowan::{TextRange, TextSize};
pub use wording::{and_list, closest, counted, grouped, quote};

/// Parses `text`, whatever it holds.
pub fn parse(text: &str) -> Parse {
    let lexed = lexer::lex(text);
    let declared = declared_names::scan(text, &lexed.tokens);
    let mut parser = parser::Parser::new(text, lexed, declared);
    grammar::file(&mut parser);
    parser.finish()
}
