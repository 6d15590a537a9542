//! What one seat sees of the table, as front ends get it. A card is its code, such as `10H`.

use std::collections::BTreeMap;
use std::sync::Arc;

use pip_analysis::Face;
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
    /// By declaration, then by owner, then by number.
    pub areas: Vec<Area>,
    /// Left out, here and below, in a game that has no labeled values.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub values: Option<Vec<LabeledValue>>,
    /// The cards that the seat has been shown, and that are in no pile on the table.
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "codes")]
    #[cfg_attr(test, ts(as = "Option<Vec<String>>", optional))]
    pub shown: Vec<Arc<Face>>,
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
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub values: Option<Vec<LabeledValue>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Team {
    pub seats: Vec<usize>,
    pub score: Score,
    pub stash: Stash,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub values: Option<Vec<LabeledValue>>,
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
    /// The seat whose own it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub seat: Option<usize>,
    /// The team whose own it is.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub team: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub group: Option<Member>,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub values: Option<Vec<LabeledValue>>,
}

/// An Area's place in its group, whose members follow each other row by row.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
pub struct Member {
    /// The group's own.
    pub label: String,
    pub columns: u32,
    pub rows: u32,
    /// Whether the group's empty members are not drawn.
    pub up_to: bool,
    /// From 1.
    pub number: u32,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Pile {
    pub size: usize,
    /// Only those that may be seen, from bottom to top.
    #[serde(serialize_with = "codes")]
    #[cfg_attr(test, ts(as = "Vec<String>"))]
    pub cards: Vec<Arc<Face>>,
    /// Each place from bottom to top, where `show`, `hide` or a labeled value makes a card unlike
    /// the rest. Of a huge pile, only the upper ones.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub places: Option<Vec<Place>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Place {
    /// Null if only its back can be seen.
    #[serde(serialize_with = "code")]
    #[cfg_attr(test, ts(as = "Option<String>"))]
    pub card: Option<Arc<Face>>,
    pub values: Vec<LabeledValue>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Stash {
    pub size: usize,
    /// Those that the seat has been shown.
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "codes")]
    #[cfg_attr(test, ts(as = "Option<Vec<String>>", optional))]
    pub cards: Vec<Arc<Face>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct LabeledValue {
    pub label: String,
    /// Empty for True, which shows as its label alone.
    pub text: String,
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
    /// Those that the seat could see, before the move or after it.
    #[serde(serialize_with = "codes")]
    #[cfg_attr(test, ts(as = "Vec<String>"))]
    pub cards: Vec<Arc<Face>>,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
#[serde(untagged, rename_all_fields = "camelCase")]
pub enum Spot {
    Area {
        /// Its label.
        area: String,
        /// Its place among a view's Areas, from 0, in a game that has groups or owned Areas.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        index: Option<usize>,
        /// The seat whose own it is.
        #[serde(skip_serializing_if = "Option::is_none")]
        #[cfg_attr(test, ts(optional))]
        seat: Option<usize>,
    },
    Hand {
        hand: usize,
    },
    Stash {
        stash: usize,
    },
    TeamStash {
        team_stash: usize,
    },
}

impl View {
    /// What `seat` sees now, without any move.
    pub fn of(game: &Game, seat: Option<usize>) -> Self {
        let sight = game.sight(seat);
        let has_labels = sight.values.is_some();
        let values = |values| has_labels.then(|| labeled(values));
        let stash = |PileSight { size, cards, .. }| Stash { size, cards };
        let players = sight.players.into_iter().map(|it| Player {
            name: it.name,
            score: Score(it.score),
            hand: pile(it.hand),
            stash: stash(it.stash),
            values: values(it.values),
        });
        let teams = sight.teams.into_iter().map(|it| Team {
            seats: it.seats,
            score: Score(it.score),
            stash: stash(it.stash),
            values: values(it.values),
        });
        let areas = sight.areas.into_iter().map(|it| Area {
            label: it.label,
            face_up: it.face_up,
            spread_out: it.spread_out,
            pile: pile(it.pile),
            seat: it.seat,
            team: it.team,
            group: it.member.map(member),
            values: values(it.values),
        });
        Self {
            seat,
            turn: sight.turn,
            players: players.collect(),
            teams: teams.collect(),
            areas: areas.collect(),
            values: sight.values.map(labeled),
            shown: sight.shown,
            moved: None,
            played_by: None,
        }
    }
}

fn pile(PileSight { size, cards, places }: PileSight) -> Pile {
    let place = |sight::Place { card, values }| Place { card, values: labeled(values) };
    Pile { size, cards, places: places.map(|places| places.into_iter().map(place).collect()) }
}

fn labeled(values: Vec<sight::LabeledValue>) -> Vec<LabeledValue> {
    values.into_iter().map(|it| LabeledValue { label: it.label, text: it.text }).collect()
}

fn member(sight::Member { label, group, number }: sight::Member) -> Member {
    Member { label, columns: group.columns, rows: group.rows, up_to: group.is_up_to, number }
}

impl Move {
    /// The move that the game has just made, as `seat` saw it.
    pub(crate) fn latest(game: &Game, seat: Option<usize>) -> Option<Self> {
        let sight::Move { from, to, count, cards } = game.last_move(seat)?;
        Some(Self { from: Spot::of(from), to: Spot::of(to), count, cards })
    }
}

impl Spot {
    pub(crate) fn of(spot: sight::Spot) -> Option<Self> {
        Some(match spot {
            sight::Spot::Area { label, index, seat } => Self::Area { area: label, index, seat },
            sight::Spot::Hand(hand) => Self::Hand { hand },
            sight::Spot::Stash(stash) => Self::Stash { stash },
            sight::Spot::TeamStash(team_stash) => Self::TeamStash { team_stash },
            sight::Spot::OffTable => return None,
        })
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

fn codes<S: Serializer>(cards: &[Arc<Face>], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_seq(cards.iter().map(|card| &card.code))
}

fn code<S: Serializer>(card: &Option<Arc<Face>>, serializer: S) -> Result<S::Ok, S::Error> {
    card.as_ref().map(|card| &card.code).serialize(serializer)
}
