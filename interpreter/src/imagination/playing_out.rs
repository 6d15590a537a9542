//! An imagined game that runs on with fresh chance, and that nobody observes.

use super::{Imagined, Premise, Probes};
use crate::machine::{Stop, Wanted};

#[derive(Debug, Clone, Copy)]
pub enum Turn {
    /// The game waits for an answer.
    Prompt {
        seat: usize,
    },
    /// So many cards have been shuffled.
    Shuffled {
        cards: usize,
    },
    /// A probed comparison has been made, whose left side was `excess` above its right.
    Compared {
        site: u32,
        excess: i64,
        jumped: bool,
    },
    Busy,
    /// With a bit for each seat that has won.
    End {
        winners: u64,
    },
    Fault,
}

impl Imagined {
    /// From now on its chance comes from `seed`, and it is [played on](Self::play_on).
    #[inline]
    pub fn let_loose(&mut self, seed: u64) {
        self.machine.let_loose(seed);
    }

    /// Since it was let loose.
    pub fn has_used_chance(&self) -> bool {
        self.machine.has_used_chance()
    }

    #[inline]
    pub fn play_on(&mut self, premise: &Premise, probes: &Probes) -> Turn {
        if let Some(Wanted::Shuffle { list, of_cards }) = self.machine.wanted() {
            self.machine.shuffle_by_chance(list);
            let cards = self.machine.items(list).len();
            return if of_cards { Turn::Shuffled { cards } } else { Turn::Busy };
        }
        match self.machine.run(probes.code(premise)) {
            Ok(Stop::Prompt) => {
                Turn::Prompt { seat: self.asking.insert(self.machine.asking(&premise.code)).seat }
            }
            Ok(Stop::Probe) => {
                let site = self.site();
                match self.machine.pass_comparison(premise.code.instructions[site as usize].op) {
                    (Some(excess), jumped) => Turn::Compared { site, excess, jumped },
                    (None, _) => Turn::Busy,
                }
            }
            Ok(Stop::End { winners }) => Turn::End { winners },
            Err(_) if self.machine.wanted().is_none() => Turn::Fault,
            _ => Turn::Busy,
        }
    }
}
