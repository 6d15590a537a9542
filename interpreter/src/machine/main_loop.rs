//! The loop that runs instructions.

use std::slice::Iter;

use pip_analysis::program::Arithmetic;

use super::parts::{Frame, Registers};
use super::{Machine, Result, Stop, grow};
use crate::PromptKind;
use crate::bytecode::{Bytecode, Instruction, Op, Party, Register, Slot, far};
use crate::failure::{Failure, Limit};
use crate::heap::Object;
use crate::limits::MAX_CALL_DEPTH;
use crate::list::List;
use crate::value::Value;

impl Machine {
    #[inline(never)]
    pub(super) fn execute(&mut self, code: &Bytecode, stack: &mut Vec<Value>) -> Result<Stop> {
        let mut rest = code.instructions[self.address..].iter();
        let outcome = self.execute_from(code, stack, &mut rest);
        self.address = code.instructions.len() - rest.len() - 1;
        if let Ok(Stop::Message { .. }) = outcome {
            self.address += 1;
        }
        outcome
    }

    /// `rest` starts after the instruction under way.
    #[inline(always)]
    fn execute_from<'a>(
        &mut self,
        code: &'a Bytecode,
        stack: &mut Vec<Value>,
        rest: &mut Iter<'a, Instruction>,
    ) -> Result<Stop> {
        let instructions = &code.instructions[..];
        let mut registers = Registers(&mut stack[self.base..]);
        macro_rules! jump_if {
            ($condition:expr, $target:expr $(,)?) => {
                if $condition {
                    *rest = instructions[$target as usize..].iter();
                }
            };
        }
        loop {
            let Some(instruction) = rest.next() else { unreachable!("code ends with a return") };
            if !self.steps.tick(instruction.is_step) {
                return self.steps.next_slice(instruction.is_step).map(|()| Stop::Busy);
            }
            match instruction.op {
                Op::Nothing => {}
                Op::Small { to, value } => registers.set(to, value.into()),
                Op::Constant { to, index } => registers.set(to, self.constants[index as usize]),
                Op::Move { to, from } => registers.set(to, self.get(&registers, from)),
                Op::Defined { to, from } => registers.set(to, defined(self.get(&registers, from))?),
                Op::Load { to, slot } => registers.set(to, defined(self.slots[slot as usize])?),
                Op::Store { slot, from } => self.slots[slot as usize] = self.get(&registers, from),
                Op::Field { to, object, column } => {
                    let row = self.get(&registers, object).as_small().unwrap_or(0) as usize;
                    registers.set(to, defined(self.field(column, row))?);
                }
                Op::SetField { object, column, from } => {
                    self.set_field(
                        column,
                        self.get(&registers, object).as_count(),
                        self.get(&registers, from),
                    );
                }
                Op::AreaCards { to, area, column } => {
                    registers.set(to, self.area_cards(self.get(&registers, area), column))
                }
                Op::AddSmall { to, left, right } => {
                    let sum =
                        self.arithmetic(Arithmetic::Add, self.get(&registers, left), right.into())?;
                    registers.set(to, sum);
                }
                Op::Arithmetic { operator, to, left, right } => {
                    let result = self.arithmetic(
                        operator,
                        self.get(&registers, left),
                        self.get(&registers, right),
                    )?;
                    registers.set(to, result);
                }
                Op::Jump { target } => jump_if!(true, target),
                Op::JumpIf { when, left, right, target } => {
                    jump_if!(
                        when.holds(
                            self.compare(self.get(&registers, left), self.get(&registers, right))
                        ),
                        target,
                    );
                }
                Op::JumpIfSmall { when, left, right, target } => {
                    jump_if!(
                        when.holds(self.compare(self.get(&registers, left), right.into())),
                        target
                    );
                }
                Op::JumpIfSame { outcome, left, right, target } => {
                    jump_if!(
                        (self.get(&registers, left) == self.get(&registers, right)) == outcome,
                        target
                    );
                }
                Op::JumpIfIs { outcome, left, right, target } => {
                    jump_if!((self.get(&registers, left) == right.into()) == outcome, target);
                }
                Op::JumpIfVariable { outcome, slot, target } => {
                    jump_if!((self.slots[slot as usize] != Value::ZERO) == outcome, target);
                }
                Op::JumpIfInSet { item, set, target } => {
                    jump_if!(
                        set.wrapping_shr(self.get(&registers, item).as_item().into()) & 1 == 1,
                        target
                    );
                }
                Op::JumpIfContains { outcome, copies, list, item, target } => {
                    let place = self.place_of(
                        self.get(&registers, list),
                        self.get(&registers, item),
                        copies,
                    );
                    jump_if!(place.is_some() == outcome, target);
                }
                Op::JumpIfHasFace { outcome, is_suit, list, face, target } => {
                    let has_face = self.has_face(
                        self.get(&registers, list),
                        is_suit,
                        self.get(&registers, face),
                    );
                    jump_if!(has_face == outcome, target);
                }
                Op::Next { to, list, when_done } => {
                    jump_if!(!self.take_next(&mut registers, to, list), when_done)
                }
                Op::NextTurn { to, list, target } => {
                    jump_if!(self.take_next(&mut registers, to, list), target)
                }
                Op::CardSet { to, set } => registers.set(to, Value::set(set)),
                Op::CardsComparing { aspect, when, to, value } => {
                    registers.set(
                        to,
                        Value::set(self.card_sets.compared(
                            aspect,
                            when,
                            self.get(&registers, value).as_item(),
                        )),
                    );
                }
                Op::CombineSets { is_union, set, other } => {
                    let (left, right) =
                        (self.get(&registers, set).as_set(), self.get(&registers, other).as_set());
                    registers
                        .set(set, Value::set(if is_union { left | right } else { left & right }));
                }
                Op::JumpIfHolds { outcome, player, set, target } => {
                    jump_if!(
                        self.holds_any(
                            self.get(&registers, player),
                            self.get(&registers, set).as_set()
                        )? == outcome,
                        target,
                    );
                }
                Op::OfferSet { player, set, prompt } => {
                    let pick = self.offer_set(
                        self.get(&registers, player),
                        self.get(&registers, set).as_set(),
                    )?;
                    pick.inspect(|&place| registers.set(set, place));
                    jump_if!(true, prompt + u32::from(pick.is_some()));
                }
                Op::PlayCard { onto_top, place, player, area, column } => {
                    let (place, pile) = (
                        self.get(&registers, place).as_count() - 1,
                        self.area_cards(self.get(&registers, area), column),
                    );
                    self.play_card(place, self.get(&registers, player), pile, onto_top)?;
                }
                Op::SkipText { to, target } => {
                    let is_unread = self.readers == 0
                        || !self.is_read(&registers, &instructions[target as usize - 1].op);
                    if is_unread && !self.heap.has_long_values() {
                        // The set-up's first constant is the nameless Area's name.
                        registers.set(to, self.constants[0]);
                        jump_if!(true, target);
                    }
                }
                Op::Call { to, routine, frame } => {
                    let callee = &code.routines[routine as usize];
                    self.enter(
                        stack,
                        instructions.len() - rest.len() - 1,
                        to,
                        frame,
                        callee.registers,
                    )?;
                    registers = Registers(&mut stack[self.base..]);
                    jump_if!(true, callee.entry);
                }
                Op::Return { from } => {
                    let Some(caller) = self.frames.pop() else {
                        unreachable!("the set-up never returns")
                    };
                    let result = self.get(&registers, from);
                    self.base = caller.base as usize;
                    registers = Registers(&mut stack[self.base..]);
                    registers.set(caller.result, result);
                    jump_if!(true, caller.call + 1);
                }
                Op::Size { to, list } => registers
                    .set(to, Value::count(self.heap.items(self.get(&registers, list)).len())),
                Op::First { to, list } => registers.set(
                    to,
                    self.heap.items(self.get(&registers, list)).get(0).ok_or(Failure::EmptyList)?,
                ),
                Op::Last { to, list } => {
                    let items = self.heap.items(self.get(&registers, list));
                    registers.set(to, items.last().ok_or(Failure::EmptyList)?);
                }
                Op::Item { to, list, index } => registers
                    .set(to, self.item(self.get(&registers, list), self.get(&registers, index))?),
                Op::NewList { to, wide } => {
                    registers.set(to, self.heap.new_list(wide));
                    self.steps.charge_memory(List::BYTES);
                }
                Op::CopyList { to, list } => {
                    registers.set(to, self.copy_list(self.get(&registers, list)))
                }
                Op::RotateTo { copies, list, item, item_type } => self.rotate_to(
                    self.get(&registers, list),
                    self.get(&registers, item),
                    item_type,
                    copies,
                )?,
                Op::Rotate { list } => self.rotate(self.get(&registers, list), 1),
                Op::Push { list, item } => {
                    self.push(self.get(&registers, list), self.get(&registers, item))?
                }
                Op::Deal { onto_top, count, source, destination } => {
                    let route = self.route(&registers, source, destination, onto_top);
                    self.deal(self.get(&registers, count), route)?;
                }
                Op::Offer { answer, shown } => {
                    self.offer(self.get(&registers, answer), self.get(&registers, shown))
                }
                Op::Prompt { kind, shown, to, player, .. } => {
                    self.check_prompt(kind, shown, self.get(&registers, player))?;
                    let Some(bots) = &mut self.unattended else { return Ok(Stop::Prompt) };
                    let option = bots.decide(self.offers.len());
                    if kind == PromptKind::Ask {
                        self.note_ask(code, instructions.len() - rest.len() - 1, option);
                    }
                    registers.set(to, self.take_offer(option));
                }
                Op::Message { .. } if self.readers == 0 => {}
                Op::Probe => return Ok(Stop::Probe),
                Op::Message { to, text } => {
                    return Ok(Stop::Message {
                        to: to.map(|party| self.seats_of(registers.lend(), party)),
                        text: self.get(&registers, text),
                    });
                }
                Op::Winner(party) => {
                    return Ok(Stop::End { winners: self.seats_of(registers.lend(), party) });
                }
                Op::Finish => {
                    return Ok(Stop::End { winners: self.best_scorers(code.lowest_wins) });
                }
                // Naming them all spares each instruction a test of its tag's range.
                Op::FindArea { .. }
                | Op::Undefine { .. }
                | Op::NameAreas { .. }
                | Op::Group { .. }
                | Op::Member { .. }
                | Op::Owners { .. }
                | Op::Query { .. }
                | Op::Sort { .. }
                | Op::Reverse { .. }
                | Op::Without { .. }
                | Op::Unique { .. }
                | Op::Position { .. }
                | Op::Reduce { .. }
                | Op::StartChoices { .. }
                | Op::NextChoice { .. }
                | Op::StartRounds { .. }
                | Op::DealRound { .. }
                | Op::Sight { .. }
                | Op::OfferChoice { .. }
                | Op::CountOffers { .. }
                | Op::Roll { .. }
                | Op::Equal { .. }
                | Op::CardsIn { .. }
                | Op::ConstantList { .. }
                | Op::Ranks { .. }
                | Op::Card { .. }
                | Op::Cards { .. }
                | Op::Format { .. }
                | Op::TextSize { .. }
                | Op::Character { .. }
                | Op::FixCount { .. }
                | Op::Reserve { .. }
                | Op::Fill { .. }
                | Op::FillWithLists { .. }
                | Op::SetItem { .. }
                | Op::Extend { .. }
                | Op::Shuffle { .. }
                | Op::Order { .. }
                | Op::DealCards { .. }
                | Op::MoveCard { .. }
                | Op::Refill { .. }
                | Op::Restock { .. }
                | Op::OfferItems { .. }
                | Op::OfferNumbers { .. } => {
                    self.dispatch(code, registers.lend(), &instruction.op)?
                }
            }
        }
    }

    #[inline(always)]
    pub(super) fn get(&self, registers: &Registers, register: Register) -> Value {
        self.read(registers.0, register)
    }

    #[inline(always)]
    pub(super) fn read(&self, frame: &[Value], register: Register) -> Value {
        if let Some(&value) = frame.get(register as usize) {
            return value;
        }
        std::hint::cold_path();
        match register.checked_sub(far::SMALL) {
            Some(small) => Value::count(small as usize),
            None => self.slots[(register - far::SLOT) as usize],
        }
    }

    /// False only for a message that is surely for no reader.
    #[inline(always)]
    fn is_read(&self, registers: &Registers, op: &Op) -> bool {
        match *op {
            Op::Message { to: Some(Party::Player(player)), .. } => {
                self.readers >> self.get(registers, player).as_count() & 1 == 1
            }
            _ => true,
        }
    }

    #[inline(always)]
    fn area_cards(&self, area: Value, column: Slot) -> Value {
        area.as_small().map_or(area, |row| self.field(column, row as usize))
    }

    /// Returns whether there was another item.
    #[inline(always)]
    fn take_next(&self, registers: &mut Registers, to: Register, list: Register) -> bool {
        let taken = self.get(registers, list + 1).as_count();
        let Some(item) = self.heap.items(self.get(registers, list)).get(taken) else {
            return false;
        };
        registers.set(list + 1, Value::count(taken + 1));
        registers.set(to, item);
        true
    }

    #[inline(always)]
    fn enter(
        &mut self,
        stack: &mut Vec<Value>,
        call: usize,
        result: Register,
        frame: Register,
        registers: u32,
    ) -> Result {
        if self.frames.len() > MAX_CALL_DEPTH {
            return Err(Failure::Limit(Limit::CallDepth));
        }
        let base = self.base + frame as usize;
        if base + registers as usize > stack.len() {
            grow(stack, base + registers as usize)?;
        }
        self.frames.push(Frame { call: call as u32, base: self.base as u32, result });
        self.base = base;
        // Rules take no steps, yet can call each other for a long time.
        self.steps.charge(1);
        Ok(())
    }
}

#[inline(always)]
fn defined(value: Value) -> Result<Value> {
    if value == Value::UNDEFINED { Err(Failure::Undefined) } else { Ok(value) }
}
