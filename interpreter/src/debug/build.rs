//! A game compiled for debugging, and the places in its source where it can stop.

use std::sync::Arc;
use std::time::Duration;

use pip_analysis::program::{Program, SymbolId};
use pip_analysis::{Analysis, Diagnostic, Heading, Lines, TextRange, TextSize};
use rustc_hash::FxHashSet;

use crate::bytecode::Address;
use crate::bytecode::debug_info::Local;
use crate::compile::Layout;
use crate::{Bytecode, Setting};

pub struct DebugBuild {
    pub(super) analysis: Analysis,
    pub(super) layout: Layout,
    pub(super) clock: fn() -> Duration,
    code: Arc<Bytecode>,
    locals: Vec<Local>,
    /// In file order.
    stops: Vec<(TextRange, Address)>,
    /// For each address.
    is_stop: Vec<bool>,
}

impl DebugBuild {
    /// Fails with the first error of a game that has any. `clock` gives the time since any fixed
    /// moment. It spaces the snapshots and cuts an endless expression short, and changes no game.
    pub fn new(
        analysis: Analysis,
        settings: &[Setting],
        clock: fn() -> Duration,
    ) -> Result<Self, Box<Diagnostic>> {
        let program = analysis.checked().map_err(|error| Box::new(error.clone()))?;
        let (code, marks) = Bytecode::compile_for_debugging(program, analysis.lines(), settings);
        let mut is_stop = vec![false; code.instructions.len()];
        marks.stops.iter().for_each(|&address| is_stop[address as usize] = true);
        let mut stops: Vec<_> =
            marks.stops.iter().map(|&at| (code.sites[at as usize].range, at)).collect();
        stops.sort_by_key(|&(range, address)| (range.start(), address));
        let (layout, code, locals) = (Layout::new(program), Arc::new(code), marks.locals);
        Ok(Self { analysis, layout, clock, code, locals, stops, is_stop })
    }

    pub fn heading(&self) -> &Heading {
        self.code.heading()
    }

    pub fn analysis(&self) -> &Analysis {
        &self.analysis
    }

    pub fn lines(&self) -> &Lines {
        self.analysis.lines()
    }

    pub(super) fn code(&self) -> &Arc<Bytecode> {
        &self.code
    }

    pub(super) fn program(&self) -> &Program {
        self.analysis.checked().expect("a build has no errors")
    }

    pub(super) fn is_stop(&self, address: usize) -> bool {
        self.is_stop[address]
    }

    /// The local names that have a value at `address` and are not hidden there, oldest first.
    pub(super) fn locals_at(&self, address: Address) -> Vec<&Local> {
        let (program, mut seen) = (self.program(), FxHashSet::default());
        let live = self.locals.iter().rev().filter(|local| local.live.contains(&address));
        let mut locals: Vec<&Local> =
            live.filter(|local| seen.insert(&program[local.symbol].name)).collect();
        locals.reverse();
        locals
    }

    /// The stops on the line of `offset`, from there on; if there are none, the nearest one.
    pub(super) fn stops_near(&self, offset: TextSize) -> &[(TextRange, Address)] {
        let line = |offset| self.lines().line_number(offset);
        let next = self.stops.partition_point(|(range, _)| range.start() < offset);
        let rest = &self.stops[next..];
        let on_line = rest.partition_point(|(range, _)| line(range.start()) == line(offset));
        let Some(before) = next.checked_sub(1).filter(|_| on_line == 0) else {
            return &rest[..on_line.max(1)];
        };
        let (range, _) = self.stops[before];
        let belongs_before = rest.first().is_none_or(|(after, _)| {
            let continues = line(offset) <= line(range.end()) && range.end() <= after.start();
            let ends_routine = self
                .routine_around(offset)
                .is_some_and(|routine| !self.program().extent(routine).contains(after.start()));
            continues || ends_routine
        });
        std::slice::from_ref(&self.stops[if belongs_before { before } else { next }])
    }

    fn routine_around(&self, offset: TextSize) -> Option<SymbolId> {
        let program = self.program();
        let mut routines = program.routines.iter().map(|routine| routine.symbol);
        routines.find(|&routine| program.extent(routine).contains(offset))
    }
}
