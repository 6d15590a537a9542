//! Works out each seat's [`Sight`], and the moves that it sees.

use pip_analysis::{Card, Type};

use super::Machine;
use super::parts::Moved;
use crate::bytecode::{Bytecode, slots};
use crate::sight::{AreaSight, Move, PileSight, PlayerSight, Sight, Spot, TeamSight};
use crate::value::Value;

/// A view is drawn after every move, so it shows no more than the top of an absurdly large pile.
const MOST_SHOWN: usize = 1024;

impl Machine {
    /// From now on the machine returns after each move of cards.
    pub(crate) fn watch(&mut self) {
        self.is_watched = true;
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
        if self.is_watched && count > 0 {
            let pile = self.heap.items(destination).bytes();
            let cards = if onto_top { &pile[pile.len() - count..] } else { &pile[..count] };
            self.moved = Some(Moved {
                source,
                destination,
                count,
                cards: cards[..count.min(MOST_SHOWN)].into(),
            });
            self.steps.end_slice();
        }
    }

    /// Whether the machine has returned for a move to or from a pile on the table.
    pub(crate) fn has_moved(&self, code: &Bytecode) -> bool {
        let is_on_table = |pile| self.spot(code, pile) != Spot::OffTable;
        self.moved
            .as_ref()
            .is_some_and(|moved| is_on_table(moved.source) || is_on_table(moved.destination))
    }

    pub(crate) fn last_move(&self, code: &Bytecode, seat: Option<usize>) -> Option<Move> {
        let Moved { source, destination, count, ref cards } = *self.moved.as_ref()?;
        let is_open = |pile: Value| {
            let is_own_hand = seat.is_some_and(|seat| self.field(slots::HAND, seat - 1) == pile);
            is_own_hand
                || self
                    .areas(code)
                    .any(|(area, _, cards)| cards == pile && area.face_up && area.spread_out)
        };
        let lies_on_top = self.heap.items(destination).bytes().last() == cards.first()
            && self.areas(code).any(|(area, _, cards)| cards == destination && area.face_up);
        let is_seen = is_open(source) || is_open(destination) || count == 1 && lies_on_top;
        Some(Move {
            from: self.spot(code, source),
            to: self.spot(code, destination),
            count,
            cards: cards.iter().filter(|_| is_seen).map(|&card| Card(card)).collect(),
        })
    }

    pub(crate) fn sight(&self, code: &Bytecode, seat: Option<usize>, turn: Option<usize>) -> Sight {
        let size = |column, row| self.heap.items(self.field(column, row)).len();
        let player = |row: usize| PlayerSight {
            name: self.text(self.field(slots::NAME, row)).into(),
            score: self.show(self.field(slots::SCORE, row), Type::Number),
            hand: self.pile_sight(
                self.field(slots::HAND, row),
                if seat == Some(row + 1) { MOST_SHOWN } else { 0 },
            ),
            stash_size: size(slots::STASH, row),
        };
        let team = |(row, seats)| TeamSight {
            seats,
            score: self.show(self.field(slots::TEAM_SCORE, row), Type::Number),
            stash_size: size(slots::TEAM_STASH, row),
        };
        let area = |(area, label, cards): (&crate::bytecode::Area, &str, Value)| {
            let shown = if area.spread_out { MOST_SHOWN } else { 1 } * usize::from(area.face_up);
            AreaSight {
                label: label.into(),
                face_up: area.face_up,
                spread_out: area.spread_out,
                pile: self.pile_sight(cards, shown),
            }
        };
        Sight {
            seat,
            turn,
            players: (0..self.setup.seats.len()).map(player).collect(),
            teams: self.setup.team_seats().into_iter().enumerate().map(team).collect(),
            areas: self.areas(code).map(area).collect(),
        }
    }

    fn pile_sight(&self, pile: Value, shown: usize) -> PileSight {
        let cards = self.heap.items(pile).bytes();
        PileSight {
            size: cards.len(),
            cards: cards[cards.len().saturating_sub(shown)..]
                .iter()
                .map(|&card| Card(card))
                .collect(),
        }
    }

    /// Each Area with its label and its cards. There are none until the set-up has made them.
    fn areas<'a>(
        &'a self,
        code: &'a Bytecode,
    ) -> impl Iterator<Item = (&'a crate::bytecode::Area, &'a str, Value)> {
        let value =
            |slot: u32| self.slots.get(slot as usize).copied().filter(|&it| it != Value::UNDEFINED);
        code.areas
            .iter()
            .filter_map(move |area| Some((area, self.text(value(area.label)?), value(area.cards)?)))
    }

    fn spot(&self, code: &Bytecode, pile: Value) -> Spot {
        let owner = |column, rows: usize| {
            (0..rows).find(|&row| self.field(column, row) == pile).map(|row| row + 1)
        };
        let area =
            self.areas(code).find(|area| area.2 == pile).map(|area| Spot::Area(area.1.into()));
        area.or_else(|| owner(slots::HAND, self.setup.seats.len()).map(Spot::Hand))
            .or_else(|| owner(slots::STASH, self.setup.seats.len()).map(Spot::Stash))
            .or_else(|| owner(slots::TEAM_STASH, self.setup.teams).map(Spot::TeamStash))
            .unwrap_or(Spot::OffTable)
    }
}
