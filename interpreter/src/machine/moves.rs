//! Notes each move of cards, and works out what a seat saw of it.

use pip_analysis::{Card, Type};

use super::Machine;
use super::parts::{Moved, Overruling};
use super::sight::MOST_SHOWN;
use crate::bytecode::{Bytecode, Slot, slots};
use crate::sight::{Move, Spot};
use crate::value::{Small, Value};

impl Machine {
    /// From now on the machine returns after each move of cards.
    pub(crate) fn watch(&mut self) {
        (self.is_watched, self.notes_moves) = (true, true);
    }

    /// `count` cards have just been put on the top of `destination`, or at its bottom.
    #[inline(always)]
    pub(super) fn note_move(
        &mut self,
        source: Value,
        destination: Value,
        count: usize,
        onto_top: bool,
    ) {
        if self.notes_moves && count > 0 {
            self.note_cards_moved(source, destination, count, onto_top);
        }
    }

    #[inline(never)]
    fn note_cards_moved(
        &mut self,
        source: Value,
        destination: Value,
        count: usize,
        onto_top: bool,
    ) {
        let pile = self.heap.items(destination).smalls();
        let cards = if onto_top { &pile[pile.len() - count..] } else { &pile[..count] };
        if self.is_watched {
            let mut noted = std::mem::take(&mut self.moved.cards);
            noted.clear();
            noted.extend(cards.iter().take(MOST_SHOWN).map(|&it| (it, self.overruling(it))));
            self.moved = Moved { source, destination, count, cards: noted };
            self.steps.end_slice();
        }
        if !self.overrulings.is_empty() {
            cards
                .iter()
                .for_each(|&card| self.overrulings[usize::from(card)] = Overruling::default());
        }
    }

    /// Whether the machine has returned for a move to or from a pile on the table.
    pub(crate) fn has_moved(&self, code: &Bytecode) -> bool {
        let is_on_table = |pile| self.holding_slot(code, pile).is_some();
        let Moved { source, destination, count, .. } = self.moved;
        count > 0 && (is_on_table(source) || is_on_table(destination))
    }

    pub(crate) fn last_move(&self, code: &Bytecode, seat: Option<usize>) -> Option<Move> {
        let Moved { source, destination, count, .. } = self.moved;
        let face = |card| self.deck.face(Card(card)).clone();
        (count > 0).then(|| Move {
            from: self.spot(code, source),
            to: self.spot(code, destination),
            count,
            cards: self.seen_moving(code, seat).map(face).collect(),
        })
    }

    /// The cards of the latest move that `seat` could see, before it or after it.
    pub(super) fn seen_moving(
        &self,
        code: &Bytecode,
        seat: Option<usize>,
    ) -> impl Iterator<Item = Small> {
        let Moved { source, destination, count, ref cards } = self.moved;
        let holders =
            |pile: Value| self.area_piles(code).filter(move |it| it.2 == pile).map(|it| it.0);
        let is_open = |pile: Value| {
            let is_own_hand = seat.is_some_and(|seat| self.field(slots::HAND, seat - 1) == pile);
            is_own_hand || holders(pile).any(|area| area.face_up && area.spread_out)
        };
        let lies_on_top = self.heap.items(destination).smalls().last()
            == cards.first().map(|it| &it.0)
            && holders(destination).any(|area| area.face_up);
        let (was_open, is_seen_now) =
            (is_open(source), is_open(destination) || count == 1 && lies_on_top);
        let seen = cards.iter().filter(move |it| is_seen_now || self.sees(seat, it.1, was_open));
        seen.map(|it| it.0)
    }

    /// The slot that holds `pile` at its [`Self::spot`], if that is on the table.
    pub(super) fn holding_slot(&self, code: &Bytecode, pile: Value) -> Option<Slot> {
        let (seats, teams) = (self.setup.seats.len() as Slot, self.setup.teams as Slot);
        let among = |column: Slot, rows| (column..column + rows).find(|&it| self.slot(it) == pile);
        let area = self.area_piles(code).find(|it| it.2 == pile).map(|it| code.area_cards + it.1);
        area.or_else(|| among(slots::HAND, seats))
            .or_else(|| among(slots::STASH, seats))
            .or_else(|| among(slots::TEAM_STASH, teams))
    }

    pub(super) fn spot(&self, code: &Bytecode, pile: Value) -> Spot {
        let owner = |column, rows: usize| {
            (0..rows).find(|&row| self.field(column, row) == pile).map(|row| row + 1)
        };
        let has_many = code.areas.iter().any(|it| it.group.is_some() || it.owner.is_some());
        let area = self.areas(code).enumerate().find(|it| it.1.cards == pile);
        let area = area.map(|(index, area)| Spot::Area {
            label: area.name.into(),
            index: has_many.then_some(index),
            seat: area.owner(Type::Player),
        });
        area.or_else(|| owner(slots::HAND, self.setup.seats.len()).map(Spot::Hand))
            .or_else(|| owner(slots::STASH, self.setup.seats.len()).map(Spot::Stash))
            .or_else(|| owner(slots::TEAM_STASH, self.setup.teams).map(Spot::TeamStash))
            .unwrap_or(Spot::OffTable)
    }
}
