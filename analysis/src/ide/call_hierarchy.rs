//! Which Actions, Functions, Rules and Orderings use which.

use super::Declared;
use crate::program::{SymbolId, SymbolKind};
use crate::{Analysis, TextRange, TextSize};

/// The other end of some calls, and where in the caller they are.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Calls {
    pub other: Declared,
    pub ranges: Vec<TextRange>,
}

impl Analysis {
    pub fn routine_at(&self, offset: TextSize) -> Option<Declared> {
        let symbol = self.occurrence_at(offset)?.symbol;
        self.program[symbol].kind.is_routine().then(|| self.declared(symbol))
    }

    /// A caller may also be a variable, whose first value comes from the call.
    pub fn incoming_calls(&self, offset: TextSize) -> Vec<Calls> {
        let callee = self.occurrence_at(offset).map(|found| found.symbol);
        let can_call = |kind: SymbolKind| kind.is_routine() || kind == SymbolKind::Variable;
        let mut callers: Vec<_> = self
            .program
            .symbols()
            .filter(|(_, it)| can_call(it.kind))
            .map(|(id, it)| (it.extent, id))
            .collect();
        callers.sort_by_key(|(extent, _)| extent.start());
        let caller = |at: TextRange| {
            let before =
                &callers[..callers.partition_point(|(extent, _)| extent.start() <= at.start())];
            before.last().filter(|(extent, _)| extent.contains_range(at)).map(|&(_, id)| (at, id))
        };
        self.grouped(
            self.program
                .references
                .iter()
                .filter(|it| Some(it.1) == callee)
                .filter_map(|it| caller(it.0)),
        )
    }

    pub fn outgoing_calls(&self, offset: TextSize) -> Vec<Calls> {
        let Some(caller) = self.occurrence_at(offset) else { return Vec::new() };
        let uses = self.uses_in(self.program[caller.symbol].extent);
        self.grouped(uses.filter(|&(_, used)| self.program[used].kind.is_routine()))
    }

    fn grouped(&self, calls: impl Iterator<Item = (TextRange, SymbolId)>) -> Vec<Calls> {
        let mut calls: Vec<_> = calls.filter(|it| !self.program[it.1].name.is_empty()).collect();
        calls.sort_by_key(|&(at, other)| (other.index(), at.start()));
        let group = |same: &[(TextRange, SymbolId)]| Calls {
            other: self.declared(same[0].1),
            ranges: same.iter().map(|it| it.0).collect(),
        };
        calls.chunk_by(|a, b| a.1 == b.1).map(group).collect()
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::at_cursor;

    #[test]
    fn calls_are_grouped_by_their_other_end_even_in_broken_code() {
        let (analysis, cursor) = at_cursor(
            "Rule r(p, c, a) = True.\nAction $0turn {\n  play r from\n  turn().\n}\nAction main {\n  turn()\n  turn().\n}",
        );
        let counts = |calls: Vec<super::Calls>| {
            calls
                .iter()
                .map(|it| format!("{} {}", it.other.name, it.ranges.len()))
                .collect::<Vec<_>>()
        };
        assert_eq!(analysis.routine_at(cursor).unwrap().name, "turn");
        assert_eq!(counts(analysis.incoming_calls(cursor)), ["turn 1", "main 2"]);
        assert_eq!(counts(analysis.outgoing_calls(cursor)), ["r 1", "turn 1"]);
    }
}
