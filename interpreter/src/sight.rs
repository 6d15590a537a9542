//! What one seat may see of the table. No front end hides a card by itself.

use pip_analysis::Card;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sight {
    /// `None` for an onlooker, who sees no hand.
    pub seat: Option<usize>,
    /// The seat that was prompted last.
    pub turn: Option<usize>,
    pub players: Vec<PlayerSight>,
    pub teams: Vec<TeamSight>,
    pub areas: Vec<AreaSight>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PlayerSight {
    pub name: String,
    /// In decimal, for it may be of any size.
    pub score: String,
    pub hand: PileSight,
    pub stash_size: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TeamSight {
    pub seats: Vec<usize>,
    pub score: String,
    pub stash_size: usize,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AreaSight {
    pub label: String,
    pub face_up: bool,
    pub spread_out: bool,
    pub pile: PileSight,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PileSight {
    pub size: usize,
    /// Those that can be seen, from bottom to top: all, the top one or none.
    pub cards: Vec<Card>,
}

/// Cards that have just gone from one pile to another, as one seat saw it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Move {
    pub from: Spot,
    pub to: Spot,
    pub count: usize,
    /// Empty unless the seat could see them, before the move or after it.
    pub cards: Vec<Card>,
}

/// Where a pile is. Seats and teams count from 1.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Spot {
    Area(String),
    Hand(usize),
    Stash(usize),
    TeamStash(usize),
    /// A list that only a variable holds.
    OffTable,
}
