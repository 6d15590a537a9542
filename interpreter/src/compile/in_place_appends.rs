//! `list = list + more` adds in place where nothing else can hold the list.
//!
//! It is the one way to build a list of Numbers or Strings, and a copy at each turn would make that
//! take the square of its length.

use pip_analysis::program::{ExprId, ExprKind, Program, SymbolKind};

use super::Compiler;
use super::whole_program::holder;
use crate::bytecode::{Op, Register};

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

impl Compiler<'_> {
    /// Compiles the assignment if it is such an addition, and returns whether it was.
    pub(super) fn try_append(&mut self, target: ExprId, value: ExprId) -> bool {
        let program = self.program;
        let (Some(name), ExprKind::List(parts)) = (holder(program, target), &program[value].kind)
        else {
            return false;
        };
        let is_alone = !matches!(program[name].kind, SymbolKind::Parameter | SymbolKind::LoopItem)
            && !self.shared_lists.contains(&name);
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
