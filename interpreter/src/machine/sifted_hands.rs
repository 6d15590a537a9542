//! Matching a hand against the set of cards that a sieve has found.

use super::parts::Offer;
use super::{Machine, Result};
use crate::bytecode::{MAX_SIEVE_PARTS, slots};
use crate::failure::{Failure, Limit};
use crate::limits::MAX_CALL_DEPTH;
use crate::value::Value;

impl Machine {
    #[inline(always)]
    pub(super) fn holds_any(&mut self, player: Value, set: u64) -> Result<bool> {
        let hand = self.sifted_hand(player)?;
        let (cards, sets) = (self.heap.items(hand).smalls(), &*self.card_sets);
        self.steps.charge_pass(cards.len());
        Ok(cards.iter().any(|&card| sets.holds(set, card)))
    }

    /// Offers the player's cards that are in `set`, or returns the place of a bot's pick of them.
    #[inline(always)]
    pub(super) fn offer_set(&mut self, player: Value, set: u64) -> Result<Option<Value>> {
        const MOST_CARDS: usize = 64;
        let hand = self.sifted_hand(player)?;
        let (cards, sets) = (self.heap.items(hand).smalls(), &*self.card_sets);
        self.steps.charge_pass(cards.len());
        if let Some(bots) = self.unattended.as_mut().filter(|_| cards.len() <= MOST_CARDS) {
            // No branch depends on a card, for none could be predicted.
            let (mut places, mut count) = ([0_u8; MOST_CARDS], 0);
            for (place, &card) in cards.iter().enumerate() {
                places[count % MOST_CARDS] = place as u8;
                count += usize::from(sets.holds(set, card));
            }
            return Ok(
                (count > 0).then(|| Value::count(usize::from(places[bots.decide(count)]) + 1))
            );
        }
        let allowed = (1..).zip(cards).filter(|&(_, &card)| sets.holds(set, card));
        self.offers.extend(
            allowed.map(|(place, &card)| Offer { answer: Value::count(place), shown: card.into() }),
        );
        Ok(None)
    }

    /// Fails where calling the Rule might have gone too deep, which the plain search then settles.
    #[inline(always)]
    fn sifted_hand(&self, player: Value) -> Result<Value> {
        if self.frames.len() + MAX_SIEVE_PARTS > MAX_CALL_DEPTH {
            return Err(Failure::Limit(Limit::CallDepth));
        }
        Ok(self.field(slots::HAND, player.as_count()))
    }
}
