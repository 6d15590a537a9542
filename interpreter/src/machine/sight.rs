//! Works out each seat's [`Sight`] of the table.

use pip_analysis::{Card, Type};

use super::Machine;
use super::areas::Laid;
use crate::bytecode::{Areas, Bytecode, Label, slots};
use crate::sight::{AreaSight, Member, PileSight, Place, PlayerSight, Sight, TeamSight};
use crate::value::{Small, Value};

/// A view is drawn after every move, so it shows no more than the top of an absurdly large pile.
pub(super) const MOST_SHOWN: usize = 1024;

/// How many cards from the top of a pile lie face up, and how many can be seen from behind.
#[derive(Clone, Copy)]
pub(super) struct Lie {
    pub(super) faces: usize,
    pub(super) backs: usize,
}

impl Lie {
    pub(super) const STASH: Self = Self { faces: 0, backs: 1 };

    pub(super) fn hand(is_own: bool) -> Self {
        Self { faces: if is_own { MOST_SHOWN } else { 0 }, backs: MOST_SHOWN }
    }

    pub(super) fn area(declared: &Areas) -> Self {
        let backs = if declared.spread_out { MOST_SHOWN } else { 1 };
        Self { faces: backs * usize::from(declared.face_up), backs }
    }
}

impl Machine {
    pub(crate) fn sight(&self, code: &Bytecode, seat: Option<usize>, turn: Option<usize>) -> Sight {
        let stash = |column, row| self.pile_sight(code, seat, self.field(column, row), Lie::STASH);
        let player = |row: usize| {
            let is_own = seat == Some(row + 1);
            let lie = Lie::hand(is_own);
            PlayerSight {
                name: self.text(self.field(slots::NAME, row)).into(),
                score: self.show(self.field(slots::SCORE, row), Type::Number),
                hand: self.pile_sight(code, seat, self.field(slots::HAND, row), lie),
                stash: stash(slots::STASH, row),
                values: self
                    .labeled_values(code, Some((Type::Player, row)), |it| is_own || !it.face_down),
            }
        };
        let team = |(row, seats): (usize, Vec<usize>)| {
            let is_own = seat.is_some_and(|seat| seats.contains(&seat));
            TeamSight {
                seats,
                score: self.show(self.field(slots::TEAM_SCORE, row), Type::Number),
                stash: stash(slots::TEAM_STASH, row),
                values: self
                    .labeled_values(code, Some((Type::Team, row)), |it| is_own || !it.face_down),
            }
        };
        Sight {
            turn,
            players: (0..self.setup.seats.len()).map(player).collect(),
            teams: self.setup.team_seats().into_iter().enumerate().map(team).collect(),
            areas: self.areas(code).map(|area| self.area_sight(code, seat, area)).collect(),
            values: (!code.labels.is_empty()).then(|| self.labeled_values(code, None, |_| true)),
            shown: self
                .shown_off_table(code, seat)
                .map(|it| self.deck.face(Card(it)).clone())
                .collect(),
        }
    }

    fn area_sight(&self, code: &Bytecode, seat: Option<usize>, area: Laid) -> AreaSight {
        let declared = area.declared;
        let lie = Lie::area(declared);
        let member = |group| Member { label: declared.label.clone(), group, number: area.number() };
        AreaSight {
            label: area.name.into(),
            face_up: declared.face_up,
            spread_out: declared.spread_out,
            pile: self.pile_sight(code, seat, area.cards, lie),
            seat: area.owner(Type::Player),
            team: area.owner(Type::Team),
            member: declared.group.map(member),
            values: self.labeled_values(code, Some((Type::Area, area.row as usize)), |_| true),
        }
    }

    fn pile_sight(&self, code: &Bytecode, seat: Option<usize>, pile: Value, lie: Lie) -> PileSight {
        let all = self.heap.items(pile).smalls();
        let has_marks = code.labels.iter().any(|it| it.owner == Some(Type::Card));
        let looked_at =
            if has_marks || !self.overrulings.is_empty() { MOST_SHOWN } else { lie.faces };
        let upper = &all[all.len().saturating_sub(looked_at)..];
        let mut is_plain = true;
        let place = |(place, &card): (usize, &Small)| {
            let depth = upper.len() - place;
            let is_seen = self.sees(seat, self.overruling(card), depth <= lie.faces);
            let shows = |label: &Label| is_seen || label.face_up && depth <= lie.backs;
            let values = self.labeled_values(code, Some((Type::Card, card.into())), shows);
            is_plain &= is_seen == (depth <= lie.faces) && values.is_empty();
            Place { card: is_seen.then(|| self.deck.face(Card(card)).clone()), values }
        };
        let places: Vec<Place> = upper.iter().enumerate().map(place).collect();
        PileSight {
            size: all.len(),
            cards: places.iter().filter_map(|place| place.card.clone()).collect(),
            places: (!is_plain).then_some(places),
        }
    }

    /// In the order of `standard`, which tells nothing of where they are.
    pub(super) fn shown_off_table(
        &self,
        code: &Bytecode,
        seat: Option<usize>,
    ) -> impl Iterator<Item = Small> {
        let mut is_wanted: Vec<bool> =
            self.overrulings.iter().map(|&it| self.sees(seat, it, false)).collect();
        if is_wanted.contains(&true) {
            let of = |column, rows: usize| (0..rows).map(move |row| self.field(column, row));
            let seats = self.setup.seats.len();
            let held = of(slots::HAND, seats)
                .chain(of(slots::STASH, seats))
                .chain(of(slots::TEAM_STASH, self.setup.teams));
            for pile in held.chain(self.areas(code).map(|area| area.cards)) {
                self.heap
                    .items(pile)
                    .smalls()
                    .iter()
                    .for_each(|&card| is_wanted[usize::from(card)] = false);
            }
        }
        (0..).zip(is_wanted).filter(|it| it.1).map(|it| it.0)
    }
}
