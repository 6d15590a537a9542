//! `unreachable-code`: the first statement of a stretch that no path reaches.

use super::linter::Linter;
use crate::flow::Point;
use crate::program::{Loop, StmtKind};
use crate::{Code, Diagnostic};

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    for (_, body) in program.bodies() {
        let reached = linter.flow.reach(body, |_| false);
        let mut last_reached = None;
        program.walk(body, &mut |id| {
            if reached.contains(&Point::Before(id)) {
                last_reached = Some(id);
            } else if let Some(before) = last_reached.take() {
                let (message, help) = (
                    "play can never get to this statement",
                    "remove it, or move it to where play can reach it",
                );
                let diagnostic =
                    Diagnostic::new(Code::UnreachableCode, linter.head(id), message, help);
                let reason = match program[before].kind {
                    StmtKind::Winner(_) => Some("the game ends here"),
                    StmtKind::Skip(_)
                    | StmtKind::Break
                    | StmtKind::Continue
                    | StmtKind::Return(_) => Some("play goes elsewhere from here"),
                    StmtKind::Loop { kind: Loop::Forever, .. } => Some("this loop never ends"),
                    _ => None,
                };
                linter.report(match reason {
                    Some(reason) => diagnostic.with_related(linter.head(before), reason),
                    None => diagnostic,
                });
            }
        });
    }
}
