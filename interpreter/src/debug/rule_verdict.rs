//! Why a Rule allows or refuses the card that it is looking at.

use pip_analysis::program::{Body, ExprId, ExprKind, Program, SymbolKind};
use pip_analysis::{TextRange, Type};

use super::{Debugger, Variable};

/// Each is checked and compiled by itself, at every stop in the Rule.
const MOST_TESTS: usize = 32;

impl Debugger {
    /// The expression of the frame's routine, if that is a Rule.
    pub(super) fn rule_of(&self, frame: usize) -> Option<ExprId> {
        let (program, code) = (self.build.program(), self.build.code());
        // The set-up comes first in the code, and is no routine of the program.
        let place = code.routine_index(self.call(frame).address as usize).checked_sub(1)?;
        let routine = &program.routines[place];
        match (program[routine.symbol].kind, &routine.body) {
            (SymbolKind::Rule, &Body::Expr(body)) => Some(body),
            _ => None,
        }
    }

    /// The Rule's answer, and then that of each test that it joins with `and` and `or`.
    pub(super) fn verdict(&mut self, frame: usize) -> Vec<Variable> {
        let Some(rule) = self.rule_of(frame) else { return Vec::new() };
        let (program, source) = (self.build.program(), self.build.lines().text().clone());
        let on_one_line = |text: &str| text.split_whitespace().collect::<Vec<_>>().join(" ");
        let named = |range: TextRange| (on_one_line(&source[range]), range);
        let mut parts = vec![("allowed".to_owned(), program[rule].range)];
        parts.extend(tests(program, rule).into_iter().map(named));
        let worked_out = |(name, range): (String, TextRange)| {
            // The Rule itself may never come to a test that would fail.
            let value = self.evaluate(&source[range], Some(frame)).map(|result| result.value);
            let value = value.unwrap_or_else(|fault| format!("<{fault}>"));
            Variable { name, value, ty: Type::Boolean, items: None, contents: None }
        };
        parts.into_iter().map(worked_out).collect()
    }
}

fn tests(program: &Program, rule: ExprId) -> Vec<TextRange> {
    let is_joined =
        |expr: ExprId| matches!(program[expr].kind, ExprKind::And(..) | ExprKind::Or(..));
    let (mut tests, mut pending) = (Vec::new(), vec![rule]);
    while let Some(expr) = pending.pop().filter(|_| tests.len() < MOST_TESTS) {
        match program[expr].kind {
            ExprKind::And(left, right) | ExprKind::Or(left, right) => pending.extend([right, left]),
            ExprKind::Not(operand) if is_joined(operand) => pending.push(operand),
            _ => tests.push(program[expr].range),
        }
    }
    tests
}
