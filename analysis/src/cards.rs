//! Ranks, suits and cards as bytes, and how they are written.

use std::fmt;

/// From 0 for Two to 12 for Ace.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Rank(pub u8);

/// From 0 to 3: Clubs, Hearts, Spades, Diamonds.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Suit(pub u8);

/// A card as it is printed, by its place in `standard`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Card(pub u8);

impl Rank {
    pub const COUNT: u8 = 13;
    pub const ACE: Self = Self(12);

    /// The rank that a number literal can stand for.
    pub(crate) fn from_digits(digits: &str) -> Option<Self> {
        digits.parse().ok().filter(|n| (2..=10).contains(n)).map(|n: u8| Self(n - 2))
    }

    pub(crate) fn from_code(code: &str) -> Option<Self> {
        (0..Self::COUNT).map(Self).find(|rank| rank.code() == code)
    }

    pub fn name(self) -> &'static str {
        [
            "Two", "Three", "Four", "Five", "Six", "Seven", "Eight", "Nine", "Ten", "Jack",
            "Queen", "King", "Ace",
        ][usize::from(self.0)]
    }

    pub(crate) fn code(self) -> &'static str {
        ["2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K", "A"][usize::from(self.0)]
    }

    /// `self..to`, which may count down.
    pub fn through(self, to: Self) -> impl Iterator<Item = Self> {
        let step = move |n| Self(if self.0 <= to.0 { self.0 + n } else { self.0 - n });
        (0..=self.0.abs_diff(to.0)).map(step)
    }
}

impl Suit {
    pub const COUNT: u8 = 4;

    pub(crate) fn from_code(code: &str) -> Option<Self> {
        (0..Self::COUNT).map(Self).find(|suit| suit.code() == code)
    }

    pub fn name(self) -> &'static str {
        ["Clubs", "Hearts", "Spades", "Diamonds"][usize::from(self.0)]
    }

    pub(crate) fn code(self) -> &'static str {
        &self.name()[..1]
    }

    pub fn symbol(self) -> char {
        ['♣', '♥', '♠', '♦'][usize::from(self.0)]
    }
}

impl Card {
    pub const COUNT: u8 = Rank::COUNT * Suit::COUNT;

    pub fn new(rank: Rank, suit: Suit) -> Self {
        Self(rank.0 * Suit::COUNT + suit.0)
    }

    pub fn rank(self) -> Rank {
        Rank(self.0 / Suit::COUNT)
    }

    pub fn suit(self) -> Suit {
        Suit(self.0 % Suit::COUNT)
    }

    /// The form for scripts: `10H`.
    pub fn code(self) -> String {
        [self.rank().code(), self.suit().code()].concat()
    }
}

/// The form for people: `10♥`.
impl fmt::Display for Card {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", self.rank().code(), self.suit().symbol())
    }
}
