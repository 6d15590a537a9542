//! The Areas of a table: their names, their groups and their places.

use pip_analysis::Type;

use super::Machine;
use crate::bytecode::{Areas, Bytecode, Query};
use crate::value::{Small, Value};

/// One Area that is on this table.
#[derive(Clone, Copy)]
pub(super) struct Laid<'a> {
    pub(super) declared: &'a Areas,
    pub(super) row: u32,
    pub(super) name: &'a str,
    pub(super) cards: Value,
}

impl Laid<'_> {
    /// The seat or the team that has it, from 1, if its owner is of this type.
    pub(super) fn owner(&self, ty: Type) -> Option<usize> {
        let Areas { owner, first, members, .. } = *self.declared;
        (owner == Some(ty)).then(|| ((self.row - first) / members) as usize + 1)
    }

    pub(super) fn number(&self) -> u32 {
        (self.row - self.declared.first) % self.declared.members + 1
    }
}

impl Machine {
    /// The rows of a declaration, without those of seats and teams that this table lacks.
    fn rows_of(&self, areas: &Areas) -> std::ops::Range<u32> {
        let owners = match areas.owner {
            Some(Type::Team) => self.setup.teams,
            Some(_) => self.setup.seats.len(),
            None => 1,
        };
        areas.first..areas.first + areas.members * owners as u32
    }

    /// Each Area's declaration, row and cards. There are none until the set-up has made them.
    #[inline(always)]
    pub(super) fn area_piles<'a>(
        &'a self,
        code: &'a Bytecode,
    ) -> impl Iterator<Item = (&'a Areas, u32, Value)> {
        let piles = code.areas.iter().flat_map(move |declared| {
            self.rows_of(declared).map(move |row| (declared, row, self.slot(code.area_cards + row)))
        });
        piles.filter(|it| it.2 != Value::UNDEFINED)
    }

    pub(super) fn areas<'a>(&'a self, code: &'a Bytecode) -> impl Iterator<Item = Laid<'a>> {
        self.area_piles(code).filter_map(move |(declared, row, cards)| {
            let name =
                Some(self.slot(code.area_names + row)).filter(|&it| it != Value::UNDEFINED)?;
            Some(Laid { declared, row, name: self.text(name), cards })
        })
    }

    /// Its place among [`Self::areas`], from 0.
    pub(super) fn area_index(&self, code: &Bytecode, row: u32) -> usize {
        let earlier = code.areas.iter().take_while(|it| it.first <= row).map(|it| self.rows_of(it));
        earlier.map(|rows| (rows.end.min(row) - rows.start) as usize).sum()
    }

    pub(super) fn name_areas(&mut self, areas: &Areas) {
        for member in 0..areas.members {
            let name = match areas.group {
                Some(_) => self.heap.new_text(&format!("{} {}", areas.label, member + 1)),
                None => self.heap.new_text(&areas.label),
            };
            for row in
                (areas.first + member..areas.first + areas.rows).step_by(areas.members as usize)
            {
                self.set_field(self.area_names, row as usize, name);
            }
        }
    }

    pub(super) fn group(&mut self, areas: &Areas, owner: Value) -> Value {
        let first = areas.first + areas.members * owner.as_count() as u32;
        self.list_of_areas(first..first + areas.members)
    }

    pub(super) fn owners(&mut self, code: &Bytecode, owner: Type) -> Value {
        let count = match owner {
            Type::Player => self.setup.seats.len(),
            Type::Team => self.setup.teams,
            Type::Card => self.deck.size(),
            _ => return self.list_of_areas(self.areas(code).map(|it| it.row).collect::<Vec<_>>()),
        };
        self.heap.new_list_of(0..count as Small)
    }

    fn list_of_areas(&mut self, rows: impl IntoIterator<Item = u32>) -> Value {
        let list = self.heap.new_list(true);
        self.heap.grow(list, |list| {
            rows.into_iter().for_each(|row| list.push(Value::count(row as usize)))
        });
        list
    }
}

/// An Area's `number`, `row` or `column`.
pub(super) fn place_in_group(code: &Bytecode, area: Value, query: Query) -> Value {
    let row = area.as_small().unwrap_or(0) as u32;
    let member =
        code.areas_at(row).and_then(|it| Some(((row - it.first) % it.members, it.group?.columns)));
    let (before, columns) = member.unwrap_or((0, 1));
    let place = match query {
        Query::AreaRow => before / columns,
        Query::AreaColumn => before % columns,
        _ => before,
    };
    Value::count(place as usize + 1)
}
