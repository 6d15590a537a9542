//! The cards, players and teams: how they start, and who wins.

use pip_analysis::Card;

use super::Machine;
use super::parts::Registers;
use crate::bytecode::{Party, slots};
use crate::value::Value;

impl Machine {
    pub(super) fn lay_table(&mut self) {
        let cards = || (0..Card::COUNT).map(Card);
        self.slots.clear();
        self.slots.extend(cards().map(|card| Value::from(card.rank().0)));
        self.slots.extend(cards().map(|card| Value::from(card.suit().0)));
        self.slots.resize(slots::FIXED as usize, Value::UNDEFINED);
        let (players, teams) = (self.setup.seats.len(), self.setup.teams);
        for seat in 0..players {
            let name = self.heap.new_text(&self.setup.seats[seat].name);
            let (hand, stash) = (self.heap.new_list(false), self.heap.new_list(false));
            let team = seat.checked_rem(teams).map_or(Value::UNDEFINED, Value::count);
            let columns = [slots::NAME, slots::HAND, slots::STASH, slots::SCORE, slots::TEAM];
            for (column, value) in columns.into_iter().zip([name, hand, stash, Value::ZERO, team]) {
                self.set_field(column, seat, value);
            }
        }
        for team in 0..teams {
            let members = self.heap.new_list_of(self.setup.members(team).map(|seat| seat as u8));
            let stash = self.heap.new_list(false);
            self.set_field(slots::TEAM_PLAYERS, team, members);
            self.set_field(slots::TEAM_STASH, team, stash);
            self.set_field(slots::TEAM_SCORE, team, Value::ZERO);
        }
        self.slots[slots::PLAYERS as usize] = self.heap.new_list_of(0..players as u8);
        self.slots[slots::TEAMS as usize] = self.heap.new_list_of(0..teams as u8);
        self.shuffle(self.slots[slots::TEAMS as usize]);
    }

    pub(super) fn seats_of(&self, registers: Registers, party: Party) -> u64 {
        match party {
            Party::Player(player) => 1 << self.get(&registers, player).as_count(),
            Party::Team(team) => self
                .setup
                .members(self.get(&registers, team).as_count())
                .map(|seat| 1 << seat)
                .sum(),
        }
    }

    pub(super) fn highest_scorers(&self) -> u64 {
        let score = |seat: usize| match seat.checked_rem(self.setup.teams) {
            Some(team) => self.field(slots::TEAM_SCORE, team),
            None => self.field(slots::SCORE, seat),
        };
        let seats = 0..self.setup.seats.len();
        let best =
            seats.clone().map(score).max_by(|&a, &b| self.compare(a, b)).unwrap_or(Value::ZERO);
        seats.filter(|&seat| self.compare(score(seat), best).is_eq()).map(|seat| 1 << seat).sum()
    }
}
