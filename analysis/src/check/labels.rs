//! Labels, and whether each `skip` may go to its label.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{Token, closest, quote};
use rustc_hash::FxHashMap;

use super::Checker;
use crate::program::{StmtId, StmtKind, SymbolId, SymbolKind};
use crate::{Code, Diagnostic, TextRange, Type};

/// The labels and skips of one Action or Function, gathered in file order.
#[derive(Default)]
pub(super) struct Labels<'a> {
    /// A name has more than one label only by mistake.
    by_name: FxHashMap<&'a str, Vec<Label>>,
    skips: Vec<(StmtId, Token<'a>)>,
    /// Words in broken code that name nothing else.
    pub(super) possible_uses: Vec<TextRange>,
    pub(super) here: Surroundings,
    pub(super) latest_let: Option<SymbolId>,
}

/// What a skip to some place must not pass or enter.
#[derive(Clone, Copy, Default)]
pub(super) struct Surroundings {
    pub(super) latest_let_in_scope: Option<SymbolId>,
    /// The innermost loop that counts or walks a list, and so must be entered at its start.
    pub(super) counted_loop: Option<TextRange>,
}

#[derive(Clone, Copy)]
struct Label {
    symbol: SymbolId,
    surroundings: Surroundings,
    latest_let: Option<SymbolId>,
}

impl<'a> Checker<'a> {
    pub(super) fn label(&mut self, label: ast::Label<'a>) -> Option<StmtKind> {
        let name = label.name()?.token()?;
        let symbol = self.new_symbol(Some(name), SymbolKind::Label, Type::Unknown);
        self.set_extent(symbol, label.range());
        let Surroundings { latest_let_in_scope, counted_loop } = self.routine.labels.here;
        let barriers = [self.routine.symbol, latest_let_in_scope]
            .into_iter()
            .flatten()
            .map(|it| self.program[it].range);
        let earliest = barriers.chain(counted_loop).map(TextRange::start).max().unwrap_or_default();
        self.program.symbols[symbol.index()].visible =
            TextRange::new(earliest, name.range().start());
        let labels = &mut self.routine.labels;
        let is_first = labels.by_name.is_empty();
        let same_name = labels.by_name.entry(name.text()).or_default();
        same_name.push(Label { symbol, surroundings: labels.here, latest_let: labels.latest_let });
        let first = same_name[0].symbol;
        if first != symbol {
            self.duplicate(Code::DuplicateLabel, first, symbol);
            self.routine.in_error = true;
        } else if !is_first {
            let help = "move part of this Action into another";
            self.beyond_manual(name.range(), "more than one label in an Action", help);
        }
        Some(StmtKind::Label(symbol))
    }

    /// The statement stays an `Error` until `resolve_skips` has found its label.
    pub(super) fn skip(&mut self, skip: ast::Skip<'a>) -> StmtId {
        let statement = self.add_statement(StmtKind::Error, skip.range());
        match skip.label().and_then(ast::NameRef::token) {
            Some(name) => self.routine.labels.skips.push((statement, name)),
            None => {
                self.routine.in_error = true;
                self.excuse_all(SymbolKind::Label);
            }
        }
        statement
    }

    pub(super) fn resolve_skips(&mut self) {
        for (statement, name) in std::mem::take(&mut self.routine.labels.skips) {
            match self.resolve_skip(name) {
                Some(label) => self.program.stmts[statement.index()].kind = StmtKind::Skip(label),
                None => self.routine.in_error = true,
            }
        }
        let Labels { by_name, possible_uses, .. } = &self.routine.labels;
        let guess = |&word: &TextRange| Some((word, by_name.get(&self.text[word])?[0].symbol));
        self.guesses.extend(possible_uses.iter().filter_map(guess));
    }

    fn resolve_skip(&mut self, name: Token) -> Option<SymbolId> {
        let at = name.range();
        let Some(labels) = self.routine.labels.by_name.get(name.text()) else {
            self.unknown_label(name);
            return None;
        };
        let is_after = |symbol: &SymbolId| self.program[*symbol].range.start() > at.start();
        let label =
            labels[labels.partition_point(|label| !is_after(&label.symbol)).min(labels.len() - 1)];
        let shown = quote(name.text());
        let problem = if !is_after(&label.symbol) {
            let message = format!("`skip` only goes forward, and the label {shown} is above it");
            let help = "to repeat statements, put them in `forever { ... }` and skip out of that";
            Some(
                Diagnostic::new(Code::BackwardSkip, at, message, help)
                    .with_related(self.program[label.symbol].range, "the label is here"),
            )
        } else if label.surroundings.counted_loop.is_some_and(|range| !range.contains_range(at)) {
            let message = format!("the label {shown} is inside a loop that has not started yet");
            let help = "move the label before the loop, or after it";
            Some(
                Diagnostic::new(Code::SkipIntoLoop, at, message, help)
                    .with_related(self.program[label.symbol].range, "the label is here"),
            )
        } else {
            label.surroundings.latest_let_in_scope.filter(is_after).map(|passed| {
                let passed = &self.program[passed];
                let message = format!("skipping to {shown} would leave {} without a value", quote(&passed.name));
                let help = "move the `let` above the `skip`, or put it in a `{ ... }` block that ends before the label";
                Diagnostic::new(Code::SkipOverLet, at, message, help).with_related(passed.range, "the skip passes this `let`")
            })
        };
        let passes_a_let = label.latest_let.filter(is_after).is_some();
        self.program.references.push((at, label.symbol));
        if let Some(problem) = problem {
            self.report(problem);
            return None;
        }
        if passes_a_let {
            self.beyond_manual(at, "a `skip` past any `let`", "move the `let` above the `skip`");
        }
        Some(label.symbol)
    }

    fn unknown_label(&mut self, name: Token) {
        if self.unread_words.contains(name.text()) {
            return;
        }
        let message = format!("this Action has no label called {}", quote(name.text()));
        let help = format!(
            "write {} further down, where play should go on",
            quote(&format!("label {}.", name.text()))
        );
        let mut diagnostic = Diagnostic::new(Code::UnknownLabel, name.range(), message, help);
        let labels = &self.routine.labels.by_name;
        if self.names.may_suggest()
            && let Some(meant) = closest(name.text(), labels.keys().copied())
        {
            diagnostic.suggest(meant);
            self.point_at(&mut diagnostic, labels[meant][0].symbol, "this label is similar");
        }
        self.report(diagnostic);
    }
}
