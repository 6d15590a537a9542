//! The variables that a user can give another first value, without editing the game.

use rustc_hash::FxHashSet;

use crate::program::{ExprId, ExprKind, Program, SymbolKind};
use crate::{Analysis, TextRange, Type};

/// A top-level Number or Boolean.
#[derive(Debug, Clone)]
pub struct Settable<'a> {
    pub name: &'a str,
    pub ty: Type,
    /// Of the name where it is declared.
    pub range: TextRange,
    /// Its first value, such as `-5` or `True`, unless that is missing or must be worked out.
    pub literal: Option<String>,
    /// Whether any statement gives it a new value.
    pub is_assigned: bool,
}

impl Analysis {
    /// In file order.
    pub fn settable(&self) -> Vec<Settable<'_>> {
        let program = &self.program;
        let targets = program.stmts().filter_map(|(_, statement)| statement.kind.target());
        let assigned: FxHashSet<_> = targets
            .filter_map(|target| match program[target].kind {
                ExprKind::Name(symbol) => Some(symbol),
                _ => None,
            })
            .collect();
        let settable = program.variables.iter().filter_map(|variable| {
            let symbol = &program[variable.symbol];
            let is_plain = matches!(symbol.ty, Type::Number | Type::Boolean);
            (is_plain && symbol.kind == SymbolKind::Variable).then(|| Settable {
                name: &symbol.name,
                ty: symbol.ty,
                range: symbol.range,
                literal: variable.value.and_then(|value| literal(program, value)),
                is_assigned: assigned.contains(&variable.symbol),
            })
        });
        settable.collect()
    }
}

fn literal(program: &Program, value: ExprId) -> Option<String> {
    let digits = |number: ExprId| match &program[number].kind {
        ExprKind::Number(number) => Some(number.to_string()),
        ExprKind::BigNumber(digits) => Some(digits.to_string()),
        _ => None,
    };
    match program[value].kind {
        ExprKind::Boolean(truth) => Some(if truth { "True" } else { "False" }.into()),
        ExprKind::Negate(number) => Some(format!("-{}", digits(number)?)),
        _ => digits(value),
    }
}
