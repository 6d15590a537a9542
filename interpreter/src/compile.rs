//! A checked program to bytecode. Names become slots and registers, and types pick instructions.
//!
//! Expressions have no effects, so a local's register or a variable's slot can serve as an operand without a copy.

mod conditions;
mod emitter;
mod expressions;
mod layout;
mod loops;
mod piles;
mod sieves;
mod statements;
mod texts;

use pip_analysis::program::{Body, Program, Routine, SymbolId};
use pip_analysis::{Analysis, Diagnostic};
use rustc_hash::FxHashMap;

use crate::bytecode::{self, Bytecode, Op, Register};
use emitter::{Emitter, Label};
use layout::Layout;

struct Compiler<'a> {
    program: &'a Program,
    layout: Layout,
    code: Emitter,
    locals: FxHashMap<SymbolId, Register>,
    labels: FxHashMap<SymbolId, Label>,
    loops: Vec<loops::Exits>,
    cards_keep_their_faces: bool,
}

impl Bytecode {
    /// Fails with the first error of a game that has any.
    pub fn compile(analysis: &Analysis) -> Result<Self, &Diagnostic> {
        let program = analysis.checked()?;
        let mut compiler = Compiler {
            program,
            layout: Layout::new(program),
            code: Emitter::new(program.heading.clone(), analysis.lines().clone()),
            locals: FxHashMap::default(),
            labels: FxHashMap::default(),
            loops: Vec::new(),
            cards_keep_their_faces: sieves::cards_keep_their_faces(program),
        };
        compiler.routine(String::new(), Compiler::set_up);
        for routine in &program.routines {
            compiler.routine(program[routine.symbol].name.to_string(), |c| c.body(routine));
        }
        Ok(compiler.code.finish())
    }
}

impl Compiler<'_> {
    fn routine(&mut self, name: String, body: impl FnOnce(&mut Self)) {
        let entry = self.code.start_routine();
        body(self);
        let registers = self.code.registers_needed();
        self.code.out.routines.push(bytecode::Routine { name, entry, registers });
    }

    fn set_up(&mut self) {
        let program = self.program;
        self.default_values();
        for variable in &program.variables {
            if let Some(value) = variable.value {
                self.code.statement = program[variable.symbol].range;
                self.temporarily(|compiler| {
                    let (slot, from) =
                        (compiler.layout.place(variable.symbol), compiler.operand(value));
                    compiler.code.emit(Op::Store { slot, from });
                });
            }
        }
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
        }
        let result = match routine.body {
            Body::Expr(result) => self.operand(result),
            Body::Block(ref block) => {
                self.block(block);
                0
            }
        };
        self.code.emit(Op::Return { from: result });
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
        result
    }
}
