//! The small things that a machine is made of.

use crate::bytecode::{Address, Register};
use crate::chance::Chance;
use crate::value::{Small, Value};

/// Those of the current call.
pub(super) struct Registers<'a>(pub(super) &'a mut [Value]);

impl Registers<'_> {
    #[inline(always)]
    pub(super) fn set(&mut self, register: Register, value: Value) {
        self.0[register as usize] = value;
    }

    /// For a function that is not inlined. Lending it `self` would keep that out of CPU registers.
    #[inline(always)]
    pub(super) fn lend(&mut self) -> Registers<'_> {
        Registers(self.0)
    }
}

/// A call that waits for the one above it to return.
#[derive(Debug, Clone, Copy)]
pub(super) struct Frame {
    pub(super) call: u32,
    pub(super) base: u32,
    pub(super) result: Register,
}

/// A call under way.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Activation {
    pub(crate) address: Address,
    pub(super) base: u32,
}

/// An option of the next prompt.
#[derive(Debug, Clone, Copy)]
pub(super) struct Offer {
    /// What the program gets if this is chosen: a small number, `shown` itself, or a set.
    pub(super) answer: Value,
    /// What the player sees. It becomes text only if a driver asks. Of a set, its places.
    pub(super) shown: Value,
}

/// The latest move, with nothing hidden yet.
#[derive(Debug, Clone)]
pub(super) struct Moved {
    pub(super) source: Value,
    pub(super) destination: Value,
    /// 0 if the machine has not returned for a move.
    pub(super) count: usize,
    /// With what `show` and `hide` had said of each before it moved.
    pub(super) cards: Vec<(Small, Overruling)>,
}

impl Moved {
    pub(super) const NONE: Self =
        Self { source: Value::ZERO, destination: Value::ZERO, count: 0, cards: Vec::new() };
}

/// Where a game's chance comes from.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Luck {
    Seeded,
    /// From a seed of the driver's, which hears of each shuffle first.
    Loose {
        seed: u64,
    },
    /// From the driver alone, with the roll that it has just given.
    Given(Option<u64>),
}

#[derive(Debug, Clone, Copy)]
pub(crate) enum Wanted {
    Shuffle { list: Value, of_cards: bool },
    Roll { low: Value, span: u64 },
}

/// The seats, a bit each, for which `show` or `hide` is the last word on a card.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Overruling {
    pub(super) shown: u64,
    pub(super) hidden: u64,
}

/// The prompts that a game has answered.
#[derive(Debug, Clone, Copy, Default)]
pub struct Decisions {
    pub all: u64,
    /// Those among two or more options.
    pub real_choices: u64,
}

impl Decisions {
    #[inline(always)]
    pub(crate) fn count(&mut self, options: usize) {
        self.all += 1;
        self.real_choices += u64::from(options > 1);
    }
}

/// The random bots of a game that nobody follows.
#[derive(Debug, Clone)]
pub(super) struct Unattended {
    pub(super) bots: Chance,
    pub(super) decisions: Decisions,
}

impl Unattended {
    /// A bot's answer, from 0.
    #[inline(always)]
    pub(super) fn decide(&mut self, options: usize) -> usize {
        self.decisions.count(options);
        self.bots.pick(options)
    }
}
