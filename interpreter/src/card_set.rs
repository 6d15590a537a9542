//! Sets of cards, with a bit for each, by what is printed on them.

use std::cmp::Ordering;

use pip_analysis::{Card, Suit};

use crate::comparison::When;

pub(crate) const ALL: u64 = (1 << Card::COUNT) - 1;
const CLUBS: u64 = 0x1_1111_1111_1111;

/// What a Rule asks about a card.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Aspect {
    Itself,
    Rank,
    Suit,
}

impl Aspect {
    pub(crate) fn of(self, card: u8) -> u8 {
        match self {
            Self::Itself => card,
            Self::Rank => Card(card).rank().0,
            Self::Suit => Card(card).suit().0,
        }
    }

    /// The cards for which this aspect is `value`.
    pub(crate) fn equal_to(self, value: u8) -> u64 {
        match self {
            Self::Itself => 1 << value,
            Self::Rank => 0b1111 << (value * Suit::COUNT),
            Self::Suit => CLUBS << value,
        }
    }

    /// The cards for which this aspect is one of `items`, or if `by_face` that of one of them.
    pub(crate) fn among(self, items: &[u8], by_face: bool) -> u64 {
        items
            .iter()
            .fold(0, |set, &item| set | self.equal_to(if by_face { self.of(item) } else { item }))
    }

    /// The cards for which this aspect compares so with `value`.
    #[inline(always)]
    pub(crate) fn compared(self, when: When, value: u8) -> u64 {
        let equal = self.equal_to(value);
        let less = match self {
            Self::Suit => equal - CLUBS,
            _ => (1 << equal.trailing_zeros()) - 1,
        };
        let part = |order, cards: u64| cards * u64::from(when.holds(order));
        part(Ordering::Less, less)
            | part(Ordering::Equal, equal)
            | part(Ordering::Greater, ALL ^ less ^ equal)
    }
}

#[inline(always)]
pub(crate) fn holds(set: u64, card: u8) -> bool {
    set >> card & 1 == 1
}

#[cfg(test)]
mod tests {
    use super::*;
    use pip_analysis::program::Comparison::*;

    #[test]
    fn a_set_holds_just_the_cards_that_compare_so() {
        for aspect in [Aspect::Itself, Aspect::Rank, Aspect::Suit] {
            for when in
                [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual].map(When::from)
            {
                for value in (0..Card::COUNT).map(|card| aspect.of(card)) {
                    let cards =
                        (0..Card::COUNT).filter(|&card| when.holds(aspect.of(card).cmp(&value)));
                    assert_eq!(aspect.compared(when, value), cards.map(|card| 1 << card).sum());
                }
            }
        }
    }
}
