//! Lowers the syntax tree to a [`Program`], resolving names and checking types on the way.
//!
//! What is in error gets the type `Unknown`, which fits anywhere, so one mistake is reported once.

mod builtin_calls;
mod calls;
mod cards_in_sums;
mod choices;
mod deck_lines;
mod declarations;
mod expressions;
mod heading;
mod labels;
mod lists;
mod loops;
mod mismatch;
mod names;
mod names_in_broken_code;
mod operators;
mod piles;
mod references;
mod sorting;
mod statements;
mod sums;
mod table;

use pip_syntax::{Diagnostics, Parse, quote};
use rustc_hash::FxHashSet;

use crate::program::{Expr, ExprId, ExprKind, Program, SymbolId, SymbolKind};
use crate::{Code, Diagnostic, TextRange, Type};

pub(crate) fn check(
    text: &str,
    parse: &Parse,
    strict: bool,
    diagnostics: &mut Diagnostics,
) -> Program {
    let mut checker = Checker {
        text,
        parse,
        extensions: parse.uses_extensions(),
        strict,
        diagnostics,
        program: Program::with_room_for(text),
        names: names::Names::default(),
        routine: RoutineState::default(),
        unread_words: unread_words(text, parse),
        deck_is_in_doubt: false,
        areas: 0,
        guesses: Vec::new(),
        excused_kinds: Vec::new(),
    };
    checker.file(parse.file());
    checker.finish()
}

struct Checker<'a> {
    text: &'a str,
    parse: &'a Parse,
    extensions: bool,
    strict: bool,
    diagnostics: &'a mut Diagnostics,
    program: Program,
    names: names::Names<'a>,
    routine: RoutineState<'a>,
    /// The words in broken code. Any of them may be declared or used there.
    unread_words: FxHashSet<&'a str>,
    /// A line of the deck is in error, so no rank, suit or card can be said to be missing.
    deck_is_in_doubt: bool,
    /// How many the largest table has so far.
    areas: u32,
    /// What the words in broken code seem to name.
    guesses: Vec<(TextRange, SymbolId)>,
    excused_kinds: Vec<SymbolKind>,
}

/// What is known about the Action or Function being checked.
#[derive(Default)]
struct RoutineState<'a> {
    symbol: Option<SymbolId>,
    labels: labels::Labels<'a>,
    loop_depth: usize,
    in_error: bool,
}

fn unread_words<'a>(text: &'a str, parse: &Parse) -> FxHashSet<&'a str> {
    let words = |&range: &TextRange| text[range].split(|c: char| !c.is_alphanumeric() && c != '_');
    parse.broken_ranges().iter().flat_map(words).collect()
}

impl<'a> Checker<'a> {
    fn finish(mut self) -> Program {
        if !self.unread_words.is_empty() {
            for symbol in &mut self.program.symbols {
                symbol.in_error |= self.unread_words.contains(symbol.name.as_str())
                    || self.excused_kinds.contains(&symbol.kind);
            }
        }
        self.accept_guesses();
        self.program.give_back_room();
        self.program
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        if !self.parse.is_broken(diagnostic.range) {
            self.diagnostics.push(diagnostic);
        }
    }

    fn error(
        &mut self,
        code: Code,
        range: TextRange,
        message: impl Into<String>,
        help: impl Into<String>,
    ) {
        self.report(Diagnostic::new(code, range, message, help));
    }

    fn require_extensions(&mut self, range: TextRange, construct: &str) {
        if !self.extensions {
            self.report(Diagnostic::needs_extensions(range, construct));
        }
    }

    /// Reports, under `--strict` alone, what the manual forbids.
    fn beyond_manual(&mut self, range: TextRange, what: &str, help: &str) {
        if self.strict {
            self.error(
                Code::BeyondManual,
                range,
                format!("the Pip manual does not allow {what}"),
                help,
            );
        }
    }

    fn add(&mut self, kind: ExprKind, ty: Type, range: TextRange) -> ExprId {
        self.program.exprs.push(Expr { kind, ty, range, wanted: None });
        ExprId::at(self.program.exprs.len() - 1)
    }

    fn unknown(&mut self, range: TextRange) -> ExprId {
        self.add(ExprKind::Error, Type::Unknown, range)
    }

    fn ty(&self, expr: ExprId) -> Type {
        self.program[expr].ty
    }

    fn range(&self, expr: ExprId) -> TextRange {
        self.program[expr].range
    }

    /// Source text for a message that will most likely never be needed.
    fn quote_later(&self, range: TextRange) -> impl std::fmt::Display + use<'a> {
        let text = &self.text[range];
        std::fmt::from_fn(move |f| f.write_str(&quote(text)))
    }

    /// The expression as written, in backticks.
    fn quoted(&self, expr: ExprId) -> String {
        quote(&self.text[self.range(expr)])
    }
}

/// "`a`, `b` and `c`".
fn listed<'a>(names: impl IntoIterator<Item = &'a str>) -> String {
    crate::and_list(names.into_iter().map(quote).collect())
}
