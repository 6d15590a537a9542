//! What every lint reads, and where it reports.

use pip_syntax::{Diagnostics, Parse, quote};

use super::allow::Allowed;
use crate::flow::Flow;
use crate::program::{ExprId, Program, StmtId};
use crate::{Code, Diagnostic, Options, TextRange, TextSize};

pub(super) struct Linter<'a> {
    pub(super) text: &'a str,
    pub(super) parse: &'a Parse,
    pub(super) program: &'a Program,
    pub(super) flow: &'a Flow<'a>,
    pub(super) options: &'a Options,
    pub(super) allowed: Allowed,
    pub(super) silenced: Vec<(TextRange, Code)>,
    pub(super) diagnostics: &'a mut Diagnostics,
}

impl Linter<'_> {
    pub(super) fn report(&mut self, diagnostic: Diagnostic) {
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

    pub(super) fn quoted(&self, expr: ExprId) -> String {
        quote(&self.text[self.program[expr].range])
    }

    /// A simple statement whole, or the word or brace that opens a longer one.
    pub(super) fn head(&self, statement: StmtId) -> TextRange {
        let statement = &self.program[statement];
        if statement.kind.blocks().next().is_none() {
            return statement.range;
        }
        let word = self.text[statement.range].bytes().take_while(u8::is_ascii_alphabetic).count();
        TextRange::at(statement.range.start(), TextSize::from(word.max(1) as u32))
    }
}
