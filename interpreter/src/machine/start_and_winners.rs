//! The cards, players and teams: how they start, and who wins.

use super::Machine;
use super::parts::Registers;
use crate::bytecode::{Party, slots};
use crate::failure::{Failure, Result};
use crate::value::{Small, Value};

impl Machine {
    pub(super) fn lay_table(&mut self) {
        self.slots.clear();
        self.slots.extend_from_slice(&self.card_sets.first_slots);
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
            let members = self.heap.new_list_of(self.setup.members(team).map(|seat| seat as Small));
            let stash = self.heap.new_list(false);
            self.set_field(slots::TEAM_PLAYERS, team, members);
            self.set_field(slots::TEAM_STASH, team, stash);
            self.set_field(slots::TEAM_SCORE, team, Value::ZERO);
        }
        self.slots[slots::PLAYERS as usize] = self.heap.new_list_of(0..players as Small);
        self.slots[slots::TEAMS as usize] = self.heap.new_list_of(0..teams as Small);
        self.shuffle(self.slots[slots::TEAMS as usize], false);
    }

    pub(super) fn seats_of(&self, registers: Registers, party: Party) -> u64 {
        let of_team = |team: usize| self.setup.members(team).map(|seat| 1 << seat).sum::<u64>();
        let each = |list| self.heap.items(self.get(&registers, list)).smalls().iter();
        match party {
            Party::Player(player) => 1 << self.get(&registers, player).as_count(),
            Party::Team(team) => of_team(self.get(&registers, team).as_count()),
            Party::Players(list) => each(list).fold(0, |seats, seat| seats | 1 << seat),
            Party::Teams(list) => each(list).fold(0, |seats, &team| seats | of_team(team.into())),
        }
    }

    /// The player after this one in `players`, or else the one before.
    pub(super) fn neighbour(&self, player: Value, is_next: bool) -> Result<Value> {
        let players = self.heap.items(self.slots[slots::PLAYERS as usize]).smalls();
        let place =
            players.iter().position(|&it| it == player.as_item()).ok_or(Failure::NotAtTable)?;
        let step = if is_next { 1 } else { players.len() - 1 };
        Ok(players[(place + step) % players.len()].into())
    }

    pub(super) fn best_scorers(&self, lowest_wins: bool) -> u64 {
        let score = |seat: usize| match seat.checked_rem(self.setup.teams) {
            Some(team) => self.field(slots::TEAM_SCORE, team),
            None => self.field(slots::SCORE, seat),
        };
        let seats = 0..self.setup.seats.len();
        let best = seats
            .clone()
            .map(score)
            .max_by(|&a, &b| if lowest_wins { self.compare(b, a) } else { self.compare(a, b) })
            .unwrap_or(Value::ZERO);
        seats.filter(|&seat| self.compare(score(seat), best).is_eq()).map(|seat| 1 << seat).sum()
    }
}
