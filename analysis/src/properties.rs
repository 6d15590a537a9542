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
    /// One that the game declares with `has`.
    Added(SymbolId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Assignable,
    ReadOnly,
    /// Read-only, and only with the extensions.
    Extension,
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
            ("rank", P::Rank, Type::Rank, Assignable, "The card's rank, from 2 up to A."),
            ("suit", P::Suit, Type::Suit, Assignable, "The card's suit."),
            ("last_played_by", P::LastPlayedBy, Type::Player, Assignable,
                "Who last put the card down with `play`. It has no value until someone has."),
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
            ("value", P::Value, Type::Number, Extension, "The rank as a Number, from 2 to 14."),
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
