//! How the seats of an imagined game answer: quickly, at random, and leaning to what has done well.
//!
//! An option has a few *traits*, each with a weight, and is picked in proportion to e to the power
//! of their sum. In practice games, the picks of a seat that did well gain on rivals that were
//! drawn in the same way.

use pip_analysis::Deck;
use pip_interpreter::imagination::{Imagined, Premise, scramble};

/// Traits share these by their hashes, so memory is the same for every game.
const WEIGHTS: usize = 1 << 13;
const NOISES: usize = 1 << 10;
const HEAVIEST: f32 = 4.0;

/// Of more options than this, a seat looks at a sample.
const MOST_WEIGHED: usize = 48;

type Traits = [u16; 3];

pub(crate) struct Habits {
    weights: Box<[f32; WEIGHTS]>,
    /// Quantiles of the Gumbel distribution: the largest sum of a weight and one of these is a fair pick.
    noises: Box<[f32; NOISES]>,
    /// Each card's rank and suit.
    cards: Vec<(u8, u8)>,
    /// False until something is learned.
    leans: bool,
}

/// A pick to learn from.
pub(crate) struct Pick {
    seat: usize,
    picked: Traits,
    rival: Traits,
}

impl Habits {
    pub(crate) fn new(deck: &Deck) -> Self {
        let noise = |place: usize| -libm::logf(-libm::logf((place as f32 + 0.5) / NOISES as f32));
        let face = |&place: &u16| &deck.faces()[usize::from(place)];
        Self {
            weights: Box::new([0.0; WEIGHTS]),
            noises: Box::new(std::array::from_fn(noise)),
            cards: deck.face_places().iter().map(face).map(|it| (it.rank.0, it.suit.0)).collect(),
            leans: false,
        }
    }

    /// Of a pick, in steps.
    pub(crate) fn work(options: usize) -> u64 {
        2 + options.min(MOST_WEIGHED) as u64
    }

    /// The same `whim` leans to the same options, so that playouts can be compared.
    #[inline]
    pub(crate) fn pick(
        &self,
        premise: &Premise,
        game: &Imagined,
        whim: u64,
        is_random: bool,
    ) -> usize {
        let (options, onto) = (game.options(), game.cards_played_onto(premise));
        let stride = options.div_ceil(MOST_WEIGHED);
        let mut best = (f32::MIN, 0);
        for option in ((whim % stride as u64) as usize..options).step_by(stride) {
            let key = game.option_key(option);
            let weight = if self.leans && !is_random {
                self.weight(self.traits(game, option, key, onto))
            } else {
                0.0
            };
            let appeal = weight + self.noises[scramble(whim ^ key) as usize % NOISES];
            if appeal > best.0 {
                best = (appeal, option);
            }
        }
        best.1
    }

    /// Picks, and notes the pick if a second draw differs from it.
    pub(crate) fn practise(
        &self,
        premise: &Premise,
        game: &Imagined,
        seat: usize,
        whims: [u64; 2],
        picks: &mut Vec<Pick>,
    ) -> usize {
        let options = whims.map(|whim| self.pick(premise, game, whim, false));
        if options[0] != options[1] {
            let [picked, rival] = options.map(|option| self.traits_of(premise, game, option));
            picks.push(Pick { seat, picked, rival });
        }
        options[0]
    }

    pub(crate) fn appeal(&self, premise: &Premise, game: &Imagined, option: usize) -> f32 {
        self.weight(self.traits_of(premise, game, option))
    }

    /// `lessons` says for each seat how far to move.
    pub(crate) fn learn(&mut self, picks: &[Pick], lessons: &[f32]) {
        self.leans = true;
        for Pick { seat, picked, rival } in picks {
            for (&picked, &rival) in picked.iter().zip(rival).filter(|it| it.0 != it.1) {
                for (index, step) in [(picked, lessons[*seat]), (rival, -lessons[*seat])] {
                    let weight = &mut self.weights[usize::from(index) % WEIGHTS];
                    *weight = (*weight + step).clamp(-HEAVIEST, HEAVIEST);
                }
            }
        }
    }

    #[inline(always)]
    fn weight(&self, traits: Traits) -> f32 {
        traits.iter().map(|&index| self.weights[usize::from(index) % WEIGHTS]).sum()
    }

    fn traits_of(&self, premise: &Premise, game: &Imagined, option: usize) -> Traits {
        self.traits(game, option, game.option_key(option), game.cards_played_onto(premise))
    }

    /// A card that is played is also known by how it stands to those that it is played onto, and a
    /// set of cards by its size.
    #[inline(always)]
    fn traits(&self, game: &Imagined, option: usize, key: u64, onto: Option<&[u16]>) -> Traits {
        let index = |word: u64| (word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48) as u16;
        let (mut standing, mut own_rank, mut count) = (0, 0, 0);
        game.each_option_card(option, |card| {
            let (rank, suit) = self.cards[usize::from(card)];
            own_rank = u64::from(rank) + 1;
            count += onto.map_or(1, |onto| onto.len().min(6) as u64);
            for &other in onto.unwrap_or_default().iter().rev().take(6) {
                let (other_rank, other_suit) = self.cards[usize::from(other)];
                let follows = other_suit == suit;
                standing |= u64::from(follows) | u64::from(follows && other_rank > rank) << 1;
            }
        });
        let context = u64::from(game.site()) << 32 | standing << 24;
        [context ^ key, context | own_rank << 8 | 1, context | count << 8 | 2].map(index)
    }
}
