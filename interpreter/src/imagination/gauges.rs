//! The numbers in a game that may say how well a seat is doing.

use pip_analysis::Type;

use super::{Imagined, Premise};
use crate::Bytecode;
use crate::bytecode::{Op, Slot, slots};

/// Something that each seat, or each team, has a count of.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Gauge {
    owner: Type,
    column: Slot,
}

/// The comparisons of Numbers that a playout reports.
#[derive(Debug, Clone, Default)]
pub struct Probes(Option<Box<Bytecode>>);

impl Premise {
    /// The score comes first.
    pub fn gauges(&self) -> Vec<Gauge> {
        let of_seats = [slots::SCORE, slots::HAND, slots::STASH].map(|it| (Type::Player, it));
        let of_teams = [slots::TEAM_SCORE, slots::TEAM_STASH].map(|it| (Type::Team, it));
        let has_teams = self.start.machine.setup().teams > 0;
        let all = of_teams.iter().chain(&of_seats).chain(&self.code.counters);
        let gauges = all.map(|&(owner, column)| Gauge { owner, column });
        gauges.filter(|it| has_teams || it.owner != Type::Team).collect()
    }

    /// The sites of all that can be probed.
    pub fn comparisons(&self) -> impl Iterator<Item = u32> {
        let compares =
            |op| matches!(op, Op::JumpIf { .. } | Op::JumpIfSmall { .. } | Op::JumpIfIs { .. });
        (0..).zip(&self.code.instructions).filter(move |it| compares(it.1.op)).map(|it| it.0)
    }
}

impl Imagined {
    #[inline]
    pub fn read(&self, gauge: Gauge, seat: usize) -> i64 {
        self.machine.count_of(gauge.owner, gauge.column, seat)
    }
}

impl Probes {
    /// `site` is one of the [comparisons](Premise::comparisons).
    pub fn set(&mut self, premise: &Premise, site: u32, is_on: bool) {
        let probed = self.0.get_or_insert_with(|| Box::new(Bytecode::clone(&premise.code)));
        let op = if is_on { Op::Probe } else { premise.code.instructions[site as usize].op };
        probed.instructions[site as usize].op = op;
    }

    #[inline]
    pub(super) fn code<'a>(&'a self, premise: &'a Premise) -> &'a Bytecode {
        self.0.as_deref().unwrap_or(&premise.code)
    }
}
