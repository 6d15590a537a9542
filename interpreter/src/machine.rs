//! The register machine. `main_loop.rs` has the commonest instructions in line, and the other
//! submodules carry out the rest.

mod areas;
mod bookkeeping;
mod choices;
mod debugger_access;
mod equality;
mod glance;
mod imagined;
mod labeled_values;
mod list_functions;
mod lists;
mod main_loop;
mod moves;
mod numbers;
mod option_keys;
mod parts;
mod piles;
mod prompts;
mod rare_instructions;
mod shown_and_hidden;
mod sifted_hands;
mod sight;
mod start_and_winners;
mod step_counter;
mod strings;
mod unattended;

pub use bookkeeping::OptionCount;
pub(crate) use glance::{Eye, Vantage};
pub(crate) use option_keys::Asking;
pub use parts::Decisions;
pub(crate) use parts::{Activation, Wanted};

use std::sync::Arc;

use pip_analysis::Deck;
use rustc_hash::FxHashSet;

use crate::Setup;
use crate::bytecode::{Bytecode, Register, Slot, slots};
use crate::card_set::CardSets;
use crate::chance::Chance;
use crate::failure::{Failure, Limit, Result};
use crate::heap::{Heap, SHORT_BYTES};
use crate::limits::MAX_HEAP_BYTES;
use crate::value::Value;
use parts::{Frame, Luck, Moved, Offer, Overruling, Unattended};
use step_counter::StepCounter;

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
    deck: Arc<Deck>,
    card_sets: Arc<CardSets>,
    /// The columns whose place depends on the game.
    suits: Slot,
    last_played_by: Slot,
    area_names: Slot,
    offers: Vec<Offer>,
    /// The list whose items, or sets of them, are being offered.
    offered_list: Value,
    /// How each set that has been offered reads, and how much text that is.
    offered_sets: FxHashSet<Box<[u8]>>,
    offered_bytes: usize,
    /// For each card, once the game has shown or hidden any.
    overrulings: Vec<Overruling>,
    /// Where texts are put together.
    scratch: String,
    chance: Chance,
    luck: Luck,
    /// The chance that an imagined game waits for.
    wanted: Option<Wanted>,
    /// The seats whose messages anyone reads, a bit each.
    readers: u64,
    steps: StepCounter,
    setup: Setup,
    is_watched: bool,
    /// Whether a move must be noted, for a driver that watches or to undo `show` and `hide`.
    notes_moves: bool,
    moved: Moved,
    unattended: Option<Unattended>,
    /// For each option of an `ask`, in a playout alone.
    option_counts: Vec<OptionCount>,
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
        let names = code.deck.ranks().iter().map(|it| &it.name);
        if names
            .chain(code.deck.suits().iter().map(|it| &it.name))
            .any(|it| it.len() > SHORT_BYTES / 4)
        {
            heap.note_long_values();
        }
        let mut machine = Self {
            address: 0,
            stack: vec![Value::ZERO; code.routines[0].registers as usize],
            base: 0,
            frames: Vec::new(),
            slots: Vec::new(),
            constants: code.constants.iter().map(|it| heap.new_constant(it)).collect(),
            heap,
            deck: Arc::clone(&code.deck),
            card_sets: Arc::clone(&code.card_sets),
            suits: slots::suit(code.deck.size()),
            last_played_by: slots::last_played_by(code.deck.size()),
            area_names: code.area_names,
            offers: Vec::new(),
            offered_list: Value::UNDEFINED,
            offered_sets: FxHashSet::default(),
            offered_bytes: 0,
            overrulings: Vec::new(),
            notes_moves: false,
            scratch: String::new(),
            chance: Chance::new(setup.seed),
            luck: Luck::Seeded,
            wanted: None,
            readers: u64::MAX,
            steps: StepCounter::new(setup.max_steps),
            setup,
            is_watched: false,
            moved: Moved::NONE,
            unattended: None,
            option_counts: Vec::new(),
        };
        machine.lay_table();
        machine
    }

    pub(crate) fn setup(&self) -> &Setup {
        &self.setup
    }

    pub(crate) fn deck(&self) -> &Deck {
        &self.deck
    }

    pub(crate) fn address(&self) -> usize {
        self.address
    }

    /// The addresses of the calls under way, innermost first.
    pub(crate) fn callers(&self) -> impl Iterator<Item = usize> {
        self.frames.iter().rev().map(|frame| frame.call as usize)
    }

    pub(crate) fn restart_step_count(&mut self) {
        self.steps = StepCounter::new(self.setup.max_steps);
    }

    pub(crate) fn run(&mut self, code: &Bytecode) -> Result<Stop> {
        self.moved.count = 0;
        self.collect_garbage(code)?;
        self.run_on(code)
    }

    /// Goes on after a debugger's probe as if it were not there: garbage waits as long as it would.
    pub(crate) fn pass_probe(&mut self, code: &Bytecode) -> Result<Stop> {
        self.address += 1;
        self.run_on(code)
    }

    #[inline]
    fn run_on(&mut self, code: &Bytecode) -> Result<Stop> {
        loop {
            // Apart from the machine, the registers can be held by the loop while it calls methods.
            let mut stack = std::mem::take(&mut self.stack);
            let outcome = self.execute(code, &mut stack);
            self.stack = stack;
            let Err(failure) = outcome else { return outcome };
            let site = &code.sites[self.address];
            let handler = site.if_missing.filter(|_| failure.is_missing_value()).or(site.fallback);
            self.address = handler.ok_or(failure)? as usize;
        }
    }

    /// A register of the current call, while the machine is not running.
    fn register(&self, register: Register) -> Value {
        self.read(&self.stack[self.base..], register)
    }

    #[inline(always)]
    fn field(&self, column: Slot, row: usize) -> Value {
        self.slots[column as usize + row]
    }

    #[inline(always)]
    fn set_field(&mut self, column: Slot, row: usize, value: Value) {
        self.slots[column as usize + row] = value;
    }

    /// Only between instructions is every live value in a register or a slot.
    fn collect_garbage(&mut self, code: &Bytecode) -> Result {
        if !self.heap.wants_collection() {
            return Ok(());
        }
        if self.collect(code) > MAX_HEAP_BYTES {
            return Err(Failure::Limit(Limit::Memory));
        }
        Ok(())
    }

    fn stack_top(&self, code: &Bytecode) -> usize {
        self.base + code.routine_at(self.address).registers as usize
    }

    /// Returns the bytes still held.
    fn collect(&mut self, code: &Bytecode) -> usize {
        let top = self.stack_top(code);
        let named = self.stack[..top].iter().chain(&self.slots).chain(&self.constants).copied();
        let offered = self
            .offers
            .iter()
            .flat_map(|offer| [offer.answer, offer.shown])
            .chain([self.offered_list]);
        self.heap.collect(named.chain(offered))
    }
}

#[cold]
fn grow(values: &mut Vec<Value>, length: usize) -> Result {
    if length > MAX_HEAP_BYTES / size_of::<Value>() {
        return Err(Failure::Limit(Limit::Memory));
    }
    values.resize(length, Value::UNDEFINED);
    Ok(())
}
