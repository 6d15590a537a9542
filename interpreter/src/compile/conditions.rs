//! Boolean expressions, as jumps.

use pip_analysis::program::{Comparison, ExprId, ExprKind};
use pip_analysis::{Property, Type};

use super::Compiler;
use super::emitter::Label;
use crate::bytecode::{Op, Query, Register, When};
use crate::card_set::Aspect;

impl Compiler<'_> {
    pub(super) fn truth_value(&mut self, condition: ExprId, to: Register) {
        let (is_false, done) = (self.code.label(), self.code.label());
        self.jump_when(condition, false, is_false);
        self.code.emit(Op::Small { to, value: 1 });
        self.code.jump(done);
        self.code.bind(is_false);
        self.code.emit(Op::Small { to, value: 0 });
        self.code.bind(done);
    }

    /// Goes to `target` if `condition` comes out as `outcome`, and on if not.
    pub(super) fn jump_when(&mut self, condition: ExprId, outcome: bool, target: Label) {
        self.temporarily(|c| match c.program[condition].kind {
            ExprKind::Not(operand) => c.jump_when(operand, !outcome, target),
            ExprKind::And(left, right) => c.short_circuit(false, [left, right], outcome, target),
            ExprKind::Or(left, right) => c.short_circuit(true, [left, right], outcome, target),
            ExprKind::Compare(comparison, left, right) => {
                c.compare(comparison, [left, right], outcome, target)
            }
            ExprKind::In { item, list } => c.membership(item, list, outcome, target),
            ExprKind::Canplay(play) => c.canplay(play, outcome, target, c.program[condition].range),
            ExprKind::Defined(reference) => c.either_way(outcome, target, |c, if_false| {
                c.guarded_operand(reference, Some(if_false));
            }),
            ExprKind::Name(name) if !c.locals.contains_key(&name) => {
                c.code.emit(Op::JumpIfVariable { outcome, slot: c.layout.place(name), target });
            }
            _ => {
                let truth = c.operand(condition);
                c.jump_on(truth, outcome, target);
            }
        });
    }

    pub(super) fn jump_on(&mut self, truth: Register, outcome: bool, target: Label) {
        self.code.emit(Op::JumpIfIs { outcome: !outcome, left: truth, right: 0, target });
    }

    /// For a `test` that can only jump when it fails.
    pub(super) fn either_way(
        &mut self,
        outcome: bool,
        target: Label,
        test: impl FnOnce(&mut Self, Label),
    ) {
        if !outcome {
            return test(self, target);
        }
        let failed = self.code.label();
        test(self, failed);
        self.code.jump(target);
        self.code.bind(failed);
    }

    /// `decisive` is the value of the left side that settles the whole.
    fn short_circuit(
        &mut self,
        decisive: bool,
        [left, right]: [ExprId; 2],
        outcome: bool,
        target: Label,
    ) {
        let after = self.code.label();
        self.jump_when(left, decisive, if decisive == outcome { target } else { after });
        self.jump_when(right, outcome, target);
        self.code.bind(after);
    }

    fn compare(
        &mut self,
        comparison: Comparison,
        [left, right]: [ExprId; 2],
        outcome: bool,
        target: Label,
    ) {
        if let Some((card, aspect)) = self.printed_face(left)
            && let Some(face) = self.immediate(right)
        {
            let cards = self.code.out.card_sets.compared(aspect, comparison.into(), face as u16);
            let card = self.identity(card);
            return self.jump_if_in(card, cards, outcome, target);
        }
        let ty = self.program[left].ty;
        let (when, left) = (When::from(comparison).is(outcome), self.identity(left));
        let is_equality = matches!(comparison, Comparison::Equal | Comparison::NotEqual);
        let outcome = outcome == (comparison == Comparison::Equal);
        if ty == Type::String || ty.is_list() {
            let (right, to) = (self.operand(right), self.code.register());
            self.code.emit(Op::Equal { copies: self.has_copies(ty), to, left, right });
            return self.jump_on(to, outcome, target);
        }
        let face = |card: i32| self.code.out.card_sets.face(card as u16).into();
        let op =
            match self.immediate(right).map(|it| if self.has_copies(ty) { face(it) } else { it }) {
                Some(right) if is_equality => Op::JumpIfIs { outcome, left, right, target },
                Some(right) => Op::JumpIfSmall { when, left, right, target },
                None if is_equality && ty != Type::Number => {
                    Op::JumpIfSame { outcome, left, right: self.identity(right), target }
                }
                None => Op::JumpIf { when, left, right: self.operand(right), target },
            };
        self.code.emit(op);
    }

    /// A register that is the same word for equal values of this one's type, if it is no list or String.
    fn identity(&mut self, expr: ExprId) -> Register {
        let (ty, of) = (self.program[expr].ty, self.operand(expr));
        if ty != Type::Card || !self.has_copies(ty) {
            return of;
        }
        let to = self.code.register();
        self.code.emit(Op::Query { query: Query::Face, to, of });
        to
    }

    /// The card whose rank or suit `expr` is, if that is sure to be the printed one.
    fn printed_face(&self, expr: ExprId) -> Option<(ExprId, Aspect)> {
        match self.program[expr].kind {
            _ if !self.cards_keep_their_faces || !self.code.out.card_sets.has_sets() => None,
            ExprKind::Property(card, Property::Rank) => Some((card, Aspect::Rank)),
            ExprKind::Property(card, Property::Suit) => Some((card, Aspect::Suit)),
            _ => None,
        }
    }

    fn jump_if_in(&mut self, item: Register, set: u64, outcome: bool, target: Label) {
        self.code.emit(Op::JumpIfInSet { item, set: if outcome { set } else { !set }, target });
    }

    fn membership(&mut self, item: ExprId, list: ExprId, outcome: bool, target: Label) {
        let program = self.program;
        let ty = program[item].ty;
        let by_face = ty != program[list].ty.element();
        // What a card shows can change, so only identity can be looked up in a constant set.
        if let Some(set) = self.small_set(list).filter(|_| !by_face) {
            let item = self.identity(item);
            return self.jump_if_in(item, set, outcome, target);
        }
        let (item, list, copies) = (self.operand(item), self.operand(list), self.has_copies(ty));
        self.code.emit(if by_face {
            Op::JumpIfHasFace { outcome, is_suit: ty == Type::Suit, list, face: item, target }
        } else {
            Op::JumpIfContains { outcome, copies, list, item, target }
        });
    }

    /// The items of a constant list, if everything of their type has a bit in one word.
    fn small_set(&self, list: ExprId) -> Option<u64> {
        let (items, sets) = (self.program.constant(list)?, &self.code.out.card_sets);
        match self.program[list].ty.element() {
            Type::Card => sets.has_sets().then(|| sets.among(Aspect::Itself, &items, false)),
            Type::Rank if self.program.deck.ranks().len() > 64 => None,
            _ => Some(items.iter().fold(0, |set, item| set | 1 << item)),
        }
    }
}
