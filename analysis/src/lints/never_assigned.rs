//! `never-assigned`: a read of an object or list variable that nothing gives a value.

use pip_syntax::quote;
use rustc_hash::FxHashSet;

use super::linter::Linter;
use crate::program::{ExprId, ExprKind, Program, SymbolId};
use crate::{Code, Diagnostic};

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    let without_value = program.variables.iter().filter(|variable| variable.value.is_none());
    let mut empty: FxHashSet<SymbolId> = without_value
        .map(|variable| variable.symbol)
        .filter(|&symbol| program[symbol].ty.is_reference() && !program[symbol].in_error)
        .collect();
    for (_, statement) in program.stmts() {
        if let Some(target) = statement.kind.target()
            && let ExprKind::Name(symbol) = program[target].kind
        {
            empty.remove(&symbol);
        }
    }
    if empty.is_empty() {
        return;
    }
    let only_tested = only_tested(program);
    for (id, expr) in program.exprs() {
        if let ExprKind::Name(symbol) = expr.kind
            && empty.contains(&symbol)
            && !only_tested.contains(&id)
        {
            let symbol = &program[symbol];
            let message = format!(
                "{} is never given a value, so the game would stop here",
                quote(&symbol.name)
            );
            let help = if symbol.ty.is_list() {
                format!(
                    "start it as an empty list: {}",
                    quote(&format!("{} {} = [].", symbol.ty, symbol.name))
                )
            } else {
                format!("give it one first, with {}", quote(&format!("{} = ...", symbol.name)))
            };
            let diagnostic = Diagnostic::new(Code::NeverAssigned, expr.range, message, help);
            linter.report(
                diagnostic.with_related(symbol.range, "it is declared here, without a value"),
            );
        }
    }
}

/// The names that stand after `defined`, where it does no harm that they have no value.
fn only_tested(program: &Program) -> FxHashSet<ExprId> {
    let root = |mut link: ExprId| {
        while let ExprKind::Property(owner, _) | ExprKind::Index(owner, _) = program[link].kind {
            link = owner;
        }
        link
    };
    let tested = program.exprs().filter_map(|(_, expr)| match expr.kind {
        ExprKind::Defined(tested) => Some(tested),
        _ => None,
    });
    tested.map(root).collect()
}
