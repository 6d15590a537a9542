//! The types of values.

use std::fmt;

use pip_syntax::SyntaxKind;

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Type {
    Number,
    Boolean,
    String,
    Rank,
    Suit,
    Card,
    Player,
    Team,
    Area,
    List(Item),
    /// The type of what is already in error. It fits anywhere.
    Unknown,
}

/// What a list can hold.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Item {
    Number,
    String,
    Rank,
    Suit,
    Card,
    Player,
    Team,
    Area,
}

impl Type {
    pub const CARDS: Self = Self::List(Item::Card);
    pub const AREAS: Self = Self::List(Item::Area);
    pub const PLAYERS: Self = Self::List(Item::Player);

    /// The types that a game can add properties to.
    pub(crate) const OWNERS: [Self; 4] = [Self::Player, Self::Team, Self::Card, Self::Area];

    pub(crate) fn from_keyword(keyword: SyntaxKind) -> Self {
        match keyword {
            SyntaxKind::NumberKw => Self::Number,
            SyntaxKind::BooleanKw => Self::Boolean,
            SyntaxKind::StringKw => Self::String,
            SyntaxKind::RankKw => Self::Rank,
            SyntaxKind::SuitKw => Self::Suit,
            SyntaxKind::CardKw => Self::Card,
            SyntaxKind::PlayerKw => Self::Player,
            SyntaxKind::TeamKw => Self::Team,
            SyntaxKind::AreaKw => Self::Area,
            SyntaxKind::DeckKw | SyntaxKind::CardListKw => Self::CARDS,
            SyntaxKind::RankListKw => Self::List(Item::Rank),
            SyntaxKind::SuitListKw => Self::List(Item::Suit),
            SyntaxKind::PlayerListKw => Self::List(Item::Player),
            SyntaxKind::TeamListKw => Self::List(Item::Team),
            SyntaxKind::NumberListKw => Self::List(Item::Number),
            SyntaxKind::StringListKw => Self::List(Item::String),
            SyntaxKind::AreaListKw => Self::List(Item::Area),
            _ => Self::Unknown,
        }
    }

    pub fn is_list(self) -> bool {
        matches!(self, Self::List(_))
    }

    /// Objects and lists: what can be undefined.
    pub fn is_reference(self) -> bool {
        matches!(self, Self::Card | Self::Player | Self::Team | Self::Area | Self::List(_))
    }

    /// The type of a list's items; for any other type, that type.
    pub fn element(self) -> Self {
        if let Self::List(item) = self { item.ty() } else { self }
    }

    /// The type of a list of these, if there is one.
    pub fn list(self) -> Option<Self> {
        Some(Self::List(match self {
            Self::Number => Item::Number,
            Self::String => Item::String,
            Self::Rank => Item::Rank,
            Self::Suit => Item::Suit,
            Self::Card => Item::Card,
            Self::Player => Item::Player,
            Self::Team => Item::Team,
            Self::Area => Item::Area,
            _ => return None,
        }))
    }

    pub(crate) fn fits(self, wanted: Self) -> bool {
        self == wanted || self == Self::Unknown || wanted == Self::Unknown
    }

    /// Whether standard Pip can put it in a text. With the extensions, anything can be.
    pub(crate) fn has_text(self) -> bool {
        !matches!(self, Self::Area | Self::List(_))
    }

    /// "a Number", "an Area".
    pub(crate) fn with_article(self) -> String {
        format!("{} {self}", if self.element() == Self::Area { "an" } else { "a" })
    }
}

impl Item {
    pub fn ty(self) -> Type {
        match self {
            Self::Number => Type::Number,
            Self::String => Type::String,
            Self::Rank => Type::Rank,
            Self::Suit => Type::Suit,
            Self::Card => Type::Card,
            Self::Player => Type::Player,
            Self::Team => Type::Team,
            Self::Area => Type::Area,
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::List(item) => write!(f, "{item:?}List"),
            Self::Unknown => f.write_str("?"),
            named => write!(f, "{named:?}"),
        }
    }
}
