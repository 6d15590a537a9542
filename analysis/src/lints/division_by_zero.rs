//! `division-by-zero`: a divisor that is a literal 0.

use super::linter::Linter;
use crate::program::{Arithmetic, ExprKind, StmtKind};
use crate::{Code, Diagnostic};

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    let in_expressions = program.exprs().filter_map(|(_, expr)| match expr.kind {
        ExprKind::Arithmetic(Arithmetic::Divide | Arithmetic::Modulo, _, divisor) => Some(divisor),
        _ => None,
    });
    let in_assignments = program.stmts().filter_map(|(_, statement)| match statement.kind {
        StmtKind::Assign { operator: Some(Arithmetic::Divide), value, .. } => Some(value),
        _ => None,
    });
    for divisor in in_expressions.chain(in_assignments).map(|divisor| &program[divisor]) {
        if matches!(divisor.kind, ExprKind::Number(0)) {
            let message = "nothing can be divided by 0, so the game would stop here";
            linter.report(Diagnostic::new(
                Code::DivisionByZero,
                divisor.range,
                message,
                "divide by another Number",
            ));
        }
    }
}
