//! Sets of cards, with a bit for each different card, by what is printed on it.

use std::cmp::Ordering;

use pip_analysis::{Card, Deck, Face, MAX_CARDS};

use crate::bytecode::places::slots;
use crate::comparison::When;
use crate::value::{Small, Value};

/// A set must fit in a small integer. A deck with more different cards does without sets.
const MOST_FACES: usize = 62;

/// A power of two, so that looking a card up needs no test of its bounds.
const TABLE: usize = MAX_CARDS.next_power_of_two();

/// What a Rule asks about a card.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Aspect {
    Itself,
    Rank,
    Suit,
}

/// What the machine needs to know of a deck, laid out for speed.
#[derive(Debug)]
pub(crate) struct CardSets {
    /// For each card, the place of its face. Copies share it.
    faces: [Small; TABLE],
    /// Every card, or none if the deck is too large for sets.
    pub(crate) all: u64,
    /// For each rank and then for each suit: the cards that are below it, and those that have it.
    sets: [Vec<[u64; 2]>; 2],
    /// The slots that every game starts with: each card's rank and suit, and no other value.
    pub(crate) first_slots: Vec<Value>,
}

impl CardSets {
    pub(crate) fn new(deck: &Deck) -> Self {
        let mut faces = [0; TABLE];
        faces[..deck.size()].copy_from_slice(deck.face_places());
        let fitting = Some(deck.faces()).filter(|all| all.len() <= MOST_FACES).unwrap_or_default();
        let sets = |count: usize, of: fn(&Face) -> u8| {
            let those = |value: usize, order: Ordering| {
                let faces = fitting.iter().enumerate();
                faces
                    .filter(|it| usize::from(of(it.1)).cmp(&value) == order)
                    .map(|it| 1 << it.0)
                    .sum()
            };
            (0..count).map(|it| [those(it, Ordering::Less), those(it, Ordering::Equal)]).collect()
        };
        let (ranks, suits) = (deck.ranks().len(), deck.suits().len() + 1);
        let sets = [sets(ranks, |face| face.rank.0), sets(suits, |face| face.suit.0)];
        let cards = || (0..deck.size() as Small).map(|card| deck.face(Card(card)));
        let mut first_slots = vec![Value::UNDEFINED; slots::RANK as usize];
        first_slots.extend(cards().map(|face| Value::count(face.rank.0.into())));
        first_slots.extend(cards().map(|face| Value::count(face.suit.0.into())));
        first_slots.resize(slots::first_free(deck.size()) as usize, Value::UNDEFINED);
        Self { faces, all: (1 << fitting.len()) - 1, sets, first_slots }
    }

    pub(crate) fn has_sets(&self) -> bool {
        self.all != 0
    }

    /// What a card and its copies have in common.
    #[inline(always)]
    pub(crate) fn face(&self, card: Small) -> Small {
        self.faces[usize::from(card) % TABLE]
    }

    #[inline(always)]
    pub(crate) fn holds(&self, set: u64, card: Small) -> bool {
        set.wrapping_shr(self.face(card).into()) & 1 == 1
    }

    /// The cards whose `aspect` is below `value`, and those where it is equal.
    #[inline(always)]
    fn below_and_at(&self, aspect: Aspect, value: Small) -> [u64; 2] {
        match aspect {
            Aspect::Itself => [(1 << self.face(value)) - 1, 1 << self.face(value)],
            Aspect::Rank => self.sets[0][usize::from(value)],
            Aspect::Suit => self.sets[1][usize::from(value)],
        }
    }

    /// The cards whose `aspect` is one of `items`, or if `by_face` that of one of those cards.
    pub(crate) fn among(&self, aspect: Aspect, items: &[Small], by_face: bool) -> u64 {
        let direct = if by_face { Aspect::Itself } else { aspect };
        let named = items.iter().fold(0, |set, &item| set | self.below_and_at(direct, item)[1]);
        let groups = match aspect {
            Aspect::Rank if by_face => &self.sets[0],
            Aspect::Suit if by_face => &self.sets[1],
            _ => return named,
        };
        groups.iter().map(|it| it[1]).filter(|group| group & named != 0).sum()
    }

    /// The cards whose `aspect` compares so with `value`.
    #[inline(always)]
    pub(crate) fn compared(&self, aspect: Aspect, when: When, value: Small) -> u64 {
        let [less, equal] = self.below_and_at(aspect, value);
        let part = |order, cards: u64| cards * u64::from(when.holds(order));
        part(Ordering::Less, less)
            | part(Ordering::Equal, equal)
            | part(Ordering::Greater, self.all ^ less ^ equal)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use pip_analysis::program::Comparison::*;

    #[test]
    fn a_set_holds_just_the_cards_that_compare_so() {
        let (deck, sets) = (Deck::standard(), CardSets::new(Deck::standard()));
        for aspect in [Aspect::Itself, Aspect::Rank, Aspect::Suit] {
            let of = |card: Small| match aspect {
                Aspect::Itself => card,
                Aspect::Rank => deck.face(Card(card)).rank.0.into(),
                Aspect::Suit => deck.face(Card(card)).suit.0.into(),
            };
            for when in
                [Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual].map(When::from)
            {
                for value in (0..52).map(of) {
                    let cards = (0..52).filter(|&card| when.holds(of(card).cmp(&value)));
                    assert_eq!(
                        sets.compared(aspect, when, value),
                        cards.map(|card| 1 << card).sum()
                    );
                }
            }
        }
    }
}
