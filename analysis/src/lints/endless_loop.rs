//! `endless-loop`: a `forever` with no way out.

use super::linter::Linter;
use crate::program::{Block, Loop, StmtKind};
use crate::{Code, Diagnostic, TextSize, with_stack};

/// How play can leave a block other than by its end.
#[derive(Default)]
struct WaysOut {
    leaves_routine: bool,
    breaks: bool,
    furthest_label: TextSize,
}

pub(super) fn check(linter: &mut Linter) {
    for (_, body) in linter.program.bodies() {
        visit(linter, body, &mut WaysOut::default());
    }
}

fn visit(linter: &mut Linter, block: &Block, ways: &mut WaysOut) {
    let program = linter.program;
    for &id in block {
        let statement = &program[id];
        match &statement.kind {
            StmtKind::Winner(_) | StmtKind::Return(_) => ways.leaves_routine = true,
            StmtKind::Invoke { action, .. } => {
                ways.leaves_routine |= linter.flow.may_end_game(*action)
            }
            StmtKind::Break => ways.breaks = true,
            StmtKind::Skip(label) => {
                ways.furthest_label = ways.furthest_label.max(program[*label].range.start())
            }
            StmtKind::Loop { kind, body } => {
                let mut inner = WaysOut::default();
                with_stack(|| visit(linter, body, &mut inner));
                let can_end = inner.leaves_routine
                    || inner.breaks
                    || inner.furthest_label >= statement.range.end();
                if matches!(kind, Loop::Forever) && !can_end {
                    let help = "end the game with `winner`, or leave with `skip to` a label after the loop";
                    linter.report(Diagnostic::new(
                        Code::EndlessLoop,
                        linter.head(id),
                        "this `forever` has no way out",
                        help,
                    ));
                }
                ways.leaves_routine |= inner.leaves_routine;
                ways.furthest_label = ways.furthest_label.max(inner.furthest_label);
            }
            other => other.blocks().for_each(|inner| with_stack(|| visit(linter, inner, ways))),
        }
    }
}
