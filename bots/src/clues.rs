//! The cards, ranks, suits and numbers in an observation, which point to what a world has wrong.

use aho_corasick::{AhoCorasick, AhoCorasickKind, MatchKind};
use pip_analysis::Deck;
use pip_interpreter::Observation;

/// Cards that a text names or that lie in sight, by their place among the deck's faces.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mention {
    Face(u16),
    Rank(u8),
    Suit(u8),
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Clues {
    /// Those in its texts first.
    pub(crate) cards: Vec<Mention>,
    /// Likewise.
    pub(crate) numbers: Vec<i64>,
    /// How many of the numbers are in its texts.
    pub(crate) written_numbers: usize,
}

/// Finds the names of a deck's cards, whatever words stand around them.
pub(crate) struct Lexicon {
    names: Option<AhoCorasick>,
    meanings: Vec<Mention>,
}

impl Lexicon {
    pub(crate) fn new(deck: &Deck) -> Self {
        let faces = (0..).zip(deck.faces());
        let faces =
            faces.map(|(at, it)| (deck.reading(it.rank, it.suit).concat(), Mention::Face(at)));
        let ranks =
            deck.ranks().iter().zip(0..=u8::MAX).map(|it| (it.0.name.clone(), Mention::Rank(it.1)));
        let suits =
            deck.suits().iter().zip(0..=u8::MAX).map(|it| (it.0.name.clone(), Mention::Suit(it.1)));
        let (names, meanings): (Vec<String>, _) =
            faces.chain(ranks).chain(suits).filter(|it| it.0.len() < 200).unzip();
        let mut builder = AhoCorasick::builder();
        builder.match_kind(MatchKind::LeftmostLongest).kind(Some(AhoCorasickKind::ContiguousNFA));
        Self { names: builder.build(names).ok(), meanings }
    }

    pub(crate) fn read(&self, observation: &Observation) -> Clues {
        let text = observation.text.as_str();
        let named = self.names.iter().flat_map(|names| names.find_iter(text));
        let named = named.map(|found| self.meanings[found.pattern()]);
        let words = text.split(|c: char| !c.is_ascii_digit() && c != '-');
        let mut numbers: Vec<i64> = words.filter_map(|word| word.parse().ok()).collect();
        let written_numbers = numbers.len();
        numbers.extend(&observation.numbers);
        let cards =
            named.chain(observation.faces.iter().map(|&face| Mention::Face(face))).collect();
        Clues { cards, numbers, written_numbers }
    }
}

impl Mention {
    /// Each by its place in the deck.
    pub(crate) fn cards(self, deck: &Deck) -> impl Iterator<Item = u16> + Clone {
        let faces = match self {
            Self::Face(face) => &deck.faces()[usize::from(face)..=usize::from(face)],
            _ => deck.faces(),
        };
        let faces = faces.iter().filter(move |face| match self {
            Self::Face(_) => true,
            Self::Rank(rank) => rank == face.rank.0,
            Self::Suit(suit) => suit == face.suit.0,
        });
        faces.flat_map(|face| face.first.0..face.first.0 + face.copies)
    }
}

/// How an imagined observation differs from the real one.
#[derive(Debug, Clone, Default)]
pub(crate) struct Difference {
    /// What only the real one has, and what only the imagined one has.
    pub(crate) missing: Vec<Mention>,
    pub(crate) extra: Vec<Mention>,
    /// Real and imagined, wherever they are unlike in the same place.
    pub(crate) misplaced: Vec<(Mention, Mention)>,
    pub(crate) numbers: Vec<(i64, i64)>,
    /// The cards that the imagined game has just moved or picked, unseen.
    pub(crate) culprits: Vec<u16>,
    pub(crate) size: u32,
}

impl Difference {
    pub(crate) fn between(real: &Clues, imagined: &Clues) -> Self {
        let (missing, extra) =
            (without(&real.cards, &imagined.cards), without(&imagined.cards, &real.cards));
        let (misplaced, numbers) =
            (unlike(&real.cards, &imagined.cards), unlike(&real.numbers, &imagined.numbers));
        let gaps: u32 = numbers.iter().map(|it| 4 + 2 * it.0.abs_diff(it.1).ilog2()).sum();
        let cards = 4 * (missing.len() + extra.len()) + misplaced.len();
        let size = gaps + (cards + 8 * real.numbers.len().abs_diff(imagined.numbers.len())) as u32;
        Self { missing, extra, misplaced, numbers, culprits: Vec::new(), size }
    }
}

fn without(these: &[Mention], those: &[Mention]) -> Vec<Mention> {
    let mut those = those.to_vec();
    let is_left = |mention: &Mention| {
        those.iter().position(|it| it == mention).map(|place| those.swap_remove(place)).is_none()
    };
    these.iter().copied().filter(is_left).collect()
}

fn unlike<T: Copy + PartialEq>(real: &[T], imagined: &[T]) -> Vec<(T, T)> {
    let pairs = real.iter().copied().zip(imagined.iter().copied());
    pairs.filter(|it| real.len() == imagined.len() && it.0 != it.1).collect()
}
