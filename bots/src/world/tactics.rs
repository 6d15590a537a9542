//! The kinds of change that may mend a world, and which of them have done so in this game.

use rustc_hash::FxHashMap;

use crate::dice::Dice;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Tactic {
    /// Each card that should be there, for the one that is there in its stead.
    Exchange,
    /// A card that should not be there, for any other.
    Evict,
    /// A card that is spoken of, out of a hand,
    EvictTopic,
    /// or into one.
    Bring,
    /// The same, with another place found for the card that makes room.
    BringAndShift,
    /// The same, in the place of a card that the seat has shown, which then came to it earlier.
    BringLate,
    /// All that are spoken of, as in a showdown or a meld.
    Gather,
    /// A card of a hand for any other.
    Replace,
    AnyTwo,
    /// Another roll, answer or order of something other than cards.
    VaryLast,
    VaryEarlier,
}

/// Each with how often it is taken to work before it has been tried.
const TACTICS: [(Tactic, f32); 11] = [
    (Tactic::Exchange, 0.9),
    (Tactic::Evict, 0.3),
    (Tactic::EvictTopic, 0.1),
    (Tactic::Bring, 0.3),
    (Tactic::BringAndShift, 0.1),
    (Tactic::BringLate, 0.1),
    (Tactic::Gather, 0.1),
    (Tactic::Replace, 0.15),
    (Tactic::AnyTwo, 0.03),
    (Tactic::VaryLast, 0.4),
    (Tactic::VaryEarlier, 0.1),
];

/// Where in the program the snag is, and whether no cards are missing, and none are extra.
type Situation = (u32, bool, bool);

#[derive(Default)]
pub(super) struct Tactics {
    /// For each tactic, its successes and its tries.
    records: FxHashMap<Situation, [(f32, f32); TACTICS.len()]>,
    latest: (Situation, usize),
    /// Those that have brought the world nearer since the last success, and will share the next.
    steps: Vec<(Situation, usize)>,
}

impl Tactic {
    /// Whether it follows a clue.
    pub(super) fn is_aimed(self) -> bool {
        !matches!(self, Self::Replace | Self::AnyTwo | Self::VaryLast | Self::VaryEarlier)
    }
}

impl Tactics {
    pub(super) fn pick(&mut self, situation: Situation, dice: &mut Dice) -> Tactic {
        let records = self.records.entry(situation).or_insert(TACTICS.map(|it| (it.1, 1.0)));
        let weights = records.map(|(successes, tries)| successes / tries + 0.02);
        let mut left = dice.fraction() as f32 * weights.iter().sum::<f32>();
        let is_reached = |weight: &f32| {
            left -= weight;
            left < 0.0
        };
        let index = weights.iter().position(is_reached).unwrap_or(0);
        let (successes, tries) = records[index];
        records[index] = (successes * 0.95, tries * 0.95 + 1.0);
        self.latest = (situation, index);
        TACTICS[index].0
    }

    pub(super) fn note_step(&mut self, is_nearer: bool) {
        if is_nearer {
            self.steps.drain(..self.steps.len().saturating_sub(3));
            self.steps.push(self.latest);
        }
    }

    pub(super) fn note_success(&mut self) {
        let credits = self.steps.drain(..).map(|step| (step, 0.5)).chain([(self.latest, 1.0)]);
        for ((situation, index), credit) in credits {
            self.records.entry(situation).and_modify(|records| records[index].0 += credit);
        }
    }
}
