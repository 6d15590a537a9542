//! Control flow: which statements can follow which. No condition is taken as constant.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::program::{Block, Body, Loop, Program, Routine, Stmt, StmtId, StmtKind, SymbolId};
use crate::with_stack;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Point {
    Before(StmtId),
    /// The test of this `repeat ... until`.
    Until(StmtId),
    /// The routine's closing brace.
    End,
    /// Out of the routine, by `return` or `winner`.
    Exit,
}

pub(crate) struct Flow<'a> {
    program: &'a Program,
    /// Where play goes on once a statement is done; for a jump, where it goes.
    next: Vec<Point>,
    labels: FxHashMap<SymbolId, StmtId>,
    /// The Actions in which the game may end, be it in an Action that they invoke.
    may_end_game: FxHashSet<SymbolId>,
}

/// Where `break` and `continue` go.
#[derive(Clone, Copy)]
struct LoopExits {
    after: Point,
    again: Point,
}

impl<'a> Flow<'a> {
    pub(crate) fn new(program: &'a Program) -> Self {
        let label = |(id, statement): (StmtId, &Stmt)| match statement.kind {
            StmtKind::Label(symbol) => Some((symbol, id)),
            _ => None,
        };
        let mut flow = Self {
            program,
            next: vec![Point::End; program.stmts.len()],
            labels: program.stmts().filter_map(label).collect(),
            may_end_game: may_end_game(program),
        };
        for (_, body) in program.bodies() {
            flow.link(body, Point::End, LoopExits { after: Point::End, again: Point::End });
        }
        flow
    }

    pub(crate) fn may_end_game(&self, action: SymbolId) -> bool {
        self.may_end_game.contains(&action)
    }

    fn link(&mut self, block: &Block, after: Point, exits: LoopExits) {
        for (place, &id) in block.iter().enumerate() {
            let next = entry(&block[place + 1..], after);
            let kind = &self.program[id].kind;
            self.next[id.index()] = match kind {
                StmtKind::Skip(label) => {
                    self.labels.get(label).map_or(next, |&id| Point::Before(id))
                }
                StmtKind::Break => exits.after,
                StmtKind::Continue => exits.again,
                StmtKind::Return(_) | StmtKind::Winner(_) => Point::Exit,
                _ => next,
            };
            let (after, exits) = match kind {
                StmtKind::Loop { kind, .. } => {
                    let again = again(id, kind);
                    (again, LoopExits { after: next, again })
                }
                _ => (next, exits),
            };
            kind.blocks().for_each(|inner| with_stack(|| self.link(inner, after, exits)));
        }
    }

    /// Every point that play can reach in `body`, if it never gets past a statement that `stops`.
    pub(crate) fn reach(
        &self,
        body: &Block,
        stops: impl Fn(&StmtKind) -> bool,
    ) -> FxHashSet<Point> {
        let mut reached = FxHashSet::default();
        let mut pending = vec![entry(body, Point::End)];
        while let Some(point) = pending.pop() {
            if !reached.insert(point) {
                continue;
            }
            match point {
                Point::Before(id) if !stops(&self.program[id].kind) => {
                    self.successors(id, &mut pending)
                }
                Point::Until(id) => pending.extend([Point::Before(id), self.next[id.index()]]),
                _ => {}
            }
        }
        reached
    }

    fn successors(&self, id: StmtId, pending: &mut Vec<Point>) {
        let (kind, next) = (&self.program[id].kind, self.next[id.index()]);
        let (after_block, may_run_no_block) = match kind {
            StmtKind::Loop { kind, .. } => {
                (again(id, kind), !matches!(kind, Loop::Forever | Loop::Until(_)))
            }
            StmtKind::If(branches) => {
                (next, branches.iter().all(|branch| branch.condition.is_some()))
            }
            StmtKind::Block(_) | StmtKind::Ask { .. } => (next, false),
            _ => (next, true),
        };
        pending.extend(kind.blocks().map(|block| entry(block, after_block)));
        pending.extend(may_run_no_block.then_some(next));
    }
}

fn entry(statements: &[StmtId], after: Point) -> Point {
    statements.first().map_or(after, |&first| Point::Before(first))
}

fn again(id: StmtId, kind: &Loop) -> Point {
    if matches!(kind, Loop::Until(_)) { Point::Until(id) } else { Point::Before(id) }
}

fn may_end_game(program: &Program) -> FxHashSet<SymbolId> {
    let mut invokers: FxHashMap<SymbolId, Vec<SymbolId>> = FxHashMap::default();
    let in_error = program.routines.iter().filter(|routine| routine.in_error);
    let mut pending: Vec<SymbolId> = in_error.map(|routine| routine.symbol).collect();
    for (routine, body) in program.bodies() {
        program.walk(body, &mut |id| match program[id].kind {
            StmtKind::Winner(_) => pending.push(routine.symbol),
            StmtKind::Invoke { action, .. } => {
                invokers.entry(action).or_default().push(routine.symbol)
            }
            _ => {}
        });
    }
    let mut found = FxHashSet::default();
    while let Some(action) = pending.pop() {
        found.insert(action);
        pending.extend(invokers.remove(&action).unwrap_or_default());
    }
    found
}

impl Program {
    /// The Actions and Functions whose flow is known.
    pub(crate) fn bodies(&self) -> impl Iterator<Item = (&Routine, &Block)> {
        self.routines.iter().filter_map(|routine| match &routine.body {
            Body::Block(body) if !routine.in_error => Some((routine, body)),
            _ => None,
        })
    }

    /// Visits the statements of `block` at every depth, in file order.
    pub(crate) fn walk(&self, block: &Block, visit: &mut impl FnMut(StmtId)) {
        for &id in block {
            visit(id);
            self[id].kind.blocks().for_each(|inner| with_stack(|| self.walk(inner, visit)));
        }
    }
}
