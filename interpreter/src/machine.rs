//! The register machine. `run` is the loop, with the commonest instructions in line; the
//! submodules carry out the rest.

mod clock;
mod dispatch;
mod lists;
mod numbers;
mod piles;
mod prompts;
mod sight;
mod table;
mod text;
mod unattended;

use pip_analysis::program::Arithmetic;

pub(crate) use prompts::{MAX_NUMBER_OPTIONS, MAX_PROMPT_BYTES};
pub(crate) use text::MAX_TEXT_BYTES;
pub(crate) use unattended::Decisions;

use crate::Setup;
use crate::bytecode::{Bytecode, Constant, Op, Register, Slot};
use crate::chance::Chance;
use crate::fault::{Failure, Limit};
use crate::heap::{self, Heap};
use crate::value::Value;
use clock::Clock;

pub(crate) const MAX_CALL_DEPTH: usize = 100_000;

type Result<T = ()> = std::result::Result<T, Failure>;

#[derive(Debug, Clone)]
pub(crate) struct Machine {
    /// The instruction to run next, or the one that is prompting or has failed.
    address: usize,
    /// The registers of all calls, and where the current call's start.
    stack: Vec<Value>,
    base: usize,
    frames: Vec<Frame>,
    slots: Vec<Value>,
    constants: Vec<Value>,
    heap: Heap,
    offers: Vec<prompts::Offer>,
    /// Where texts are put together.
    scratch: String,
    chance: Chance,
    clock: Clock,
    setup: Setup,
    is_watched: bool,
    moved: Option<sight::Moved>,
    unattended: Option<unattended::Unattended>,
}

/// A call that waits for the one above it to return.
#[derive(Debug, Clone, Copy)]
struct Frame {
    call: u32,
    base: u32,
    result: Register,
}

/// Why the machine has returned. Sets of seats have a bit for each.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Stop {
    Busy,
    Message { to: Option<u64>, text: Value },
    Prompt,
    Probe,
    End { winners: u64 },
}

impl Machine {
    pub(crate) fn new(code: &Bytecode, setup: Setup) -> Self {
        let mut heap = Heap::default();
        let constant = |constant: &Constant| match constant {
            Constant::Text(text) => heap.new_text(text),
            Constant::Number(number) => heap.new_number(number.clone()),
        };
        let mut machine = Self {
            address: 0,
            stack: vec![Value::ZERO; code.routines[0].registers as usize],
            base: 0,
            frames: Vec::new(),
            slots: Vec::new(),
            constants: code.constants.iter().map(constant).collect(),
            heap,
            offers: Vec::new(),
            scratch: String::new(),
            chance: Chance::new(setup.seed),
            clock: Clock::new(setup.max_steps),
            setup,
            is_watched: false,
            moved: None,
            unattended: None,
        };
        machine.lay_table();
        machine
    }

    pub(crate) fn setup(&self) -> &Setup {
        &self.setup
    }

    pub(crate) fn address(&self) -> usize {
        self.address
    }

    /// The addresses of the calls under way, innermost first.
    pub(crate) fn callers(&self) -> impl Iterator<Item = usize> {
        self.frames.iter().rev().map(|frame| frame.call as usize)
    }

    pub(crate) fn restart_step_count(&mut self) {
        self.clock = Clock::new(self.setup.max_steps);
    }

    pub(crate) fn run(&mut self, code: &Bytecode) -> Result<Stop> {
        self.moved = None;
        self.collect_garbage(code)?;
        loop {
            let mut address = self.address;
            let outcome = self.execute(code, &mut address);
            self.address = address;
            match (outcome, code.sites[address].if_missing) {
                (Err(failure), Some(handler)) if failure.is_missing_value() => {
                    self.address = handler as usize
                }
                _ => return outcome,
            }
        }
    }

    #[inline(always)]
    fn execute(&mut self, code: &Bytecode, address: &mut usize) -> Result<Stop> {
        loop {
            let instruction = &code.instructions[*address];
            if !self.clock.tick(instruction.is_step) {
                return self.clock.next_slice(instruction.is_step).map(|()| Stop::Busy);
            }
            let mut next = *address + 1;
            let mut jump_if = |condition: bool, target: u32| {
                if condition {
                    next = target as usize;
                }
            };
            match instruction.op {
                Op::Nothing => {}
                Op::Small { to, value } => self.set(to, value.into()),
                Op::Move { to, from } => self.set(to, self.get(from)),
                Op::Load { to, slot } => self.set(to, defined(self.slots[slot as usize])?),
                Op::Store { slot, from } => self.slots[slot as usize] = self.get(from),
                Op::Field { to, object, column } => {
                    let row = self.get(object).as_small().unwrap_or(0) as usize;
                    self.set(to, defined(self.field(column, row))?);
                }
                Op::SetField { object, column, from } => {
                    self.set_field(column, self.get(object).as_count(), self.get(from));
                }
                Op::AreaCards { to, area, column } => {
                    let area = self.get(area);
                    self.set(
                        to,
                        area.as_small().map_or(area, |row| self.field(column, row as usize)),
                    );
                }
                Op::AddSmall { to, left, right } => {
                    let sum = self.arithmetic(Arithmetic::Add, self.get(left), right.into())?;
                    self.set(to, sum);
                }
                Op::Arithmetic { operator, to, left, right } => {
                    let result = self.arithmetic(operator, self.get(left), self.get(right))?;
                    self.set(to, result);
                }
                Op::Jump { target } => jump_if(true, target),
                Op::JumpIf { when, left, right, target } => {
                    jump_if(when.holds(self.compare(self.get(left), self.get(right))), target);
                }
                Op::JumpIfSmall { when, left, right, target } => {
                    jump_if(when.holds(self.compare(self.get(left), right.into())), target);
                }
                Op::JumpIfInSet { item, set, target } => {
                    jump_if(code.sets[set as usize] >> self.get(item).as_byte() & 1 == 1, target);
                }
                Op::Next { to, list, when_done } => {
                    let taken = self.get(list + 1).as_count();
                    match self.heap.items(self.get(list)).get(taken) {
                        Some(item) => {
                            self.set(list + 1, Value::count(taken + 1));
                            self.set(to, item);
                        }
                        None => jump_if(true, when_done),
                    }
                }
                Op::Call { to, routine, frame } => {
                    let callee = &code.routines[routine as usize];
                    self.enter(*address, to, frame, callee.registers)?;
                    next = callee.entry as usize;
                }
                Op::Return { from } => next = self.leave(self.get(from)),
                Op::Size { to, list } => {
                    self.set(to, Value::count(self.heap.items(self.get(list)).len()))
                }
                Op::First { to, list } => {
                    self.set(to, self.heap.items(self.get(list)).get(0).ok_or(Failure::EmptyList)?)
                }
                Op::Last { to, list } => {
                    let items = self.heap.items(self.get(list));
                    self.set(to, items.get(items.len().wrapping_sub(1)).ok_or(Failure::EmptyList)?);
                }
                Op::Offer { answer, shown } => self.offer(self.get(answer), self.get(shown)),
                Op::Prompt { kind, shown, to, player, .. } => {
                    self.check_prompt(kind, shown, self.get(player))?;
                    let Some(bots) = &mut self.unattended else { return Ok(Stop::Prompt) };
                    let option = bots.decide(self.offers.len());
                    self.accept(to, option);
                }
                Op::Message { .. } if self.unattended.is_some() => {}
                Op::Probe => return Ok(Stop::Probe),
                Op::Message { to, text } => {
                    *address = next;
                    return Ok(Stop::Message {
                        to: to.map(|party| self.seats_of(party)),
                        text: self.get(text),
                    });
                }
                Op::Winner(party) => return Ok(Stop::End { winners: self.seats_of(party) }),
                Op::Finish => return Ok(Stop::End { winners: self.highest_scorers() }),
                ref other => self.dispatch(code, other)?,
            }
            *address = next;
        }
    }

    #[inline(always)]
    fn get(&self, register: Register) -> Value {
        self.stack[self.base + register as usize]
    }

    #[inline(always)]
    fn set(&mut self, register: Register, value: Value) {
        self.stack[self.base + register as usize] = value;
    }

    #[inline(always)]
    fn field(&self, column: Slot, row: usize) -> Value {
        self.slots[column as usize + row]
    }

    #[inline(always)]
    fn set_field(&mut self, column: Slot, row: usize, value: Value) {
        self.slots[column as usize + row] = value;
    }

    #[inline(always)]
    fn enter(&mut self, call: usize, result: Register, frame: Register, registers: u32) -> Result {
        if self.frames.len() > MAX_CALL_DEPTH {
            return Err(Failure::Limit(Limit::CallDepth));
        }
        let base = self.base + frame as usize;
        if base + registers as usize > self.stack.len() {
            grow(&mut self.stack, base + registers as usize)?;
        }
        self.frames.push(Frame { call: call as u32, base: self.base as u32, result });
        self.base = base;
        // Rules take no steps, yet can call each other for a long time.
        self.clock.charge(1);
        Ok(())
    }

    /// Returns the address to go on at.
    #[inline(always)]
    fn leave(&mut self, result: Value) -> usize {
        let Some(frame) = self.frames.pop() else { unreachable!("the set-up never returns") };
        self.base = frame.base as usize;
        self.set(frame.result, result);
        frame.call as usize + 1
    }

    /// Only between instructions is every live value in a register or a slot.
    fn collect_garbage(&mut self, code: &Bytecode) -> Result {
        if !self.heap.wants_collection() {
            return Ok(());
        }
        let top = self.base + code.routine_at(self.address).registers as usize;
        let named = self.stack[..top].iter().chain(&self.slots).chain(&self.constants).copied();
        let offered = self.offers.iter().map(|offer| offer.shown);
        if self.heap.collect(named.chain(offered)) > heap::MAX_BYTES {
            return Err(Failure::Limit(Limit::Memory));
        }
        Ok(())
    }
}

#[inline(always)]
fn defined(value: Value) -> Result<Value> {
    if value == Value::UNDEFINED { Err(Failure::Undefined) } else { Ok(value) }
}

#[cold]
fn grow(values: &mut Vec<Value>, length: usize) -> Result {
    if length > heap::MAX_BYTES / size_of::<Value>() {
        return Err(Failure::Limit(Limit::Memory));
    }
    values.resize(length, Value::UNDEFINED);
    Ok(())
}
