//! A game's title, and the tables that it can be played at.

use crate::Type;

pub const MAX_PLAYERS: usize = 64;

#[derive(Debug, Clone, Default)]
pub struct Heading {
    pub title: String,
    /// By rising number of players, then of teams. Empty if the heading is in error.
    pub tables: Vec<Table>,
    /// The counts as written: "2 to 4 players", "2 teams of 2".
    pub requires: String,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Table {
    /// In all.
    pub players: usize,
    /// 0 in a game without teams.
    pub teams: usize,
}

impl Table {
    /// How many teams there are, or else seats.
    pub fn sides(self) -> usize {
        if self.teams == 0 { self.players } else { self.teams }
    }
}

impl Heading {
    /// How many Players or Teams the largest table has. What has no owner is there once.
    pub fn most_owners(&self, owner: Option<Type>) -> usize {
        let count = |table: &Table| match owner {
            Some(Type::Team) => table.teams,
            Some(_) => table.players,
            None => 1,
        };
        self.tables.iter().map(count).max().unwrap_or(1)
    }
}
