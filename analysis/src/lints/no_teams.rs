//! `no-teams`: `teams` or `->team` in a game without teams.

use super::linter::Linter;
use crate::program::ExprKind;
use crate::{Code, Diagnostic, Property, TextRange, TextSize};

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    if program.heading.tables.first().is_none_or(|table| table.teams > 0) {
        return;
    }
    for (id, expr) in program.exprs() {
        let (range, consequence) = match expr.kind {
            ExprKind::Teams => (expr.range, "is always empty"),
            ExprKind::Property(_, Property::Team) => (
                TextRange::new(expr.range.end() - TextSize::of("team"), expr.range.end()),
                "never has a value",
            ),
            _ => continue,
        };
        let message = format!("this game has no teams, so {} {consequence}", linter.quoted(id));
        let help = "to play in teams, say so in the heading, as in `requires 2 teams of 2`";
        linter.report(Diagnostic::new(Code::NoTeams, range, message, help));
    }
}
