//! A checked program to bytecode. Names become slots and registers, and types pick instructions.
//!
//! Expressions have no effects, so a local's register or a variable's slot can serve as an operand without a copy.

mod choices;
mod conditions;
mod debug_marks;
mod default_values;
mod emitter;
mod expressions;
mod in_place_appends;
mod layout;
mod lists;
mod loops;
mod piles;
mod properties;
mod rule_sieves;
mod statements;
mod texts;
mod turn_counters;
mod whole_program;

use pip_analysis::program::{Body, Program, Routine, SymbolId};
use pip_analysis::{Analysis, Diagnostic, Lines, Type};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Setting;
use crate::bytecode::debug_info::Marks;
use crate::bytecode::{self, Bytecode, Op, Register};
use emitter::{Emitter, Label, LoopExits};
pub(crate) use layout::{Layout, query_for};
pub(crate) use turn_counters::CountedLoop;
use turn_counters::TurnCounters;

struct Compiler<'a> {
    program: &'a Program,
    layout: Layout,
    code: Emitter,
    locals: FxHashMap<SymbolId, Register>,
    labels: FxHashMap<SymbolId, Label>,
    loops: Vec<LoopExits>,
    cards_keep_their_faces: bool,
    shared_lists: FxHashSet<SymbolId>,
    /// The locals that may be read before they have a value.
    unset_locals: FxHashSet<SymbolId>,
    /// Only for a debugger.
    marks: Option<Marks>,
    /// Only for the search for an endless loop.
    turn_counters: Option<TurnCounters>,
}

impl Bytecode {
    /// Fails with the first error of a game that has any.
    pub fn compile(analysis: &Analysis) -> Result<Self, &Diagnostic> {
        Self::compile_with(analysis, &[])
    }

    /// A setting that fits no top-level variable, by its name and its type, is left out.
    pub fn compile_with<'a>(
        analysis: &'a Analysis,
        settings: &[Setting],
    ) -> Result<Self, &'a Diagnostic> {
        Ok(Compiler::new(analysis.checked()?, analysis.lines()).run(settings).code.finish())
    }

    /// The same game, with a probe wherever it can stop, and with every Rule called card by card.
    pub(crate) fn compile_for_debugging(
        program: &Program,
        source: &Lines,
        settings: &[Setting],
    ) -> (Self, Marks) {
        let compiler = Compiler { marks: Some(Marks::default()), ..Compiler::new(program, source) };
        let compiler = compiler.run(settings);
        (compiler.code.finish(), compiler.marks.unwrap_or_default())
    }

    /// The same game, in which each loop counts its turns.
    pub(crate) fn compile_counting_turns(
        program: &Program,
        source: &Lines,
        settings: &[Setting],
    ) -> (Self, Vec<CountedLoop>) {
        let turn_counters = Some(TurnCounters::default());
        let compiler = Compiler { turn_counters, ..Compiler::new(program, source) }.run(settings);
        (compiler.code.finish(), compiler.turn_counters.unwrap_or_default().loops)
    }
}

impl<'a> Compiler<'a> {
    fn new(program: &'a Program, source: &Lines) -> Self {
        Self {
            program,
            layout: Layout::new(program),
            code: Emitter::new(program, source.clone()),
            locals: FxHashMap::default(),
            labels: FxHashMap::default(),
            loops: Vec::new(),
            cards_keep_their_faces: whole_program::cards_keep_their_faces(program),
            shared_lists: whole_program::shared_lists(program),
            unset_locals: whole_program::unset_locals(program),
            marks: None,
            turn_counters: None,
        }
    }

    fn run(mut self, settings: &[Setting]) -> Self {
        let program = self.program;
        // A debugger's expression is the last routine, and takes any local as a parameter.
        if let (Some(_), Some(last)) = (&self.marks, program.routines.last()) {
            let parameters = program[last.symbol].parameters.iter();
            self.unset_locals.extend(parameters.filter(|&&it| program[it].ty.is_reference()));
        }
        self.routine(String::new(), |c| c.set_up(settings));
        for routine in &program.routines {
            self.routine(program[routine.symbol].name.to_string(), |c| c.body(routine));
        }
        self
    }

    fn routine(&mut self, name: String, body: impl FnOnce(&mut Self)) {
        let entry = self.code.start_routine();
        self.temporarily(body);
        let registers = self.code.registers_needed();
        self.code.out.routines.push(bytecode::Routine { name, entry, registers });
    }

    fn set_up(&mut self, settings: &[Setting]) {
        let program = self.program;
        self.default_values();
        self.first_values(settings);
        if let Some(main) = program.main {
            self.code.statement = program[main].range;
            self.call(main, &[], 0, program[main].range);
        }
        self.code.emit(Op::Finish);
    }

    fn body(&mut self, routine: &Routine) {
        let symbol = &self.program[routine.symbol];
        self.code.statement = symbol.range;
        for &parameter in &symbol.parameters {
            self.local(parameter);
            self.mark_live(parameter);
        }
        let result = match routine.body {
            Body::Expr(result) => {
                self.mark_stop(self.program[result].range);
                self.operand(result)
            }
            Body::Block(ref block) => {
                let start = self.code.here();
                self.block(block);
                self.mark_stop_if_none_since(start, symbol.range);
                self.exit(symbol.range)
            }
        };
        self.code.emit(Op::Return { from: result });
    }

    /// Whether a list of this type, or a value of it, may hold cards that are equal but not the same.
    fn has_copies(&self, ty: Type) -> bool {
        ty.element() == Type::Card && self.program.deck.has_copies()
    }

    fn local(&mut self, symbol: SymbolId) -> Register {
        let register = self.code.register();
        self.locals.insert(symbol, register);
        register
    }

    /// Frees the registers that `inside` takes.
    fn temporarily<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        let first_free = self.code.next_register;
        let result = pip_analysis::with_stack(|| inside(self));
        self.code.next_register = first_free;
        self.mark_dead_from(first_free);
        result
    }
}
