//! `unused-name` and `unused-label`.

use pip_syntax::quote;

use super::linter::Linter;
use crate::program::SymbolKind;
use crate::{Code, Diagnostic};

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    let mut used = vec![false; program.symbols.len()];
    for (_, symbol) in &program.references {
        used[symbol.index()] = true;
    }
    for label in &program.labels {
        used[label.symbol.index()] = true;
    }
    // An owner's Area has a label too, and so is in sight whatever the game does with it.
    for area in program.areas.iter().filter(|area| area.owner.is_some()) {
        used[area.symbol.index()] = true;
    }
    for (_, symbol) in
        program.symbols().filter(|(id, symbol)| !used[id.index()] && !symbol.in_error)
    {
        let (code, problem, remedy) = match symbol.kind {
            SymbolKind::Parameter | SymbolKind::LoopItem => continue,
            SymbolKind::Rank(_) | SymbolKind::Suit(_) => continue,
            SymbolKind::Action if symbol.name == "main" => continue,
            SymbolKind::Label => (Code::UnusedLabel, "no `skip` goes to the label", "skip to it"),
            SymbolKind::Action => (
                Code::UnusedName,
                "nothing invokes the Action",
                "invoke it, with `()` after its name",
            ),
            SymbolKind::Rule => {
                (Code::UnusedName, "no `play` or `canplay` uses the Rule", "use it")
            }
            SymbolKind::Ordering => (Code::UnusedName, "no `order` uses the Ordering", "use it"),
            _ => (Code::UnusedName, "nothing uses", "use it"),
        };
        let message = format!("{problem} {}", quote(&symbol.name));
        linter.report(Diagnostic::new(
            code,
            symbol.range,
            message,
            format!("remove it, or {remedy}"),
        ));
    }
}
