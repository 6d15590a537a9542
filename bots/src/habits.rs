//! How the seats of an imagined game answer: quickly, at random, and leaning to what has done well.
//!
//! An option has a few *traits*, each with a weight, and is picked in proportion to e to the power
//! of their sum. After a playout, the picks of a seat that did well gain on rivals that were drawn
//! in the same way.

use pip_analysis::Deck;
use pip_interpreter::imagination::{Imagined, Premise, scramble};

/// Traits share these by their hashes, so memory is the same for every game.
const WEIGHTS: usize = 1 << 14;
const NOISES: usize = 1 << 10;
const HEAVIEST: f32 = 4.0;

/// Of more options than this, a seat looks at a sample.
const MOST_WEIGHED: usize = 48;

/// The last is the seat's own, and only that one is learned in the course of a decision.
type Traits = [u16; 4];

#[derive(Clone)]
pub(crate) struct Habits {
    weights: Box<[f32; WEIGHTS]>,
    /// Quantiles of the Gumbel distribution: the largest sum of a weight and one of these is a fair pick.
    noises: Box<[f32; NOISES]>,
    /// Each card's rank and suit.
    cards: Vec<(u8, u8)>,
}

/// A pick to learn from.
pub(crate) struct Pick {
    seat: usize,
    picked: Traits,
    rival: Traits,
}

#[derive(Clone, Copy)]
pub(crate) enum Learning {
    /// For all seats and all games.
    General,
    /// For each seat, from where the game stands.
    Particular,
}

impl Habits {
    pub(crate) fn new(deck: &Deck) -> Self {
        let noise = |place: usize| -libm::logf(-libm::logf((place as f32 + 0.5) / NOISES as f32));
        let face = |&place: &u16| &deck.faces()[usize::from(place)];
        Self {
            weights: Box::new([0.0; WEIGHTS]),
            noises: Box::new(std::array::from_fn(noise)),
            cards: deck.face_places().iter().map(face).map(|it| (it.rank.0, it.suit.0)).collect(),
        }
    }

    pub(crate) fn restore(&mut self, source: &Self) {
        self.weights.copy_from_slice(&source.weights[..]);
    }

    /// Of a pick, in steps.
    pub(crate) fn work(options: usize) -> u64 {
        2 + 3 * options.min(MOST_WEIGHED) as u64 / 2
    }

    /// The same `whim` leans to the same options, so that playouts can be compared.
    #[inline]
    pub(crate) fn pick(
        &self,
        premise: &Premise,
        game: &Imagined,
        seat: usize,
        whim: u64,
        picks: &mut Vec<Pick>,
    ) -> usize {
        let (options, onto) = (game.options(), game.cards_played_onto(premise));
        let stride = options.div_ceil(MOST_WEIGHED);
        let mut best = [(f32::MIN, 0, Traits::default()); 2];
        for option in ((whim % stride as u64) as usize..options).step_by(stride) {
            let key = game.option_key(option);
            let traits = self.traits(game, seat, option, key, onto);
            let (weight, noise) = (self.weight(traits), scramble(whim ^ key));
            for (best, noise) in best.iter_mut().zip([noise, noise >> 32]) {
                let appeal = weight + self.noises[noise as usize % NOISES];
                if appeal > best.0 {
                    *best = (appeal, option, traits);
                }
            }
        }
        if best[0].1 != best[1].1 {
            picks.push(Pick { seat, picked: best[0].2, rival: best[1].2 });
        }
        best[0].1
    }

    pub(crate) fn appeal(
        &self,
        premise: &Premise,
        game: &Imagined,
        seat: usize,
        option: usize,
    ) -> f32 {
        let onto = game.cards_played_onto(premise);
        self.weight(self.traits(game, seat, option, game.option_key(option), onto))
    }

    /// `lessons` says for each seat how far to move.
    pub(crate) fn learn(&mut self, picks: &[Pick], lessons: &[f32], learning: Learning) {
        let traits = match learning {
            Learning::General => 0..3,
            Learning::Particular => 3..4,
        };
        for Pick { seat, picked, rival } in picks {
            for place in traits.clone().filter(|&place| picked[place] != rival[place]) {
                for (index, step) in
                    [(picked[place], lessons[*seat]), (rival[place], -lessons[*seat])]
                {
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

    /// A card that is played is also known by how it stands to those that it is played onto.
    #[inline(always)]
    fn traits(
        &self,
        game: &Imagined,
        seat: usize,
        option: usize,
        key: u64,
        onto: Option<&[u16]>,
    ) -> Traits {
        let index = |word: u64| (word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 50) as u16;
        let site = u64::from(game.site()) << 32;
        let (mut standing, mut own_rank, mut depth) = (0, 0, 0);
        game.each_option_card(option, |card| {
            let (rank, suit) = self.cards[usize::from(card)];
            own_rank = u64::from(rank) + 1;
            let Some(onto) = onto else { return depth += 1 };
            for &other in onto.iter().rev().take(6) {
                let (other_rank, other_suit) = self.cards[usize::from(other)];
                let follows = other_suit == suit;
                standing |= u64::from(follows) | u64::from(follows && other_rank > rank) << 1;
                depth += 1;
            }
        });
        let context = site | standing << 24;
        [
            index(context ^ key),
            index(context | own_rank << 8 | 1),
            index(context | depth << 8 | 2),
            index(site.wrapping_add(seat as u64 + 1) ^ key.rotate_left(17)),
        ]
    }
}
