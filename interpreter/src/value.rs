//! A value in one machine word.
//!
//! Instructions are typed, so the tag need only tell the collector what is on the heap, and
//! arithmetic whether a Number has outgrown the word.

use pip_analysis::{Card, Rank, Suit};

/// A card, rank, suit, seat or team, by its place.
pub(crate) type Small = u16;

/// A small integer shifted left by one, or a heap index above an odd three-bit tag. Booleans,
/// ranks, suits, cards, seats, teams and Areas are small integers.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Value(i64);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tag {
    List = 1,
    Text = 3,
    BigNumber = 5,
}

impl Value {
    pub(crate) const UNDEFINED: Self = Self(7);
    pub(crate) const ZERO: Self = Self(0);

    /// `None` if it takes all 64 bits.
    pub(crate) fn number(number: i64) -> Option<Self> {
        number.checked_mul(2).map(Self)
    }

    /// A size or a place in a list.
    pub(crate) fn count(count: usize) -> Self {
        Self((count as i64) << 1)
    }

    /// A set of cards.
    pub(crate) fn set(cards: u64) -> Self {
        Self((cards << 1) as i64)
    }

    pub(crate) fn as_set(self) -> u64 {
        (self.0 >> 1) as u64
    }

    pub(crate) fn handle(tag: Tag, index: usize) -> Self {
        Self((index as i64) << 3 | tag as i64)
    }

    /// The first `bytes` of a text on the heap. Longer Strings may share it.
    pub(crate) fn text(index: usize, bytes: usize) -> Self {
        Self((bytes as i64) << 32 | Self::handle(Tag::Text, index).0)
    }

    pub(crate) fn as_text(self) -> (usize, usize) {
        ((self.0 as u32 >> 3) as usize, (self.0 >> 32) as usize)
    }

    pub(crate) fn as_small(self) -> Option<i64> {
        (self.0 & 1 == 0).then_some(self.0 >> 1)
    }

    /// Of a value that is known to be small and not negative.
    pub(crate) fn as_count(self) -> usize {
        (self.0 >> 1) as usize
    }

    pub(crate) fn as_item(self) -> Small {
        (self.0 >> 1) as Small
    }

    pub(crate) fn as_rank(self) -> Rank {
        Rank(self.as_item() as u8)
    }

    pub(crate) fn as_suit(self) -> Suit {
        Suit(self.as_item() as u8)
    }

    pub(crate) fn as_card(self) -> Card {
        Card(self.as_item())
    }

    pub(crate) fn tag(self) -> Option<Tag> {
        match self.0 & 7 {
            1 => Some(Tag::List),
            3 => Some(Tag::Text),
            5 => Some(Tag::BigNumber),
            _ => None,
        }
    }

    /// Of a list or a big Number.
    pub(crate) fn heap_index(self) -> usize {
        (self.0 >> 3) as usize
    }
}

impl From<i32> for Value {
    fn from(small: i32) -> Self {
        Self(i64::from(small) << 1)
    }
}

impl From<Small> for Value {
    fn from(item: Small) -> Self {
        i32::from(item).into()
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        i32::from(truth).into()
    }
}
