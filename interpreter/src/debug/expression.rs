//! An expression that a user has typed, checked and compiled for one place in the game.

use std::time::Duration;

use pip_analysis::Type;
use pip_analysis::program::Body;

use super::DebugBuild;
use crate::bytecode::{Address, Register};
use crate::failure::{Failure, Limit};
use crate::machine::{Activation, Machine};
use crate::value::Value;
use crate::{Bytecode, Fault};

#[derive(Debug)]
pub(super) struct Expression {
    pub(super) ty: Type,
    /// The game's code, with the expression as its last routine.
    code: Bytecode,
    /// Where the locals are that it takes as arguments.
    locals: Vec<Register>,
    clock: fn() -> Duration,
}

impl Expression {
    /// It sees all of the game's declarations, and the locals at `address`.
    pub(super) fn new(build: &DebugBuild, text: &str, at: Option<Address>) -> Result<Self, String> {
        let locals = at.map(|address| build.locals_at(address)).unwrap_or_default();
        let (symbols, locals): (Vec<_>, _) =
            locals.iter().map(|it| (it.symbol, it.register)).unzip();
        let text = text.trim();
        let text = text.strip_suffix('.').unwrap_or(text);
        let joined = build.analysis.with_expression(text, &symbols)?;
        let program = joined.checked().map_err(|error| error.summary())?;
        let Some(&Body::Expr(value)) = program.routines.last().map(|routine| &routine.body) else {
            unreachable!("the last routine is the expression")
        };
        let (code, _) =
            Bytecode::compile_for_debugging(program, joined.lines(), build.code().settings());
        Ok(Self { ty: program[value].ty, code, locals, clock: build.clock })
    }

    /// Lets `read` see the value that it has in `call`, or fails with its fault.
    pub(super) fn evaluate<T>(
        &self,
        machine: &mut Machine,
        call: Activation,
        read: impl FnOnce(&Machine, Value) -> T,
    ) -> Result<T, String> {
        let arguments = self.locals.iter().map(|&register| (call, register));
        machine.aside(&self.code, arguments, self.clock, |machine, outcome| match outcome {
            Ok(value) => Ok(read(machine, value)),
            Err(Failure::Limit(Limit::Steps)) => {
                Err("this takes too long to work out; look for a loop that never ends".into())
            }
            Err(failure) => Err(Fault::new(failure, machine, &self.code).summary()),
        })
    }
}
