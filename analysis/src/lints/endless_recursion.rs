//! `endless-recursion`: an Action that invokes itself on every path.

use pip_syntax::quote;

use super::linter::Linter;
use crate::flow::Point;
use crate::program::StmtKind;
use crate::{Code, Diagnostic};

pub(super) fn check(linter: &mut Linter) {
    let (program, flow) = (linter.program, linter.flow);
    for (routine, body) in program.bodies() {
        let invoked = |kind: &StmtKind| match *kind {
            StmtKind::Invoke { action, .. } => Some(action),
            _ => None,
        };
        let recurses = |kind: &StmtKind| invoked(kind) == Some(routine.symbol);
        let mut invocations = Vec::new();
        program.walk(body, &mut |id| {
            invocations.extend(invoked(&program[id].kind).map(|action| (id, action)))
        });
        if !invocations.iter().any(|&(_, action)| action == routine.symbol) {
            continue;
        }
        let reached = flow.reach(body, recurses);
        invocations.retain(|&(id, _)| reached.contains(&Point::Before(id)));
        let can_stop = reached.contains(&Point::End)
            || reached.contains(&Point::Exit)
            || invocations
                .iter()
                .any(|&(_, action)| action != routine.symbol && flow.may_end_game(action));
        if let (false, Some(&(first, _))) =
            (can_stop, invocations.iter().find(|call| call.1 == routine.symbol))
        {
            let symbol = &program[routine.symbol];
            let message =
                format!("{} always invokes itself, so it can never finish", quote(&symbol.name));
            let help = "put the invocation inside an `if` that will one day be False";
            let diagnostic = Diagnostic::new(Code::EndlessRecursion, symbol.range, message, help);
            linter.report(diagnostic.with_related(program[first].range, "it invokes itself here"));
        }
    }
}
