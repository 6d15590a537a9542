//! What is printed on a card, and so on each of its copies.

use std::fmt;

use super::{Card, Colour, Deck, Rank, STANDARD_RANKS, STANDARD_SUITS, Suit};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Face {
    pub rank: Rank,
    pub suit: Suit,
    /// The first of the copies, which lie together.
    pub first: Card,
    pub copies: u16,
    /// The form for scripts: `10H` if the standard deck has the card too, and else `name`.
    pub code: String,
    /// As it reads: `Ten of Hearts`, `Red 7`.
    pub name: String,
    /// What stands in its corner: `10`, `Q`, `Miss a Turn`.
    pub index: String,
    /// `None` if its suit is.
    pub suit_name: Option<String>,
    pub colour: Colour,
    pub mark: Option<String>,
    pub saying: Option<String>,
}

impl Face {
    pub(super) fn new(
        deck: &Deck,
        (rank, suit): (Rank, Suit),
        first: Card,
        copies: u16,
        saying: Option<String>,
    ) -> Self {
        let (word, info) = (&deck.rank(rank).word, deck.suit(suit));
        let name = deck.reading(rank, suit).concat();
        let is_standard = STANDARD_RANKS.iter().any(|it| it.0 == word)
            && STANDARD_SUITS.iter().any(|it| it.0 == info.word);
        Self {
            rank,
            suit,
            first,
            copies,
            code: if is_standard { [&**word, &info.word].concat() } else { name.clone() },
            name,
            index: word.replace('_', " "),
            suit_name: (suit != deck.no_suit()).then(|| info.name.clone()),
            colour: info.colour,
            mark: info.mark.clone(),
            saying,
        }
    }
}

/// The short form for people: `10♥`, `Red 7`.
impl fmt::Display for Face {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.mark {
            Some(mark) if self.code != self.name && !mark.is_empty() => {
                write!(f, "{}{mark}", self.index)
            }
            _ => f.write_str(&self.name),
        }
    }
}
