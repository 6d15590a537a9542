//! The places where a game can end, and which of them look like a cap on its length.

use rustc_hash::FxHashSet;

use crate::flow::Flow;
use crate::program::*;
use crate::{TextRange, with_stack};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Exit {
    pub kind: ExitKind,
    /// The statement, or the name of `main`.
    pub range: TextRange,
    /// The condition of the nearest `if` that leads to it.
    pub guard: Option<TextRange>,
    /// The loop that has run out of turns if the game ends here, or the test of a count of turns.
    pub cap: Option<TextRange>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ExitKind {
    Winner,
    /// One in `main`.
    Return,
    EndOfMain,
}

struct Search<'a> {
    program: &'a Program,
    flow: Flow<'a>,
    /// The Numbers that go up at every turn of some loop.
    clocks: FxHashSet<SymbolId>,
    is_in_main: bool,
    found: Vec<Exit>,
}

impl Program {
    /// In file order.
    pub fn exits(&self) -> Vec<Exit> {
        let (flow, clocks) = (Flow::new(self), clocks(self));
        let mut search =
            Search { program: self, flow, clocks, is_in_main: false, found: Vec::new() };
        for (routine, body) in self.bodies() {
            search.is_in_main = self.main == Some(routine.symbol);
            let mut cap = None;
            for &statement in body {
                let is_loop = matches!(self[statement].kind, StmtKind::Loop { .. });
                search.visit(statement, None, cap.filter(|_| !is_loop));
                if is_loop && search.is_in_main {
                    cap = search.as_cap(statement).or(cap.filter(|_| !search.may_end(statement)));
                }
            }
            if search.is_in_main {
                let range = self[routine.symbol].range;
                search.found.push(Exit { kind: ExitKind::EndOfMain, range, guard: None, cap });
            }
        }
        search.found.sort_by_key(|exit| exit.range.start());
        search.found
    }
}

fn clocks(program: &Program) -> FxHashSet<SymbolId> {
    let turns = program.stmts().flat_map(|(_, statement)| match &statement.kind {
        StmtKind::Loop { body, .. } => &body[..],
        _ => &[],
    });
    let clock = |&statement: &StmtId| match program[statement].kind {
        StmtKind::Assign { target, operator: Some(Arithmetic::Add), value } => {
            match (&program[target].kind, &program[value].kind) {
                (&ExprKind::Name(symbol), ExprKind::Number(1)) => Some(symbol),
                _ => None,
            }
        }
        _ => None,
    };
    turns.filter_map(clock).collect()
}

impl Search<'_> {
    fn visit(&mut self, id: StmtId, guard: Option<TextRange>, cap: Option<TextRange>) {
        let Stmt { ref kind, range } = self.program[id];
        let exit = |kind| Exit { kind, range, guard, cap };
        match kind {
            StmtKind::Winner(_) => self.found.push(exit(ExitKind::Winner)),
            StmtKind::Return(_) if self.is_in_main => self.found.push(exit(ExitKind::Return)),
            StmtKind::If(branches) => {
                for Branch { condition, body, .. } in branches {
                    let test = |it: ExprId| self.program[it].range;
                    let cap = condition.filter(|&it| self.reads_a_clock(it)).map(test).or(cap);
                    self.visit_all(body, condition.map(test), cap);
                }
            }
            _ => kind.blocks().for_each(|block| self.visit_all(block, guard, cap)),
        }
    }

    fn visit_all(&mut self, block: &Block, guard: Option<TextRange>, cap: Option<TextRange>) {
        block.iter().for_each(|&id| with_stack(|| self.visit(id, guard, cap)));
    }

    fn reads_a_clock(&self, condition: ExprId) -> bool {
        let ExprKind::Compare(_, left, right) = self.program[condition].kind else { return false };
        let is_clock = |it: ExprId| matches!(self.program[it].kind, ExprKind::Name(name) if self.clocks.contains(&name));
        is_clock(left) || is_clock(right)
    }

    /// A loop with a set number of turns, which the game is meant to end inside.
    fn as_cap(&self, id: StmtId) -> Option<TextRange> {
        let StmtKind::Loop { kind, ref body } = self.program[id].kind else { return None };
        let is_counted = match kind {
            Loop::Times(_) | Loop::For { over: Sequence::Numbers { .. }, .. } => true,
            Loop::While(condition) | Loop::Until(condition) => self.reads_a_clock(condition),
            _ => false,
        };
        (is_counted && self.may_end(id) && !self.may_leave(body, true))
            .then_some(self.program[id].range)
    }

    fn may_end(&self, id: StmtId) -> bool {
        match &self.program[id].kind {
            StmtKind::Winner(_) | StmtKind::Return(_) => true,
            &StmtKind::Invoke { action, .. } => self.flow.may_end_game(action),
            kind => kind.blocks().flatten().any(|&it| with_stack(|| self.may_end(it))),
        }
    }

    fn may_leave(&self, block: &Block, is_own_level: bool) -> bool {
        block.iter().any(|&id| match &self.program[id].kind {
            StmtKind::Skip(_) => true,
            StmtKind::Break => is_own_level,
            kind => {
                let is_own_level = is_own_level && !matches!(kind, StmtKind::Loop { .. });
                kind.blocks().any(|inner| with_stack(|| self.may_leave(inner, is_own_level)))
            }
        })
    }
}
