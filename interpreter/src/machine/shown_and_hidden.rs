//! `show` and `hide`, which overrule the way that cards lie.

use super::Machine;
use super::parts::Overruling;
use crate::value::{Small, Value};

impl Machine {
    /// `seats` has a bit for each.
    pub(super) fn overrule(&mut self, cards: Value, seats: u64, shows: bool) {
        self.overrulings.resize(self.deck.size(), Overruling::default());
        self.notes_moves = true;
        let cards = self.heap.items(cards).smalls();
        self.steps.charge_pass(cards.len());
        let (shown, hidden) = if shows { (seats, 0) } else { (0, seats) };
        for &card in cards {
            let word = &mut self.overrulings[usize::from(card)];
            *word = Overruling {
                shown: word.shown & !seats | shown,
                hidden: word.hidden & !seats | hidden,
            };
        }
    }

    #[inline(always)]
    pub(super) fn overruling(&self, card: Small) -> Overruling {
        self.overrulings.get(usize::from(card)).copied().unwrap_or_default()
    }

    /// `seat` counts from 0.
    #[inline(always)]
    pub(super) fn is_hidden_from(&self, card: Small, seat: usize) -> bool {
        self.overruling(card).hidden >> seat & 1 == 1
    }

    /// Whether `seat`, from 1, sees a card. An onlooker sees only what every seat does.
    pub(super) fn sees(&self, seat: Option<usize>, word: Overruling, lies_open: bool) -> bool {
        let eyes = seat.map_or(u64::MAX >> (64 - self.setup.seats.len()), |seat| 1 << (seat - 1));
        word.hidden & eyes == 0 && (lies_open || word.shown & eyes == eyes)
    }
}
