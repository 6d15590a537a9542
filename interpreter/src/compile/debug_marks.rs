//! What a debugger needs in the code: probes where it can stop, and where each local name lives.

use pip_analysis::TextRange;
use pip_analysis::program::{Loop, StmtId, StmtKind, SymbolId};

use super::Compiler;
use crate::bytecode::debug_info::{Local, Marks};
use crate::bytecode::{Address, Op, Register};

impl Compiler<'_> {
    /// A place to stop at, just before `range` runs.
    pub(super) fn mark_stop(&mut self, range: TextRange) {
        if let Some(marks) = &mut self.marks {
            marks.stops.push(self.code.here());
            self.code.emit_for(range, Op::Probe);
        }
    }

    pub(super) fn mark_statement(&mut self, statement: StmtId) {
        self.count_from_skips(statement);
        match self.program[statement].kind {
            // These do nothing themselves, or stop at each of their tests.
            StmtKind::Block(_)
            | StmtKind::Label(_)
            | StmtKind::If(_)
            | StmtKind::Loop { kind: Loop::While(_), .. } => {}
            _ => self.mark_stop(self.program[statement].range),
        }
    }

    /// Makes sure of a stop in the code from `start` on, which could else run on unseen.
    pub(super) fn mark_stop_if_none_since(&mut self, start: Address, range: TextRange) {
        if self.marks.as_ref().is_some_and(|marks| marks.stops.last() < Some(&start)) {
            self.mark_stop(range);
        }
    }

    /// A place that steps pass over, but where a long expression can be paused.
    pub(super) fn mark_pause(&mut self, range: TextRange) {
        if self.marks.is_some() {
            self.code.emit_for(range, Op::Probe);
        }
    }

    /// From here on the local has its value.
    pub(super) fn mark_live(&mut self, symbol: SymbolId) {
        if let Some(marks) = &mut self.marks {
            let (register, live) = (self.locals[&symbol], self.code.here()..Address::MAX);
            marks.open.push(marks.locals.len());
            marks.locals.push(Local { symbol, register, live });
        }
    }

    /// Ends the scope of the locals in the registers from `first` on.
    pub(super) fn mark_dead_from(&mut self, first: Register) {
        let Some(Marks { locals, open, .. }) = &mut self.marks else { return };
        while let Some(local) = open.pop_if(|&mut local| locals[local].register >= first) {
            locals[local].live.end = self.code.here();
        }
    }
}
