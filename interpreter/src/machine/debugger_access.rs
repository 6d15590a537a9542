//! Looks into a stopped machine for a debugger, and works out expressions without leaving a trace.

use std::time::Duration;

use super::parts::{Activation, Frame};
use super::step_counter::StepCounter;
use super::{Machine, Result, Stop};
use crate::bytecode::{Address, Bytecode, Register, Slot};
use crate::failure::{Failure, Limit};
use crate::heap::Heap;
use crate::list::Items;
use crate::value::Value;

const MOST_STEPS: u64 = 5_000_000;

/// Rules take no steps, and one step over a huge list takes long.
const LONGEST: Duration = Duration::from_secs(5);

impl Machine {
    /// Innermost first, with the set-up last.
    pub(crate) fn activations(&self) -> impl Iterator<Item = Activation> {
        let waiting = |frame: &Frame| Activation { address: frame.call, base: frame.base };
        std::iter::once(self.running()).chain(self.frames.iter().rev().map(waiting))
    }

    pub(crate) fn running(&self) -> Activation {
        Activation { address: self.address as Address, base: self.base as u32 }
    }

    /// How many calls wait for the running one, and whether the outermost is that of `main`.
    pub(crate) fn nesting(&self, code: &Bytecode) -> (usize, bool) {
        let outermost = self.frames.first();
        (self.frames.len(), outermost.is_some_and(|it| code.invokes_main(it.call as usize)))
    }

    pub(crate) fn local(&self, call: Activation, register: Register) -> Value {
        self.stack[(call.base + register) as usize]
    }

    /// Undefined too if the set-up has failed to make room for it.
    pub(crate) fn slot(&self, slot: Slot) -> Value {
        self.slots.get(slot as usize).copied().unwrap_or(Value::UNDEFINED)
    }

    pub(crate) fn items(&self, list: Value) -> &Items {
        self.heap.items(list)
    }

    pub(crate) fn heap_mut(&mut self) -> &mut Heap {
        &mut self.heap
    }

    /// The size of a clone, roughly.
    pub(crate) fn bytes(&self) -> usize {
        self.heap.bytes()
            + size_of_val(&self.stack[..])
            + size_of_val(&self.slots[..])
            + size_of_val(&self.frames[..])
            + size_of_val(&self.offers[..])
            + self.scratch.len()
    }

    /// Calls the last routine of `code`, which is the machine's own code with that routine added.
    /// The result lasts only while `read` has it.
    ///
    /// An expression changes nothing that exists, so undoing it is dropping what it has made. A
    /// copy of the machine would cost a breakpoint's condition the size of the game each time.
    pub(crate) fn aside<T>(
        &mut self,
        code: &Bytecode,
        arguments: impl Iterator<Item = (Activation, Register)>,
        clock: fn() -> Duration,
        read: impl FnOnce(&Self, Result<Value>) -> T,
    ) -> T {
        let (top, constants) = (self.stack.len(), self.constants.len());
        let fence = self.heap.fence();
        let made = code.constants[constants..].iter().map(|it| self.heap.new_constant(it));
        self.constants.extend(made);
        let routine = &code.routines[code.routines.len() - 1];
        for (call, register) in arguments {
            self.stack.push(self.local(call, register));
        }
        // It returns as `main` does, to the set-up's last instruction.
        let registers = routine.registers.max(code.routines[0].registers);
        self.stack.resize(top + registers as usize, Value::UNDEFINED);
        let caller = Frame { call: code.routines[1].entry - 2, base: top as u32, result: 0 };
        let before = (
            std::mem::replace(&mut self.address, routine.entry as usize),
            std::mem::replace(&mut self.base, top),
            std::mem::replace(&mut self.frames, vec![caller]),
            std::mem::replace(&mut self.steps, StepCounter::new(MOST_STEPS)),
        );
        let outcome = self.run_to_end(code, clock).map(|()| self.stack[top]);
        let result = read(self, outcome);
        (self.address, self.base, self.frames, self.steps) = before;
        self.stack.truncate(top);
        self.constants.truncate(constants);
        self.heap.drop_since(fence);
        result
    }

    fn run_to_end(&mut self, code: &Bytecode, clock: fn() -> Duration) -> Result {
        let mut started = None;
        loop {
            match self.run(code)? {
                Stop::Probe => self.address += 1,
                Stop::End { .. } => return Ok(()),
                _ if clock() < *started.get_or_insert_with(clock) + LONGEST => {}
                _ => return Err(Failure::Limit(Limit::Steps)),
            }
        }
    }
}
