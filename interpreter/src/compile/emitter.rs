//! Collects instructions, and keeps track of labels, registers and steps.

use pip_analysis::program::Program;
use pip_analysis::{Lines, TextRange};

use crate::card_set::CardSets;

use crate::bytecode::LandmarkKind;
use crate::bytecode::{Address, Bytecode, Instruction, Landmark, Op, Register, Site};

/// A jump's target. It stands in the instruction until `finish` puts the address there.
pub(super) type Label = Address;

#[derive(Clone, Copy)]
pub(super) struct LoopExits {
    pub(super) on_break: Label,
    pub(super) on_continue: Label,
}

pub(super) struct Emitter {
    pub(super) out: Bytecode,
    /// The statement being compiled.
    pub(super) statement: TextRange,
    /// The landmark that the next one comes after.
    pub(super) last_landmark: Option<Address>,
    /// Set while a sieve is being compiled.
    pub(super) fallback: Option<Label>,
    pub(super) next_register: Register,
    most_registers: Register,
    addresses: Vec<Address>,
    /// A step that the next instruction will count.
    pending_step: bool,
}

impl Emitter {
    pub(super) fn new(program: &Program, source: Lines) -> Self {
        let out = Bytecode {
            heading: program.heading.clone(),
            deck: program.deck.clone(),
            card_sets: CardSets::new(&program.deck).into(),
            lowest_wins: program.lowest_wins,
            area_names: 0,
            area_cards: 0,
            labels: Vec::new(),
            counters: Vec::new(),
            source,
            settings: Vec::new(),
            instructions: Vec::new(),
            sites: Vec::new(),
            routines: Vec::new(),
            areas: Vec::new(),
            constants: Vec::new(),
            constant_lists: Vec::new(),
            templates: Vec::new(),
            landmarks: Vec::new(),
            options: Vec::new(),
            exits: program.exits(),
        };
        Self {
            out,
            statement: TextRange::default(),
            last_landmark: None,
            fallback: None,
            next_register: 0,
            most_registers: 0,
            addresses: Vec::new(),
            pending_step: false,
        }
    }

    pub(super) fn finish(mut self) -> Bytecode {
        let jumps = self.out.instructions.iter_mut().filter_map(|it| it.op.target_mut());
        let handlers = self
            .out
            .sites
            .iter_mut()
            .flat_map(|site| site.if_missing.iter_mut().chain(&mut site.fallback));
        for target in jumps.chain(handlers) {
            *target = self.addresses[*target as usize];
        }
        self.out
    }

    pub(super) fn start_routine(&mut self) -> Address {
        // An Action returns its register 0, which nothing reads, so every frame has one.
        (self.next_register, self.most_registers) = (0, 1);
        self.here()
    }

    pub(super) fn registers_needed(&self) -> u32 {
        self.most_registers
    }

    pub(super) fn register(&mut self) -> Register {
        self.next_register += 1;
        self.most_registers = self.most_registers.max(self.next_register);
        self.next_register - 1
    }

    /// An instruction that, if it can fail, blames the statement.
    pub(super) fn emit(&mut self, op: Op) {
        self.emit_for(self.statement, op);
    }

    pub(super) fn emit_for(&mut self, range: TextRange, op: Op) {
        self.emit_guarded(range, None, op);
    }

    pub(super) fn emit_guarded(&mut self, range: TextRange, if_missing: Option<Label>, op: Op) {
        let is_step = std::mem::take(&mut self.pending_step);
        push(&mut self.out.instructions, Instruction { op, is_step });
        push(
            &mut self.out.sites,
            Site { range, statement: self.statement, if_missing, fallback: self.fallback },
        );
    }

    /// Counts one step of `statement`.
    pub(super) fn step(&mut self, statement: TextRange) {
        self.flush_step();
        self.statement = statement;
        self.pending_step = true;
    }

    /// Makes the next instruction a landmark.
    pub(super) fn landmark(&mut self, kind: LandmarkKind, range: TextRange) {
        let address = self.here();
        let after = self.last_landmark.replace(address);
        push(&mut self.out.landmarks, Landmark { kind, range, address, after });
    }

    fn flush_step(&mut self) {
        if self.pending_step {
            self.emit(Op::Nothing);
        }
    }

    pub(super) fn label(&mut self) -> Label {
        add(&mut self.addresses, 0)
    }

    pub(super) fn bind(&mut self, label: Label) {
        self.flush_step();
        self.addresses[label as usize] = self.here();
    }

    /// Of a label that has been bound.
    pub(super) fn address_of(&self, label: Label) -> Address {
        self.addresses[label as usize]
    }

    pub(super) fn label_here(&mut self) -> Label {
        let label = self.label();
        self.bind(label);
        label
    }

    pub(super) fn jump(&mut self, target: Label) {
        self.emit(Op::Jump { target });
    }

    pub(super) fn here(&self) -> Address {
        self.out.instructions.len() as Address
    }
}

/// Adds `entry` to one of the bytecode's tables, and returns its index.
pub(super) fn add<T>(table: &mut Vec<T>, entry: T) -> u32 {
    table.push(entry);
    table.len() as u32 - 1
}

/// A huge list grows by an eighth. Twice its size could be more than a cap on memory allows.
fn push<T>(list: &mut Vec<T>, item: T) {
    if list.len() == list.capacity() && list.len() >= 1 << 20 {
        list.reserve_exact(list.len() / 8);
    }
    list.push(item);
}
