//! A game's ranks, suits and cards, and how they read.

mod colours;
mod faces;

use std::sync::{Arc, LazyLock};

pub use colours::Colour;
pub use faces::Face;

/// By its place among the game's ranks, from the lowest.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Rank(pub u8);

/// By its place among the game's suits. `None` comes after them.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Suit(pub u8);

/// One copy of a card, by its place in `standard`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Card(pub u16);

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct RankInfo {
    /// As it is written: `7`, `Q`, `Miss_a_Turn`.
    pub word: String,
    /// As it reads: `Seven`, `Queen`, `Miss a Turn`.
    pub name: String,
    pub value: i64,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct SuitInfo {
    pub word: String,
    pub name: String,
    pub colour: Colour,
    pub mark: Option<String>,
    /// Whether its name is a colour, which goes before a card's rank.
    is_colour: bool,
}

#[derive(Debug, Clone)]
pub struct Deck {
    ranks: Vec<RankInfo>,
    /// With `None` last.
    suits: Vec<SuitInfo>,
    /// Each different card, rank by rank and then suit by suit.
    faces: Vec<Arc<Face>>,
    /// For each copy, the place of its face.
    face_of: Vec<u16>,
    /// For each rank and suit, the place of its face.
    face_at: Vec<Option<u16>>,
    /// Whether a `Ranks` line gave the ranks.
    pub(crate) has_own_ranks: bool,
}

/// How many copies of a card the deck holds, and what is printed on them.
pub(crate) type Printing = (u16, Option<String>);

const STANDARD_RANKS: [(&str, &str); 13] = [
    ("2", "Two"),
    ("3", "Three"),
    ("4", "Four"),
    ("5", "Five"),
    ("6", "Six"),
    ("7", "Seven"),
    ("8", "Eight"),
    ("9", "Nine"),
    ("10", "Ten"),
    ("J", "Jack"),
    ("Q", "Queen"),
    ("K", "King"),
    ("A", "Ace"),
];

const STANDARD_SUITS: [(&str, &str, &str, Colour); 4] = [
    ("C", "Clubs", "♣", Colour::BLACK),
    ("H", "Hearts", "♥", Colour::RED),
    ("S", "Spades", "♠", Colour::BLACK),
    ("D", "Diamonds", "♦", Colour::RED),
];

impl Rank {
    /// `self..to`, which may count down.
    pub fn through(self, to: Self) -> impl Iterator<Item = Self> {
        let step = move |n| Self(if self.0 <= to.0 { self.0 + n } else { self.0 - n });
        (0..=self.0.abs_diff(to.0)).map(step)
    }
}

impl RankInfo {
    /// A rank of a `Ranks` line, which comes after `before`. A number has no leading zeros.
    pub(crate) fn own(word: &str, before: Option<&Self>) -> Self {
        let letter = STANDARD_RANKS[9..].iter().find(|rank| rank.0 == word);
        let value = word.parse().unwrap_or(before.map_or(1, |it| it.value + 1));
        Self { word: word.into(), name: letter.map_or(word, |it| it.1).replace('_', " "), value }
    }
}

impl SuitInfo {
    /// The suit at this `place` of a `Suits` line.
    pub(crate) fn new(word: &str, place: usize) -> Self {
        let (name, mark, colour) = match STANDARD_SUITS.into_iter().find(|suit| suit.0 == word) {
            Some((_, name, mark, colour)) => (name, Some(mark.into()), colour),
            None => (word, None, Colour::named(word).unwrap_or(Colour::from_palette(place))),
        };
        Self {
            word: word.into(),
            name: name.replace('_', " "),
            colour,
            mark,
            is_colour: Colour::named(word).is_some(),
        }
    }
}

impl Deck {
    pub fn standard() -> &'static Arc<Self> {
        static STANDARD: LazyLock<Arc<Deck>> =
            LazyLock::new(|| Deck::without_cards(None, None).with_one_of_each().into());
        &STANDARD
    }

    /// What is not given is the standard deck's.
    pub(crate) fn without_cards(
        ranks: Option<Vec<RankInfo>>,
        suits: Option<Vec<SuitInfo>>,
    ) -> Self {
        let rank = |(value, (word, name)): (i64, (&str, &str))| RankInfo {
            word: word.into(),
            name: name.into(),
            value,
        };
        let has_own_ranks = ranks.is_some();
        let ranks = ranks.unwrap_or_else(|| (2..).zip(STANDARD_RANKS).map(rank).collect());
        let mut suits =
            suits.unwrap_or_else(|| STANDARD_SUITS.map(|suit| SuitInfo::new(suit.0, 0)).into());
        suits.push(SuitInfo { colour: Colour::GREY, ..SuitInfo::new("None", 0) });
        let face_at = vec![None; ranks.len() * suits.len()];
        Self { ranks, suits, faces: Vec::new(), face_of: Vec::new(), face_at, has_own_ranks }
    }

    pub(crate) fn with_one_of_each(self) -> Self {
        let none = self.no_suit();
        self.with_cards(|_, suit| ((suit != none).into(), None))
    }

    pub(crate) fn with_cards(mut self, printing: impl Fn(Rank, Suit) -> Printing) -> Self {
        let (ranks, suits) = (self.ranks.len() as u8, self.suits.len() as u8);
        for (rank, suit) in (0..ranks).flat_map(|r| (0..suits).map(move |s| (Rank(r), Suit(s)))) {
            let (copies @ 1.., saying) = printing(rank, suit) else { continue };
            let (place, first) = (self.faces.len() as u16, Card(self.face_of.len() as u16));
            self.faces.push(Face::new(&self, (rank, suit), first, copies, saying).into());
            self.face_of.extend(std::iter::repeat_n(place, copies.into()));
            self.face_at[usize::from(rank.0) * usize::from(suits) + usize::from(suit.0)] =
                Some(place);
        }
        self
    }

    /// Whether it is the usual 52 cards, which look and read as they always do.
    pub fn is_standard(&self) -> bool {
        std::ptr::eq(self, &**Self::standard())
    }

    pub fn size(&self) -> usize {
        self.face_of.len()
    }

    pub fn has_copies(&self) -> bool {
        self.faces.len() < self.face_of.len()
    }

    pub fn ranks(&self) -> &[RankInfo] {
        &self.ranks
    }

    /// Without `None`.
    pub fn suits(&self) -> &[SuitInfo] {
        &self.suits[..self.suits.len() - 1]
    }

    /// The suit `None`.
    pub fn no_suit(&self) -> Suit {
        Suit(self.suits().len() as u8)
    }

    pub fn rank(&self, rank: Rank) -> &RankInfo {
        &self.ranks[usize::from(rank.0)]
    }

    pub fn suit(&self, suit: Suit) -> &SuitInfo {
        &self.suits[usize::from(suit.0)]
    }

    pub fn faces(&self) -> &[Arc<Face>] {
        &self.faces
    }

    /// The place in [`Self::faces`] of each copy's face.
    pub fn face_places(&self) -> &[u16] {
        &self.face_of
    }

    pub fn face(&self, card: Card) -> &Arc<Face> {
        &self.faces[usize::from(self.face_of[usize::from(card.0)])]
    }

    pub fn find(&self, rank: Rank, suit: Suit) -> Option<&Face> {
        let place = self.face_at[usize::from(rank.0) * self.suits.len() + usize::from(suit.0)]?;
        Some(&self.faces[usize::from(place)])
    }

    /// Every copy of a card, if there is any.
    pub fn copies(&self, rank: Rank, suit: Suit) -> std::ops::Range<u16> {
        self.find(rank, suit).map_or(0..0, |face| face.first.0..face.first.0 + face.copies)
    }

    /// The rank that is written so. A number may have leading zeros.
    pub(crate) fn rank_written(&self, word: &str) -> Option<Rank> {
        let word = Some(word.trim_start_matches('0')).filter(|it| !it.is_empty()).unwrap_or("0");
        Some(Rank(self.ranks.iter().position(|rank| rank.word == word)? as u8))
    }

    pub(crate) fn suit_written(&self, word: &str) -> Option<Suit> {
        Some(Suit(self.suits().iter().position(|suit| suit.word == word)? as u8))
    }

    /// The pieces of how a card of this rank and suit reads, whether or not the deck has it.
    pub fn reading(&self, rank: Rank, suit: Suit) -> [&str; 3] {
        let (rank, info) = (&self.rank(rank).name, self.suit(suit));
        match suit == self.no_suit() {
            true => [rank, "", ""],
            false if info.is_colour => [&info.name, " ", rank],
            false => [rank, " of ", &info.name],
        }
    }
}
