//! Loops, and the lists that `where` and `for` make. Each turn counts as a step where it jumps back.

use pip_analysis::program::{Block, Comprehension, ExprId, Loop, Sequence, SymbolId};

use pip_analysis::{TextRange, Type};

use super::Compiler;
use super::emitter::{Label, LoopExits};
use super::layout::is_wide;
use crate::bytecode::{Op, Register, When};

impl Compiler<'_> {
    pub(super) fn loop_statement(&mut self, kind: Loop, body: &Block) {
        let statement = self.code.statement;
        let (start, done, next) = (self.code.label(), self.code.label(), self.code.label());
        self.open_turn_counter(statement);
        let first_register = self.code.next_register;
        let first_address = self.code.here();
        let counter = self.loop_start(kind, start, done);
        if let Loop::For { item, .. } = kind {
            self.mark_live(item);
        }
        self.loops.push(LoopExits { on_break: done, on_continue: next });
        self.block(body);
        self.loops.pop();
        self.code.bind(next);
        self.code.step(statement);
        self.count_turn();
        match kind {
            Loop::Until(condition) => self.mark_stop(self.program[condition].range),
            _ => self.mark_stop_if_none_since(first_address, statement),
        }
        self.loop_end(kind, counter, first_register, start);
        self.code.bind(done);
        self.close_turn_counter(Some(kind), start);
    }

    /// Goes back to `start` for another turn, or on.
    fn loop_end(
        &mut self,
        kind: Loop,
        counter: Option<Register>,
        first_register: Register,
        start: Label,
    ) {
        if let Some(counter) = counter {
            self.code.emit(Op::AddSmall { to: counter, left: counter, right: 1 });
        }
        match kind {
            Loop::Until(condition) => self.jump_when(condition, false, start),
            Loop::For { item, over: Sequence::List { .. } } => {
                self.code.emit(Op::NextTurn {
                    to: self.locals[&item],
                    list: first_register,
                    target: start,
                });
            }
            _ => self.code.jump(start),
        }
    }

    pub(super) fn comprehension(
        &mut self,
        made: &Comprehension,
        ty: Type,
        range: TextRange,
    ) -> Register {
        let Comprehension { value, item, over, condition } = *made;
        let (list, kind) = (self.code.register(), Loop::For { item, over });
        self.code.emit(Op::NewList { to: list, wide: is_wide(ty) });
        let (start, done, next) = (self.code.label(), self.code.label(), self.code.label());
        self.open_turn_counter(range);
        let first_register = self.code.next_register;
        let counter = self.loop_start(kind, start, done);
        self.mark_live(item);
        self.mark_pause(self.program[value].range);
        condition.inspect(|&condition| self.jump_when(condition, false, next));
        let addition = self.addition(list, value);
        self.code.emit_for(range, addition);
        self.code.bind(next);
        self.code.step(self.code.statement);
        self.count_turn();
        self.loop_end(kind, counter, first_register, start);
        self.code.bind(done);
        self.close_turn_counter(None, start);
        self.mark_dead_from(first_register);
        list
    }

    /// All that comes before the body. Returns the counter, if the loop has one to increase.
    fn loop_start(&mut self, kind: Loop, start: Label, done: Label) -> Option<Register> {
        match kind {
            Loop::Forever | Loop::Until(_) => self.code.bind(start),
            Loop::While(condition) => {
                self.code.bind(start);
                let test = self.program[condition].range;
                self.mark_stop(test.cover_offset(self.code.statement.start()));
                self.jump_when(condition, false, done);
            }
            Loop::Times(count) => {
                let (counter, last) = (self.small(1), self.copy(count));
                self.count_up_to(counter, last, start, done);
                return Some(counter);
            }
            Loop::For { item, over: Sequence::Numbers { low, high } } => {
                let (counter, last) = (self.copy(low), self.copy(high));
                self.count_up_to(counter, last, start, done);
                let to = self.local(item);
                self.code.emit(Op::Move { to, from: counter });
                return Some(counter);
            }
            Loop::For { item, over: Sequence::Combinations { list, count } } => {
                let (state, to) = (self.start_choices(list, count, None), self.local(item));
                self.code.bind(start);
                self.next_choice(state, to, done);
            }
            Loop::For { item, over: Sequence::List { list, starting_at } } => {
                let (ty, copy) = (self.program[list].ty, self.code.register());
                let list = self.temporarily(|compiler| compiler.operand(list));
                self.code.emit(Op::CopyList { to: copy, list });
                let list = copy;
                self.small(0);
                if let Some(first) = starting_at {
                    let item = self.operand(first);
                    self.code.emit(Op::RotateTo {
                        copies: self.has_copies(ty),
                        list,
                        item,
                        item_type: ty.element(),
                    });
                }
                let to = self.local(item);
                self.code.emit(Op::Next { to, list, when_done: done });
                self.code.bind(start);
            }
        }
        None
    }

    fn count_up_to(&mut self, counter: Register, last: Register, start: Label, done: Label) {
        self.code.bind(start);
        self.code.emit(Op::JumpIf {
            when: When::GREATER,
            left: counter,
            right: last,
            target: done,
        });
    }

    pub(super) fn filter(&mut self, name: SymbolId, list: ExprId, condition: ExprId) -> Register {
        let (passed, wide) = (self.code.register(), is_wide(self.program[list].ty));
        let (list, _cursor, item) = (self.copy(list), self.small(0), self.local(name));
        self.code.emit(Op::NewList { to: passed, wide });
        let (start, done) = (self.code.label_here(), self.code.label());
        self.code.emit(Op::Next { to: item, list, when_done: done });
        self.code.step(self.code.statement);
        self.mark_live(name);
        self.mark_pause(self.program[condition].range);
        self.jump_when(condition, false, start);
        self.code.emit(Op::Push { list: passed, item });
        self.code.jump(start);
        self.code.bind(done);
        self.mark_dead_from(item);
        passed
    }
}
