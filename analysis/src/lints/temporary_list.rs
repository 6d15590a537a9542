//! `temporary-list`: a change to `standard`, which is a new list each time.

use super::linter::Linter;
use crate::program::{ExprKind, Play, StmtKind};
use crate::{Code, Diagnostic};

pub(super) fn check(linter: &mut Linter) {
    let program = linter.program;
    for (_, statement) in program.stmts() {
        let (StmtKind::Shuffle(changed)
        | StmtKind::Rotate(changed)
        | StmtKind::Order { pile: changed, .. }
        | StmtKind::Deal { destination: changed, .. }
        | StmtKind::Play { play: Play { destination: changed, .. }, .. }) = statement.kind
        else {
            continue;
        };
        if matches!(program[changed].kind, ExprKind::Every) {
            let message = "`standard` is a new deck each time it is named, so this change is lost";
            let help = "keep a deck of your own, with `Deck stock = standard.`, and change that";
            linter.report(Diagnostic::new(
                Code::TemporaryList,
                program[changed].range,
                message,
                help,
            ));
        }
    }
}
