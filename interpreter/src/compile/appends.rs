//! `list = list + more` adds in place where nothing else can hold the list.
//!
//! It is the one way to build a list of Numbers or Strings, and a copy at each turn would make that
//! take the square of its length.

use pip_analysis::Property;
use pip_analysis::program::{Body, ExprId, ExprKind, Program, StmtKind, SymbolId, SymbolKind};
use rustc_hash::FxHashSet;

use super::Compiler;
use crate::bytecode::{Op, Register};

/// The variable, `let` or added property whose list this is.
fn holder(program: &Program, expr: ExprId) -> Option<SymbolId> {
    match program[expr].kind {
        ExprKind::Name(symbol) | ExprKind::Property(_, Property::Added(symbol)) => {
            program[expr].ty.is_list().then_some(symbol)
        }
        _ => None,
    }
}

/// Whether two references are the same names and links.
fn is_same_path(program: &Program, mut left: ExprId, mut right: ExprId) -> bool {
    loop {
        (left, right) = match (&program[left].kind, &program[right].kind) {
            (ExprKind::Name(left), ExprKind::Name(right)) => return left == right,
            (ExprKind::Players, ExprKind::Players) | (ExprKind::Teams, ExprKind::Teams) => {
                return true;
            }
            (&ExprKind::Property(left, link), &ExprKind::Property(right, other))
                if link == other =>
            {
                (left, right)
            }
            _ => return false,
        };
    }
}

/// The variables, `let`s and added properties that may hold the same list as something else does.
pub(super) fn shared_lists(program: &Program) -> FxHashSet<SymbolId> {
    let name = |expr: ExprId| holder(program, expr);
    let is_new = |expr: ExprId| {
        use ExprKind::{Cards, Every, Filter, List, Range};
        matches!(program[expr].kind, List(_) | Range(..) | Cards { .. } | Filter { .. } | Every)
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

impl Compiler<'_> {
    /// Compiles the assignment if it is such an addition, and returns whether it was.
    pub(super) fn try_append(&mut self, target: ExprId, value: ExprId) -> bool {
        let program = self.program;
        let (Some(name), ExprKind::List(parts)) = (holder(program, target), &program[value].kind)
        else {
            return false;
        };
        let is_alone =
            program[name].kind != SymbolKind::Parameter && !self.shared_lists.contains(&name);
        match **parts {
            [first, more]
                if is_alone
                    && is_same_path(program, first, target)
                    && holder(program, more) != Some(name) =>
            {
                let list = self.operand(first);
                let op = self.addition(list, more);
                self.code.emit_for(program[value].range, op);
                true
            }
            _ => false,
        }
    }

    /// Adds an item to `list`, or the items of a list.
    pub(super) fn addition(&mut self, list: Register, part: ExprId) -> Op {
        let value = self.operand(part);
        if self.program[part].ty.is_list() {
            Op::Extend { list, more: value }
        } else {
            Op::Push { list, item: value }
        }
    }
}
