//! The one table of built-in properties.

use crate::program::SymbolId;
use crate::{Item, Type};

/// What follows `->`. Types that share a property's name share its variant.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Property {
    Rank,
    Suit,
    LastPlayedBy,
    Name,
    Hand,
    Stash,
    Score,
    Team,
    Players,
    Cards,
    Size,
    First,
    Last,
    Value,
    Copy,
    IsHidden,
    Next,
    Previous,
    IsBot,
    Number,
    Row,
    Column,
    /// One that the game declares with `has`.
    Added(SymbolId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Assignable,
    ReadOnly,
    /// Read-only, and only with the extensions.
    Extension,
    /// The same, but a game may hide it with a property of its own.
    Yielding,
}

impl Access {
    pub(crate) fn needs_extensions(self) -> bool {
        matches!(self, Self::Extension | Self::Yielding)
    }
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Builtin {
    pub(crate) name: &'static str,
    pub(crate) property: Property,
    pub(crate) ty: Type,
    pub(crate) access: Access,
    pub(crate) help: &'static str,
}

type Row = (&'static str, Property, Type, Access, &'static str);

/// In the table, the type of a list's items.
const ITEM: Type = Type::Unknown;

#[rustfmt::skip]
fn rows(owner: Type) -> &'static [Row] {
    use {Access::*, Property as P};
    match owner {
        Type::Card => &[
            ("rank", P::Rank, Type::Rank, Assignable, "The card's rank."),
            ("suit", P::Suit, Type::Suit, Assignable, "The card's suit."),
            ("last_played_by", P::LastPlayedBy, Type::Player, Assignable,
                "Who last put the card down with `play`. It has no value until someone has."),
            ("copy", P::Copy, Type::Number, Yielding, "Which of the card's copies this is, from 1."),
            ("is_hidden", P::IsHidden, Type::Boolean, Yielding,
                "Whether `hide` is the last word on the card for some player."),
        ],
        Type::Player => &[
            ("name", P::Name, Type::String, Assignable, "What the player is called."),
            ("hand", P::Hand, Type::CARDS, Assignable,
                "The cards that the player holds, and can `play` from."),
            ("stash", P::Stash, Type::CARDS, Assignable,
                "A second pile of the player's own, for such things as tricks won."),
            ("score", P::Score, Type::Number, Assignable,
                "The player's points, 0 at first. If `main` ends, the highest score wins."),
            ("team", P::Team, Type::Team, ReadOnly,
                "The player's side. It has no value in a game without teams."),
            ("next", P::Next, Type::Player, Yielding,
                "The one after this player in `players` as it is now, going round."),
            ("previous", P::Previous, Type::Player, Yielding,
                "The one before this player in `players` as it is now, going round."),
            ("is_bot", P::IsBot, Type::Boolean, Yielding, "Whether a bot has this seat."),
        ],
        Type::Team => &[
            ("players", P::Players, Type::List(Item::Player), ReadOnly,
                "The team's members, in seat order."),
            ("stash", P::Stash, Type::CARDS, Assignable,
                "A pile that the team shares, for such things as tricks won."),
            ("score", P::Score, Type::Number, Assignable,
                "The team's points, 0 at first. If `main` ends, the highest score wins."),
        ],
        Type::Area => &[
            ("name", P::Name, Type::String, Assignable, "The label that players see."),
            ("cards", P::Cards, Type::CARDS, Assignable, "What lies there, from bottom to top."),
            ("size", P::Size, Type::Number, Yielding, "How many cards lie there."),
            ("first", P::First, Type::Card, Yielding, "Its bottom card. An empty Area has none."),
            ("last", P::Last, Type::Card, Yielding, "Its top card. An empty Area has none."),
            ("top", P::Last, Type::Card, Yielding, "Its top card. An empty Area has none."),
            ("bottom", P::First, Type::Card, Yielding, "Its bottom card. An empty Area has none."),
            ("number", P::Number, Type::Number, Yielding, "Its place in its group, from 1."),
            ("row", P::Row, Type::Number, Yielding, "Its row in its group, from 1."),
            ("column", P::Column, Type::Number, Yielding, "Its column in its group, from 1."),
        ],
        Type::List(_) => &[
            ("size", P::Size, Type::Number, ReadOnly, "How many items the list holds."),
            ("first", P::First, ITEM, ReadOnly,
                "The first item, the same as `bottom`. An empty list has none."),
            ("last", P::Last, ITEM, ReadOnly,
                "The last item, the same as `top`. An empty list has none."),
            ("top", P::Last, ITEM, ReadOnly,
                "The last item, which `deal` takes next. An empty list has none."),
            ("bottom", P::First, ITEM, ReadOnly,
                "The first item, where `deal` and `play` put a card. An empty list has none."),
        ],
        Type::Rank => &[
            ("value", P::Value, Type::Number, Extension, "The rank as a Number: 2 to 14, unless the game has its own `Ranks`."),
        ],
        Type::String => &[
            ("size", P::Size, Type::Number, Extension, "How many characters the text holds."),
        ],
        _ => &[],
    }
}

pub(crate) fn builtins(owner: Type) -> impl Iterator<Item = Builtin> {
    rows(owner).iter().map(move |&(name, property, ty, access, help)| {
        let ty = if ty == ITEM { owner.element() } else { ty };
        Builtin { name, property, ty, access, help }
    })
}

pub(crate) fn builtin(owner: Type, name: &str) -> Option<Builtin> {
    builtins(owner).find(|builtin| builtin.name == name)
}

/// Whether any type has a built-in property of this name.
pub(crate) fn is_builtin(name: &str) -> bool {
    let mut owners = Type::OWNERS.into_iter().chain([Type::CARDS, Type::Rank, Type::String]);
    owners.any(|owner| builtin(owner, name).is_some())
}
