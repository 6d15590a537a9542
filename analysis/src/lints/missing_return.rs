//! `missing-return`: a Function whose end can be reached.

use pip_syntax::quote;

use super::linter::Linter;
use crate::flow::Point;
use crate::program::SymbolKind;
use crate::{Code, Diagnostic};

pub(super) fn check(linter: &mut Linter) {
    for (routine, body) in linter.program.bodies() {
        let symbol = &linter.program[routine.symbol];
        if symbol.kind == SymbolKind::Function
            && linter.flow.reach(body, |_| false).contains(&Point::End)
        {
            let message = format!(
                "{} can reach its end without returning {}",
                quote(&symbol.name),
                symbol.ty.with_article()
            );
            let help = "add a `return` at the end, for when no test above it holds";
            linter.report(Diagnostic::new(Code::MissingReturn, symbol.range, message, help));
        }
    }
}
