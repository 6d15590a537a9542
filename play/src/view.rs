//! What one seat sees of the table, as front ends get it. A card is its code, such as `10H`.

use std::collections::BTreeMap;

use pip_analysis::Card;
use pip_interpreter::Game;
use pip_interpreter::sight::{self, PileSight};
use serde::{Serialize, Serializer};

use crate::MAX_SEED;

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct View {
    /// Null for an onlooker, who sees no hand.
    pub seat: Option<usize>,
    /// The seat that was prompted last.
    pub turn: Option<usize>,
    pub players: Vec<Player>,
    pub teams: Vec<Team>,
    pub areas: Vec<Area>,
    /// The move that has just led to this view.
    #[serde(rename = "move")]
    pub moved: Option<Move>,
    /// On a shared screen: for each card in an Area that all saw come from a hand, that seat.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub played_by: Option<BTreeMap<String, usize>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Player {
    pub name: String,
    pub score: Score,
    pub hand: Pile,
    pub stash: Stash,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Team {
    pub seats: Vec<usize>,
    pub score: Score,
    pub stash: Stash,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Area {
    pub label: String,
    pub face_up: bool,
    pub spread_out: bool,
    #[serde(flatten)]
    pub pile: Pile,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Pile {
    pub size: usize,
    /// Only those that may be seen, from bottom to top.
    #[serde(serialize_with = "codes")]
    #[cfg_attr(test, ts(as = "Vec<String>"))]
    pub cards: Vec<Card>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Stash {
    pub size: usize,
}

/// A number, or its digits if a JSON reader could not keep it exact.
#[derive(Debug, Clone, PartialEq, Eq)]
#[cfg_attr(test, derive(ts_rs::TS), ts(type = "number | string"))]
pub struct Score(pub String);

/// Cards that have just gone from one pile to another. Null is a list that only a variable holds.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Move {
    pub from: Option<Spot>,
    pub to: Option<Spot>,
    pub count: usize,
    /// Empty unless the seat could see them, before the move or after it.
    #[serde(serialize_with = "codes")]
    #[cfg_attr(test, ts(as = "Vec<String>"))]
    pub cards: Vec<Card>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub enum Spot {
    Area(String),
    Hand(usize),
    Stash(usize),
    TeamStash(usize),
}

impl View {
    /// What `seat` sees now, without any move.
    pub(crate) fn of(game: &Game, seat: Option<usize>) -> Self {
        let sight = game.sight(seat);
        let pile = |PileSight { size, cards }| Pile { size, cards };
        let players = sight.players.into_iter().map(|it| Player {
            name: it.name,
            score: Score(it.score),
            hand: pile(it.hand),
            stash: Stash { size: it.stash_size },
        });
        let teams = sight.teams.into_iter().map(|it| Team {
            seats: it.seats,
            score: Score(it.score),
            stash: Stash { size: it.stash_size },
        });
        let areas = sight.areas.into_iter().map(|it| Area {
            label: it.label,
            face_up: it.face_up,
            spread_out: it.spread_out,
            pile: pile(it.pile),
        });
        Self {
            seat,
            turn: sight.turn,
            players: players.collect(),
            teams: teams.collect(),
            areas: areas.collect(),
            moved: None,
            played_by: None,
        }
    }
}

impl Move {
    /// The move that the game has just made, as `seat` saw it.
    pub(crate) fn latest(game: &Game, seat: Option<usize>) -> Option<Self> {
        let spot = |spot| match spot {
            sight::Spot::Area(label) => Some(Spot::Area(label)),
            sight::Spot::Hand(seat) => Some(Spot::Hand(seat)),
            sight::Spot::Stash(seat) => Some(Spot::Stash(seat)),
            sight::Spot::TeamStash(team) => Some(Spot::TeamStash(team)),
            sight::Spot::OffTable => None,
        };
        let sight::Move { from, to, count, cards } = game.last_move(seat)?;
        Some(Self { from: spot(from), to: spot(to), count, cards })
    }
}

impl Serialize for Score {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.parse::<i64>() {
            Ok(score) if score.unsigned_abs() <= MAX_SEED => serializer.serialize_i64(score),
            _ => serializer.serialize_str(&self.0),
        }
    }
}

fn codes<S: Serializer>(cards: &[Card], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(cards.iter().map(|card| card.code()))
}
