//! What one seat may see of the table. No front end hides a card by itself.

use std::sync::Arc;

use pip_analysis::Face;
use pip_analysis::program::Group;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Sight {
    /// The seat that was prompted last.
    pub turn: Option<usize>,
    pub players: Vec<PlayerSight>,
    pub teams: Vec<TeamSight>,
    /// By declaration, then by owner, then by number.
    pub areas: Vec<AreaSight>,
    /// `None` in a game without labeled values.
    pub values: Option<Vec<LabeledValue>>,
    /// The cards that the seat has been shown, and that are in no pile on the table.
    pub shown: Vec<Arc<Face>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PlayerSight {
    pub name: String,
    /// In decimal, for it may be of any size.
    pub score: String,
    pub hand: PileSight,
    pub stash: PileSight,
    pub values: Vec<LabeledValue>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TeamSight {
    pub seats: Vec<usize>,
    pub score: String,
    pub stash: PileSight,
    pub values: Vec<LabeledValue>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct AreaSight {
    pub label: String,
    pub face_up: bool,
    pub spread_out: bool,
    pub pile: PileSight,
    pub seat: Option<usize>,
    pub team: Option<usize>,
    pub member: Option<Member>,
    pub values: Vec<LabeledValue>,
}

/// An Area's place in its group.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Member {
    /// The group's own.
    pub label: String,
    pub group: Group,
    /// From 1.
    pub number: u32,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PileSight {
    pub size: usize,
    /// Those that can be seen, from bottom to top.
    pub cards: Vec<Arc<Face>>,
    /// Each place from bottom to top, unless the way that the pile lies tells all. Of a huge pile,
    /// only the upper ones.
    pub places: Option<Vec<Place>>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Place {
    /// `None` if only its back can be seen.
    pub card: Option<Arc<Face>>,
    pub values: Vec<LabeledValue>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct LabeledValue {
    pub label: String,
    /// Empty for True, which shows as its label alone.
    pub text: String,
}

/// Cards that have just gone from one pile to another, as one seat saw it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Move {
    pub from: Spot,
    pub to: Spot,
    pub count: usize,
    /// Those that the seat could see, before the move or after it.
    pub cards: Vec<Arc<Face>>,
}

/// Where a pile is. Seats and teams count from 1.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Spot {
    Area {
        label: String,
        /// Its place among a view's Areas, from 0, in a game that has groups or owned Areas.
        index: Option<usize>,
        /// The seat whose own it is.
        seat: Option<usize>,
    },
    Hand(usize),
    Stash(usize),
    TeamStash(usize),
    /// A list that only a variable holds.
    OffTable,
}
