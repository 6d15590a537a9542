//! A shuffle, a roll or another seat's answer, kept so that it still applies after a change.

use std::sync::Arc;

use pip_interpreter::imagination::{Imagined, scramble};

use crate::dice::Dice;

#[derive(Debug, Clone)]
pub(super) struct Choice {
    /// How many observations come before it.
    pub(super) at: usize,
    pub(super) site: u32,
    pub(super) outcome: Outcome,
    /// How many changes to it in a row have not fitted.
    pub(super) misses: u8,
}

#[derive(Debug, Clone)]
pub(super) enum Outcome {
    Order {
        items: Arc<[u32]>,
        of_cards: bool,
    },
    Roll {
        span: u64,
        offset: u64,
    },
    Answer(Answer),
    /// Only in a draft: the option at this place,
    Option(usize),
    /// a new guess,
    Guess,
    /// or whatever chance brings.
    Open,
}

/// Kept by what was picked and not by its place, for hands get sorted.
#[derive(Debug, Clone, Copy)]
pub(super) struct Answer {
    /// The second is for when the first is not on offer.
    pub(super) keys: [u64; 2],
    pub(super) seat: usize,
    pub(super) option: usize,
    pub(super) options: usize,
    /// The first few that it has.
    pub(super) cards: [Option<u16>; 4],
}

impl Answer {
    pub(super) fn of(game: &Imagined, seat: usize, option: usize) -> Self {
        let (mut cards, mut count) = ([None; 4], 0);
        game.each_option_card(option, |card| {
            cards.get_mut(count).into_iter().for_each(|slot| *slot = Some(card));
            count += 1;
        });
        Self { keys: [game.option_key(option); 2], seat, option, options: game.options(), cards }
    }

    pub(super) fn find(&self, game: &Imagined) -> Option<usize> {
        let options = Some(self.option)
            .filter(|&it| it < game.options())
            .into_iter()
            .chain(0..game.options());
        self.keys.iter().find_map(|&key| options.clone().find(|&it| game.option_key(it) == key))
    }
}

impl Choice {
    /// Of a shuffle of cards.
    pub(super) fn cards(&self) -> Option<&[u32]> {
        match &self.outcome {
            Outcome::Order { items, of_cards: true } => Some(items),
            _ => None,
        }
    }

    /// Whether it could have come out otherwise, and is no shuffle of cards.
    pub(super) fn can_vary(&self) -> bool {
        match self.outcome {
            Outcome::Order { of_cards, .. } => !of_cards,
            Outcome::Roll { span, .. } => span > 1,
            Outcome::Answer(answer) => answer.options > 1,
            Outcome::Option(_) | Outcome::Guess | Outcome::Open => false,
        }
    }

    /// Makes it something else. Each change is as likely as its reverse.
    pub(super) fn vary(&mut self, dice: &mut Dice) {
        match &mut self.outcome {
            Outcome::Order { items, .. } if dice.chance(0.3) => dice.shuffle(Arc::make_mut(items)),
            Outcome::Order { items, .. } => {
                let (one, length) = (dice.below(items.len()), items.len() as u64);
                Arc::make_mut(items).swap(one, dice.other_than(one as u64, length) as usize);
            }
            Outcome::Roll { span, offset, .. } if *span > 20 && dice.chance(0.5) => {
                let step = 1 + dice.mostly_small((*span).min(1 << 20) as usize - 1) as u64;
                let step = if dice.chance(0.5) { step } else { *span - step };
                *offset = ((u128::from(*offset) + u128::from(step)) % u128::from(*span)) as u64;
            }
            Outcome::Roll { span, offset, .. } => *offset = dice.other_than(*offset, *span),
            &mut Outcome::Answer(Answer { option, options, .. }) => {
                self.outcome =
                    Outcome::Option(dice.other_than(option as u64, options as u64) as usize);
            }
            Outcome::Option(_) | Outcome::Guess | Outcome::Open => {}
        }
    }
}

/// Gives the shuffle that starts `draft` a new order.
///
/// A later answer that named a card then names the one that took its place, if `follows`, and in
/// any case does so where it must. That ends when the card is shuffled again.
pub(super) fn reorder(draft: &mut [Choice], order: Arc<[u32]>, follows: bool, game: &Imagined) {
    let [shuffle, later @ ..] = draft else { return };
    let pairs = shuffle.cards().unwrap_or_default().iter().zip(order.iter());
    let mut moved: Vec<(u16, u16)> =
        pairs.filter(|it| it.0 != it.1).map(|it| (*it.0 as u16, *it.1 as u16)).collect();
    shuffle.outcome = Outcome::Order { items: order, of_cards: true };
    for choice in later {
        if let Some(cards) = choice.cards() {
            moved.retain(|it| !cards.contains(&it.0.into()));
        } else if let Outcome::Answer(answer) = &mut choice.outcome {
            let mut key = answer.keys[0];
            for card in answer.cards.into_iter().flatten() {
                if let Some(&(old, new)) = moved.iter().find(|it| it.0 == card) {
                    key = key.wrapping_sub(game.card_key(old)).wrapping_add(game.card_key(new));
                }
            }
            answer.keys = if follows { [key, answer.keys[0]] } else { [answer.keys[0], key] };
        }
    }
}

/// `wanted`, as far as there are such `items`. The others fill the gaps, or go anywhere.
pub(super) fn order_like(wanted: &Arc<[u32]>, items: &mut [u32], dice: &mut Dice) -> Arc<[u32]> {
    let sum =
        |items: &[u32]| items.iter().fold(0_u64, |sum, &it| sum.wrapping_add(scramble(it.into())));
    if wanted.len() == items.len() && sum(wanted) == sum(items) {
        return Arc::clone(wanted);
    }
    items.sort_unstable();
    let mut is_taken = vec![false; items.len()];
    let mut take = |item: u32| {
        let first = items.partition_point(|&it| it < item);
        let alike = items[first..].partition_point(|&it| it == item);
        let place = first + is_taken[first..first + alike].partition_point(|&it| it);
        (place < first + alike).then(|| is_taken[place] = true).map(|()| item)
    };
    let kept: Vec<Option<u32>> = wanted.iter().map(|&item| take(item)).collect();
    let mut others: Vec<u32> =
        items.iter().zip(is_taken).filter(|it| !it.1).map(|it| *it.0).collect();
    dice.shuffle(&mut others);
    let mut order: Vec<u32> =
        kept.into_iter().filter_map(|it| it.or_else(|| others.pop())).collect();
    for item in others {
        let (last, place) = (order.len(), dice.below(order.len() + 1));
        order.push(item);
        order.swap(place, last);
    }
    order.into()
}
