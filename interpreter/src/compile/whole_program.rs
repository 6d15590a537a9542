//! What holds for the whole of a game, and lets the compiler take short cuts.

use pip_analysis::Property;
use pip_analysis::program::{Body, ExprId, ExprKind, Program, StmtKind, SymbolId};
use rustc_hash::FxHashSet;

/// Whether every card shows for ever the rank and suit that are printed on it.
pub(super) fn cards_keep_their_faces(program: &Program) -> bool {
    let mut targets = program.stmts().filter_map(|(_, statement)| statement.kind.target());
    !targets.any(|target| {
        matches!(program[target].kind, ExprKind::Property(_, Property::Rank | Property::Suit))
    })
}

/// The locals that start as a variable would, and so may have no value.
pub(super) fn unset_locals(program: &Program) -> FxHashSet<SymbolId> {
    let unset = program.stmts().filter_map(|(_, statement)| match &statement.kind {
        StmtKind::Let { symbol, value } => {
            matches!(program[*value].kind, ExprKind::StartingValue).then_some(*symbol)
        }
        StmtKind::Choose(choose) => choose.declares.filter(|_| choose.otherwise.is_some()),
        _ => None,
    });
    unset.filter(|&local| program[local].ty.is_reference()).collect()
}

/// The variable, `let` or added property whose list this is.
pub(super) fn holder(program: &Program, expr: ExprId) -> Option<SymbolId> {
    match program[expr].kind {
        ExprKind::Name(symbol) | ExprKind::Property(_, Property::Added(symbol)) => {
            program[expr].ty.is_list().then_some(symbol)
        }
        _ => None,
    }
}

/// The variables, `let`s and added properties that may hold the same list as something else does.
pub(super) fn shared_lists(program: &Program) -> FxHashSet<SymbolId> {
    let name = |expr: ExprId| holder(program, expr);
    let is_new = |expr: ExprId| {
        use ExprKind::*;
        matches!(
            program[expr].kind,
            List(_)
                | Range(..)
                | Cards { .. }
                | Filter { .. }
                | Every
                | BuiltinList
                | Without(..)
                | Comprehension(_)
                | Builtin(..)
                | StartingValue
        )
    };
    let mut shared = FxHashSet::default();
    let mut hand_on = |value: ExprId, receiver: Option<SymbolId>| {
        if program[value].ty.is_list() && !is_new(value) {
            shared.extend(name(value).into_iter().chain(receiver));
        }
    };
    for variable in &program.variables {
        variable.value.into_iter().for_each(|value| hand_on(value, Some(variable.symbol)));
    }
    for routine in &program.routines {
        if let Body::Expr(result) = routine.body {
            hand_on(result, None);
        }
    }
    for (_, statement) in program.stmts() {
        match statement.kind {
            StmtKind::Let { symbol, value } => hand_on(value, Some(symbol)),
            StmtKind::Assign { target, value, .. } => hand_on(value, name(target)),
            StmtKind::Return(Some(value)) => hand_on(value, None),
            StmtKind::Invoke { ref arguments, .. } => {
                arguments.iter().for_each(|&it| hand_on(it, None))
            }
            StmtKind::Restock { pile, reserve, .. } => {
                [pile, reserve].into_iter().for_each(|it| hand_on(it, None))
            }
            // The set that `taking` gives is also held as an option.
            StmtKind::Choose(ref choose) => hand_on(choose.target, None),
            _ => {}
        }
    }
    // A Function can keep an argument only by returning it.
    for (_, expr) in program.exprs().filter(|(_, expr)| expr.ty.is_list()) {
        if let ExprKind::Call { ref arguments, .. } = expr.kind {
            arguments.iter().for_each(|&argument| hand_on(argument, None));
        }
    }
    shared
}
