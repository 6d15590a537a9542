//! Checks that read the finished program. Each has a file named after its code.

mod allow;
mod buried_card;
mod division_by_zero;
mod endless_loop;
mod endless_recursion;
mod missing_return;
mod never_assigned;
mod no_teams;
mod non_ascii;
mod same_cards_again;
mod temporary_list;
mod unreachable_code;
mod unused;

use pip_syntax::{Diagnostics, Parse, quote};

use crate::flow::Flow;
use crate::program::{ExprId, Program, StmtId};
use crate::{Code, Diagnostic, Options, TextRange, TextSize};
pub(crate) use allow::Allowed;
pub(crate) use same_cards_again::deals_from_standard;

struct Linter<'a> {
    text: &'a str,
    parse: &'a Parse,
    program: &'a Program,
    flow: &'a Flow<'a>,
    options: &'a Options,
    allowed: Allowed,
    silenced: Vec<(TextRange, Code)>,
    diagnostics: &'a mut Diagnostics,
}

/// Returns the warnings that comments have silenced.
pub(crate) fn run(
    text: &str,
    parse: &Parse,
    program: &Program,
    options: &Options,
    diagnostics: &mut Diagnostics,
) -> Vec<(TextRange, Code)> {
    let linter = &mut Linter {
        text,
        parse,
        program,
        flow: &Flow::new(program),
        options,
        allowed: Allowed::new(text, parse),
        silenced: Vec::new(),
        diagnostics,
    };
    // Errors come first, so that warnings cannot crowd them out of a full report.
    missing_return::check(linter);
    if options.strict {
        non_ascii::check(linter);
    }
    unused::check(linter);
    unreachable_code::check(linter);
    endless_loop::check(linter);
    endless_recursion::check(linter);
    never_assigned::check(linter);
    temporary_list::check(linter);
    same_cards_again::check(linter);
    buried_card::check(linter);
    division_by_zero::check(linter);
    no_teams::check(linter);
    std::mem::take(&mut linter.silenced)
}

impl Linter<'_> {
    fn report(&mut self, diagnostic: Diagnostic) {
        let Diagnostic { code, range, .. } = diagnostic;
        let is_warning = !diagnostic.is_error();
        if self.parse.is_broken(range) || is_warning && self.options.allow.contains(&code) {
            return;
        }
        match is_warning && self.allowed.covers(code, range.start()) {
            true => self.silenced.push((range, code)),
            false => self.diagnostics.push(diagnostic),
        }
    }

    fn quoted(&self, expr: ExprId) -> String {
        quote(&self.text[self.program[expr].range])
    }

    /// A simple statement whole, or the word or brace that opens a longer one.
    fn head(&self, statement: StmtId) -> TextRange {
        let statement = &self.program[statement];
        if statement.kind.blocks().next().is_none() {
            return statement.range;
        }
        let word = self.text[statement.range].bytes().take_while(u8::is_ascii_alphabetic).count();
        TextRange::at(statement.range.start(), TextSize::from(word.max(1) as u32))
    }
}
