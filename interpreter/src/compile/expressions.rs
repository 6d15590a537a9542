//! Expressions, for their value.

use num_bigint::BigInt;
use pip_analysis::program::{Arithmetic, ExprId, ExprKind, SymbolId, SymbolKind};
use pip_analysis::{Property, TextRange, Type};

use super::Compiler;
use super::emitter::{Label, add};
use crate::bytecode::{Constant, Op, Register, far, slots};

impl Compiler<'_> {
    /// A register that holds the value, and must not be changed: it may be a local's own.
    pub(super) fn operand(&mut self, expr: ExprId) -> Register {
        self.guarded_operand(expr, None)
    }

    pub(super) fn guarded_operand(&mut self, expr: ExprId, if_missing: Option<Label>) -> Register {
        if let ExprKind::Name(symbol) = self.program[expr].kind
            && let Some(&register) = self.locals.get(&symbol)
            && !self.unset_locals.contains(&symbol)
        {
            return register;
        }
        if let Some(far) = self.far_operand(expr) {
            return far;
        }
        let to = self.code.register();
        self.temporarily(|compiler| compiler.evaluate(expr, to, if_missing));
        to
    }

    /// For an `expr` that is no local, or one that may lack a value.
    fn far_operand(&self, expr: ExprId) -> Option<Register> {
        if let Some(value) = self.immediate(expr) {
            return Some(far::SMALL | u32::try_from(value).ok()?);
        }
        let slot = match self.program[expr].kind {
            ExprKind::Name(variable) if !self.program[expr].ty.is_reference() => {
                self.layout.place(variable)
            }
            ExprKind::Property(area, Property::Cards) => self.fixed_slot(area, Property::Cards)?,
            ExprKind::Players => slots::PLAYERS,
            _ => return None,
        };
        Some(far::SLOT | slot)
    }

    /// The value in the next free register.
    pub(super) fn copy(&mut self, expr: ExprId) -> Register {
        let to = self.code.register();
        self.store(expr, to);
        to
    }

    pub(super) fn store(&mut self, expr: ExprId, to: Register) {
        self.temporarily(|compiler| compiler.evaluate(expr, to, None));
    }

    pub(super) fn small(&mut self, value: i32) -> Register {
        let to = self.code.register();
        self.code.emit(Op::Small { to, value });
        to
    }

    pub(super) fn text(&mut self, text: &str, to: Register) {
        let index = add(&mut self.code.out.constants, Constant::Text(text.into()));
        self.code.emit(Op::Constant { to, index });
    }

    /// The value of `expr`, if it is known now and fits in an instruction.
    pub(super) fn immediate(&self, expr: ExprId) -> Option<i32> {
        let program = self.program;
        match program[expr].kind {
            ExprKind::Number(number) => number.try_into().ok(),
            ExprKind::Boolean(truth) => Some(truth.into()),
            ExprKind::Name(area)
                if program[area].kind == SymbolKind::Area && program[area].ty == Type::Area =>
            {
                Some(self.layout.place(area) as i32)
            }
            _ if program[expr].ty.is_list() => None,
            _ => program.constant(expr)?.first().map(|&place| place.into()),
        }
    }

    /// `if_missing` guards the links of a reference under `defined`, and nothing else inside it.
    fn evaluate(&mut self, expr: ExprId, to: Register, if_missing: Option<Label>) {
        let program = self.program;
        let (ty, range) = (program[expr].ty, program[expr].range);
        if let Some(value) = self.immediate(expr) {
            return self.code.emit(Op::Small { to, value });
        }
        if let Some(items) = program.constant(expr) {
            let index = add(&mut self.code.out.constant_lists, items.into());
            return self.code.emit(Op::ConstantList { to, index });
        }
        let op = match program[expr].kind {
            ExprKind::Number(number) => self.number(number.into(), to),
            ExprKind::BigNumber(ref digits) => self.number(digits.parse().unwrap_or_default(), to),
            ExprKind::Characters(ref text) => return self.text(text, to),
            ExprKind::Text(ref parts) => self.format(parts, to, None),
            ExprKind::Name(_) | ExprKind::Property(..)
                if let Some(op) = self.areas(expr, to, if_missing) =>
            {
                op
            }
            ExprKind::Index(group, index)
                if let Some(op) = self.member(group, index, to, if_missing) =>
            {
                op
            }
            ExprKind::StartingValue => return self.starting_value(ty, to),
            ExprKind::BuiltinList => Op::NewList { to, wide: false },
            ExprKind::Without(list, other) => {
                let (list, other) = (self.operand(list), self.as_list(other));
                Op::Without { copies: self.has_copies(ty), to, list, other }
            }
            ExprKind::Comprehension(ref list) => {
                Op::Move { to, from: self.comprehension(list, ty, range) }
            }
            ExprKind::Builtin(function, ref arguments) => {
                self.builtin(function, arguments, to, range)
            }
            ExprKind::Name(symbol) => match self.locals.get(&symbol) {
                Some(&from) if self.unset_locals.contains(&symbol) => Op::Defined { to, from },
                Some(&from) => Op::Move { to, from },
                None => Op::Load { to, slot: self.layout.place(symbol) },
            },
            ExprKind::Players => Op::Load { to, slot: slots::PLAYERS },
            ExprKind::Teams => Op::Load { to, slot: slots::TEAMS },
            ExprKind::Property(owner, property) => self.property(owner, property, to, if_missing),
            ExprKind::Index(owner, index) => {
                let (list, index) = (self.guarded_operand(owner, if_missing), self.operand(index));
                match program[owner].ty {
                    Type::String => Op::Character { to, text: list, index },
                    _ => Op::Item { to, list, index },
                }
            }
            ExprKind::Negate(operand) => Op::Arithmetic {
                operator: Arithmetic::Subtract,
                to,
                left: self.small(0),
                right: self.operand(operand),
            },
            ExprKind::Arithmetic(operator, left, right) => {
                let left = self.operand(left);
                let right = self.right_operand(operator, right);
                arithmetic(operator, to, left, right)
            }
            ExprKind::List(ref parts) => Op::Move { to, from: self.joined(parts, ty, range) },
            ExprKind::Range(first, last) => {
                Op::Ranks { to, first: self.operand(first), last: self.operand(last) }
            }
            ExprKind::Cards { ranks, suits } if ty.is_list() => {
                Op::Cards { to, ranks: self.as_list(ranks), suits: self.as_list(suits) }
            }
            ExprKind::Cards { ranks, suits } => {
                Op::Card { to, rank: self.operand(ranks), suit: self.operand(suits) }
            }
            ExprKind::Filter { item, list, condition } => {
                Op::Move { to, from: self.filter(item, list, condition) }
            }
            ExprKind::Call { function, ref arguments } => {
                return self.call(function, arguments, to, range);
            }
            ExprKind::Not(_)
            | ExprKind::And(..)
            | ExprKind::Or(..)
            | ExprKind::Compare(..)
            | ExprKind::In { .. }
            | ExprKind::Canplay(_)
            | ExprKind::Defined(_) => return self.truth_value(expr, to),
            ExprKind::Boolean(_)
            | ExprKind::Rank(_)
            | ExprKind::Suit(_)
            | ExprKind::Every
            | ExprKind::Error => {
                unreachable!("constants are dealt with above, and a checked program has no errors")
            }
        };
        let is_link = matches!(
            program[expr].kind,
            ExprKind::Name(_) | ExprKind::Property(..) | ExprKind::Index(..)
        );
        self.code.emit_guarded(range, if_missing.filter(|_| is_link), op);
    }

    pub(super) fn number(&mut self, number: BigInt, to: Register) -> Op {
        Op::Constant { to, index: add(&mut self.code.out.constants, Constant::Number(number)) }
    }

    pub(super) fn right_operand(&mut self, operator: Arithmetic, right: ExprId) -> Right {
        match (operator, self.immediate(right)) {
            (Arithmetic::Add, Some(addend)) => Right::Addend(addend),
            (Arithmetic::Subtract, Some(literal)) => Right::Addend(-literal),
            _ => Right::Register(self.operand(right)),
        }
    }

    pub(super) fn call(
        &mut self,
        routine: SymbolId,
        arguments: &[ExprId],
        to: Register,
        range: TextRange,
    ) {
        let frame = self.code.next_register;
        for &argument in arguments {
            self.copy(argument);
        }
        self.code.emit_for(range, Op::Call { to, routine: self.layout.place(routine), frame });
    }
}

#[derive(Clone, Copy)]
pub(super) enum Right {
    Register(Register),
    /// A literal to add, which stands for the operator too.
    Addend(i32),
}

pub(super) fn arithmetic(operator: Arithmetic, to: Register, left: Register, right: Right) -> Op {
    match right {
        Right::Register(right) => Op::Arithmetic { operator, to, left, right },
        Right::Addend(right) => Op::AddSmall { to, left, right },
    }
}
