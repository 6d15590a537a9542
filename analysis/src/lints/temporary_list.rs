//! `temporary-list`: a change to `standard` or the like, which is a new list each time.

use super::linter::Linter;
use crate::program::{ExprKind, Play, StmtKind};
use crate::{Code, Diagnostic, Property, Type};

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    for (_, statement) in program.stmts() {
        let filled = match statement.kind {
            StmtKind::Deal { destination, .. }
            | StmtKind::Play { play: Play { destination, .. }, .. } => Some(destination),
            _ => None,
        };
        let filled = filled.filter(|&pile| program[pile].ty == Type::CARDS);
        let Some(changed) = statement.kind.rearranged().or(filled) else { continue };
        let (what, help) = match program[changed].kind {
            ExprKind::Every => {
                ("deck", "keep a deck of your own, with `Deck stock = standard.`, and change that")
            }
            ExprKind::BuiltinList => ("list", NAME_IT),
            ExprKind::Name(group) | ExprKind::Property(_, Property::Added(group))
                if program.area(group).is_some_and(|area| area.group.is_some()) =>
            {
                ("list of its Areas", NAME_IT)
            }
            _ => continue,
        };
        let name = linter.quoted(changed);
        let message =
            format!("{name} is a new {what} each time it is named, so this change is lost");
        linter.report(Diagnostic::new(Code::TemporaryList, program[changed].range, message, help));
    }
}

const NAME_IT: &str = "name the list with `let` first, and change that";
