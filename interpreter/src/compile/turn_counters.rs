//! Code in which each loop counts its turns, in a register of its own. Counting takes no steps, so
//! it is the same game.

use std::ops::Range;

use pip_analysis::program::{Loop, Sequence, StmtId, StmtKind, SymbolId};
use pip_analysis::{TextRange, TextSize};
use rustc_hash::FxHashMap;

use super::Compiler;
use super::emitter::Label;
use crate::bytecode::{Address, Op, Register};

#[derive(Debug)]
pub(crate) struct CountedLoop {
    pub(crate) header: TextRange,
    /// Where it is under way. Outside this code, the register may hold anything.
    pub(crate) code: Range<Address>,
    /// The turns that it has finished since it was entered.
    pub(crate) turns: Register,
}

#[derive(Default)]
pub(super) struct TurnCounters {
    pub(super) loops: Vec<CountedLoop>,
    /// The loops around the code being compiled.
    open: Vec<(TextRange, Register)>,
    /// For each label to come, the skips to it and where each of them lands.
    skips: FxHashMap<SymbolId, Vec<(TextRange, Label)>>,
}

impl Compiler<'_> {
    /// `whole` is the loop with its body.
    pub(super) fn open_turn_counter(&mut self, whole: TextRange) {
        let Some(counters) = &mut self.turn_counters else { return };
        let to = self.code.register();
        counters.open.push((whole, to));
        self.code.emit(Op::Small { to, value: 0 });
    }

    pub(super) fn count_turn(&mut self) {
        if let Some(&(_, to)) = self.turn_counters.as_ref().and_then(|it| it.open.last()) {
            self.code.emit(Op::AddSmall { to, left: to, right: 1 });
        }
    }

    /// `kind` is `None` for a list that `for` makes, which is all header.
    pub(super) fn close_turn_counter(&mut self, kind: Option<Loop>, start: Label) {
        let Some((whole, turns)) = self.turn_counters.as_mut().and_then(|it| it.open.pop()) else {
            return;
        };
        let header = kind.map_or(whole, |kind| self.header(kind, whole));
        let code = self.code.address_of(start)..self.code.here();
        if let Some(counters) = &mut self.turn_counters {
            counters.loops.push(CountedLoop { header, code, turns });
        }
    }

    /// A `skip` may enter a loop in its middle, so each lands on code that starts those counts.
    pub(super) fn count_from_skips(&mut self, statement: StmtId) {
        let Some(counters) = &mut self.turn_counters else { return };
        let statement = &self.program[statement];
        let (StmtKind::Skip(label) | StmtKind::Label(label)) = statement.kind else { return };
        let target = self.code.label();
        self.labels.insert(label, target);
        if let StmtKind::Skip(_) = statement.kind {
            return counters.skips.entry(label).or_default().push((statement.range, target));
        }
        for (skip, landing) in counters.skips.remove(&label).unwrap_or_default() {
            self.code.jump(target);
            self.code.bind(landing);
            for &(_, to) in counters.open.iter().filter(|it| !it.0.contains_range(skip)) {
                self.code.emit(Op::Small { to, value: 0 });
            }
        }
    }

    /// All that comes before the body's brace.
    fn header(&self, kind: Loop, whole: TextRange) -> TextRange {
        let last = match kind {
            Loop::Forever | Loop::Until(_) => None,
            Loop::While(last) | Loop::Times(last) => Some(last),
            Loop::For { over, .. } => Some(match over {
                Sequence::List { list, starting_at } => starting_at.unwrap_or(list),
                Sequence::Numbers { high, .. } => high,
                Sequence::Combinations { count, .. } => count,
            }),
        };
        let from = last.map_or(whole.start(), |last| self.program[last].range.end());
        let rest = &self.code.out.source.text()[usize::from(from)..];
        // An expression's range leaves out the brackets around it.
        let belongs = |c: char| match last {
            Some(_) => c.is_whitespace() || c == ')' || c == ']',
            None => c.is_alphabetic(),
        };
        let tail = rest[..rest.find(|c| !belongs(c)).unwrap_or(rest.len())].trim_end();
        TextRange::new(whole.start(), from + TextSize::of(tail))
    }
}
