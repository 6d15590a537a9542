//! What a stopped game shows: its calls, their scopes, and the values of expressions.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use pip_analysis::program::{SymbolId, SymbolKind};
use pip_analysis::{TextRange, Type};

use super::Debugger;
use super::expression::Expression;
use super::values::{self, Contents, Inside, Scope, Variable};
use crate::bytecode::slots;
use crate::machine::Activation;
use crate::value::Value;

pub struct Frame<'a> {
    /// Of an Action, Function, Rule or Ordering; empty in a variable's initializer.
    pub name: &'a str,
    /// What is about to run, is being called, or has failed.
    pub range: TextRange,
}

/// A frame is named by its place in the stack, from 0 for the innermost.
impl Debugger {
    pub fn frame_count(&self) -> usize {
        self.now.depth + 1
    }

    pub fn frames(&self, range: Range<usize>) -> Vec<Frame<'_>> {
        let code = self.build.code();
        let frame = |(place, call): (usize, Activation)| Frame {
            name: &code.routine_at(call.address as usize).name,
            range: match self.fault() {
                Some(fault) if place == 0 => fault.range,
                _ => code.sites[call.address as usize].range,
            },
        };
        let calls = self.game().machine().activations().take(self.frame_count().min(range.end));
        calls.enumerate().skip(range.start).map(frame).collect()
    }

    pub fn scopes(&self, frame: usize) -> Vec<(Scope, Contents)> {
        let mut scopes = vec![Scope::Locals];
        scopes.extend(self.rule_of(frame).map(|_| Scope::Rule));
        scopes.extend([Scope::Variables, Scope::Areas, Scope::Players]);
        scopes.extend((self.game().setup().teams > 0).then_some(Scope::Teams));
        scopes.into_iter().map(|scope| (scope, Contents(Inside::Scope(scope, frame)))).collect()
    }

    /// Those in `range` of what is inside a scope or a value.
    pub fn open(&mut self, contents: &Contents, range: Range<usize>) -> Vec<Variable> {
        match contents.0 {
            Inside::Scope(Scope::Rule, frame) => {
                self.verdict(frame).into_iter().take(range.end).skip(range.start).collect()
            }
            Inside::Scope(scope, frame) => {
                let machine = self.game().machine();
                let named = self.scope(scope, frame).into_iter().take(range.end).skip(range.start);
                named
                    .map(|(name, value, ty)| Variable::new(&self.build, machine, &name, value, ty))
                    .collect()
            }
            Inside::Value(value, ty) => {
                values::inside(&self.build, self.game().machine(), (value, ty), range)
            }
            Inside::Result(ref expression, frame) => {
                let (call, machine) = (self.call(frame), self.now.game.machine_mut());
                let inside = expression.evaluate(machine, call, |machine, value| {
                    values::inside(&self.build, machine, (value, expression.ty), range)
                });
                inside.unwrap_or_default()
            }
        }
    }

    /// Without a frame, only the game's own declarations are known. An error says what is wrong
    /// with the expression, or how it has failed.
    pub fn evaluate(&mut self, text: &str, frame: Option<usize>) -> Result<Variable, String> {
        let call = self.call(frame.unwrap_or(0));
        let expression = Arc::new(Expression::new(&self.build, text, frame.map(|_| call.address))?);
        let ty = expression.ty;
        let mut result =
            expression.evaluate(self.now.game.machine_mut(), call, |machine, value| {
                let spoken = values::spoken(&self.build, machine, value, ty);
                Variable { value: spoken, ..Variable::new(&self.build, machine, text, value, ty) }
            })?;
        result.contents =
            result.contents.map(|_| Contents(Inside::Result(expression, frame.unwrap_or(0))));
        Ok(result)
    }

    pub(super) fn call(&self, frame: usize) -> Activation {
        let machine = self.game().machine();
        machine.activations().nth(frame).unwrap_or(machine.running())
    }

    fn scope(&self, scope: Scope, frame: usize) -> Vec<(Cow<'_, str>, Value, Type)> {
        let (program, layout) = (self.build.program(), &self.build.layout);
        let (machine, setup) = (self.game().machine(), self.game().setup());
        let declared = |symbol: SymbolId, value| {
            (program[symbol].name.as_str().into(), value, program[symbol].ty)
        };
        match scope {
            Scope::Locals => {
                let call = self.call(frame);
                let locals = self.build.locals_at(call.address).into_iter();
                locals.map(|it| declared(it.symbol, machine.local(call, it.register))).collect()
            }
            Scope::Rule => unreachable!("its values are worked out, not stored"),
            Scope::Variables => (program.variables.iter())
                .filter(|it| program[it.symbol].kind == SymbolKind::Variable)
                .map(|it| declared(it.symbol, machine.slot(layout.place(it.symbol))))
                .collect(),
            Scope::Areas => (program.areas.iter().filter(|it| it.owner.is_none()))
                .flat_map(|area| values::members(&self.build, area, 0))
                .map(|(name, area)| (name.into(), area, Type::Area))
                .collect(),
            Scope::Players => (0..setup.seats.len())
                .map(|seat| {
                    let name = machine.text(machine.slot(slots::NAME + seat as u32));
                    (name.into(), Value::count(seat), Type::Player)
                })
                .collect(),
            Scope::Teams => (0..setup.teams)
                .map(|team| (format!("team {}", team + 1).into(), Value::count(team), Type::Team))
                .collect(),
        }
    }
}
