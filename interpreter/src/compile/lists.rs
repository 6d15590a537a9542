//! Expressions that make a list, or work something out from one.

use pip_analysis::program::{BuiltinFunction, ExprId, SymbolId};
use pip_analysis::{TextRange, Type};

use super::Compiler;
use super::layout::is_wide;
use crate::bytecode::{Op, Reduction, Register};

impl Compiler<'_> {
    /// A new list of the given items and of the items of the given lists.
    pub(super) fn joined(&mut self, parts: &[ExprId], ty: Type, range: TextRange) -> Register {
        let list = self.code.register();
        self.code.emit(Op::NewList { to: list, wide: is_wide(ty) });
        for &part in parts {
            self.temporarily(|compiler| {
                let op = compiler.addition(list, part);
                compiler.code.emit_for(range, op);
            });
        }
        list
    }

    /// A list as it is, or a list of one item.
    pub(super) fn as_list(&mut self, expr: ExprId) -> Register {
        let (ty, range) = (self.program[expr].ty, self.program[expr].range);
        if ty.is_list() {
            self.operand(expr)
        } else {
            self.joined(&[expr], ty.list().unwrap_or(ty), range)
        }
    }

    pub(super) fn builtin(
        &mut self,
        function: BuiltinFunction,
        arguments: &[ExprId],
        to: Register,
        range: TextRange,
    ) -> Op {
        let ty = self.program[arguments[0]].ty;
        let copies = self.has_copies(ty);
        let reduction = match function {
            BuiltinFunction::Min => Reduction::Min,
            BuiltinFunction::Max => Reduction::Max,
            BuiltinFunction::Sum => Reduction::Sum,
            BuiltinFunction::Unique => {
                return Op::Unique { copies, to, list: self.operand(arguments[0]) };
            }
            BuiltinFunction::Position => {
                let (item, list) = (self.operand(arguments[0]), self.operand(arguments[1]));
                return Op::Position { copies, to, list, item };
            }
            BuiltinFunction::Combinations => unreachable!("only a `for` goes through it"),
        };
        let list = match ty.list() {
            Some(list) => self.joined(arguments, list, range),
            None => self.operand(arguments[0]),
        };
        Op::Reduce { reduction, to, list }
    }

    /// The keys are worked out once, before anything moves.
    pub(super) fn sort(&mut self, list: ExprId, item: SymbolId, key: ExprId) {
        let (from, list) = (self.pile(list), self.code.register());
        self.code.emit(Op::Move { to: list, from });
        let (_cursor, keys, to) = (self.small(0), self.code.register(), self.local(item));
        self.code.emit(Op::NewList { to: keys, wide: true });
        let (next, done) = (self.code.label_here(), self.code.label());
        self.code.emit(Op::Next { to, list, when_done: done });
        let key = self.operand(key);
        self.code.emit(Op::Push { list: keys, item: key });
        self.code.jump(next);
        self.code.bind(done);
        self.code.emit(Op::Sort { list, keys });
    }
}
