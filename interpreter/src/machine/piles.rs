//! Moving cards. A pile's bottom is its first item, and its top its last.

use pip_analysis::Card;

use super::lists::check_length;
use super::parts::Registers;
use super::{Machine, Result};
use crate::bytecode::{Register, slots};
use crate::failure::Failure;
use crate::list::Restock;
use crate::pile::Pile;
use crate::value::Value;

#[derive(Clone, Copy)]
pub(super) struct Route {
    source: Value,
    destination: Value,
    onto_top: bool,
}

impl Machine {
    #[inline(always)]
    pub(super) fn route(
        &self,
        registers: &Registers,
        source: Register,
        destination: Register,
        onto_top: bool,
    ) -> Route {
        Route {
            source: self.get(registers, source),
            destination: self.get(registers, destination),
            onto_top,
        }
    }

    fn pile(&mut self, pile: Value) -> &mut Pile {
        self.heap.items_mut(pile).bytes_mut()
    }

    /// How many cards a deal will move.
    #[inline(always)]
    pub(super) fn fix_count(&mut self, count: Value, source: Value) -> Result<usize> {
        let count = self.card_count(count)?;
        self.refill(source);
        Ok(count.min(self.pile(source).len()))
    }

    pub(super) fn deal(&mut self, count: Value, route: Route) -> Result {
        let Route { source, destination, onto_top } = route;
        let count = self.fix_count(count, source)?;
        let length = self.pile(destination).len();
        self.steps.charge_pass(count + length);
        // Cards that go one by one from the top to the bottom keep their order.
        if source != destination {
            check_length(length + count)?;
            self.heap.grow_from(destination, source, |destination, source| {
                let source = source.bytes_mut();
                let kept = source.len() - count;
                put_on(destination.bytes_mut(), &source[kept..], onto_top);
                source.truncate(kept);
            });
        } else if !onto_top {
            self.pile(destination).rotate_right(count);
        }
        self.note_move(source, destination, count, onto_top);
        self.refill(source);
        Ok(())
    }

    /// Moves the given cards in order, each from its topmost place.
    pub(super) fn deal_cards(&mut self, cards: Value, route: Route) -> Result {
        let mut cards = self.pile(cards).to_vec();
        self.refill(route.source);
        let work = cards.len() + self.pile(route.source).len() + self.pile(route.destination).len();
        self.steps.charge(work);
        let same_pile = route.source == route.destination;
        let mut held = [0_usize; Card::COUNT as usize];
        self.pile(route.source).iter().for_each(|&card| held[usize::from(card)] += 1);

        // All at once, for one at a time would take hours on the longest lists.
        let mut moved = [0_usize; Card::COUNT as usize];
        for &card in &cards {
            let (moved, held) = (&mut moved[usize::from(card)], held[usize::from(card)]);
            *moved += 1;
            if held == 0 || *moved > held && !same_pile {
                return Err(Failure::NoSuchCard(card));
            }
        }
        if same_pile {
            // A card that has moved can move again: from the top at once, from the bottom when
            // its twins have all gone. Only the last moves of each card leave a trace.
            let distinct =
                |card: usize| moved[card].min(if route.onto_top { 1 } else { held[card] });
            moved = std::array::from_fn(distinct);
            retain_from_top(&mut cards, moved, true);
        }
        retain_from_top(self.pile(route.source).as_vec(), moved, false);
        cards.reverse();
        self.put(&cards, route)?;
        self.refill(route.source);
        Ok(())
    }

    /// Moves the card at `place`, from 0, and returns it.
    #[inline(always)]
    pub(super) fn move_card(&mut self, place: usize, route: Route) -> Result<u8> {
        let card = self.pile(route.source).remove(place);
        self.put(&[card], route)?;
        Ok(card)
    }

    #[inline(always)]
    pub(super) fn play_card(
        &mut self,
        place: usize,
        player: Value,
        destination: Value,
        onto_top: bool,
    ) -> Result {
        let source = self.field(slots::HAND, player.as_count());
        let card = self.move_card(place, Route { source, destination, onto_top })?;
        self.set_field(slots::LAST_PLAYED_BY, card.into(), player);
        self.refill(source);
        Ok(())
    }

    /// Puts `cards` on the destination, from the last to the first.
    #[inline(always)]
    fn put(&mut self, cards: &[u8], route: Route) -> Result {
        let length = self.pile(route.destination).len();
        check_length(length + cards.len())?;
        self.steps.charge_pass(length);
        self.heap.grow(
            route.destination,
            #[inline(always)]
            |pile| put_on(pile.bytes_mut(), cards, route.onto_top),
        );
        self.note_move(route.source, route.destination, cards.len(), route.onto_top);
        Ok(())
    }

    pub(super) fn restock(&mut self, pile: Value, reserve: Value, leaving: Value) -> Result {
        let leaving = self.card_count(leaving)?;
        self.heap.list_mut(pile).restock = Some(Restock { reserve, leaving });
        Ok(())
    }

    /// Carries out the pile's `auto restock`, if it has one and is empty.
    #[inline(always)]
    pub(super) fn refill(&mut self, pile: Value) {
        let list = self.heap.list(pile);
        if let Some(restock) = list.restock
            && list.items.len() == 0
            && restock.reserve != pile
        {
            self.refill_from(pile, restock);
        }
    }

    fn refill_from(&mut self, pile: Value, Restock { reserve, leaving }: Restock) {
        let taken = self.pile(reserve).len().saturating_sub(leaving);
        self.heap.grow_from(pile, reserve, |cards, reserve| {
            cards.bytes_mut().extend(reserve.bytes_mut().as_vec().drain(..taken))
        });
        self.shuffle(pile);
    }
}

/// Adds `cards` one by one, from the last to the first.
#[inline(always)]
fn put_on(pile: &mut Pile, cards: &[u8], onto_top: bool) {
    if onto_top { pile.extend(cards.iter().rev()) } else { pile.put_under(cards) }
}

/// Keeps only, or else removes, the topmost `counts[card]` copies of each card.
fn retain_from_top(pile: &mut Vec<u8>, mut counts: [usize; Card::COUNT as usize], keep: bool) {
    pile.reverse();
    pile.retain(|&card| {
        let left = &mut counts[usize::from(card)];
        let is_topmost = *left > 0;
        *left = left.saturating_sub(1);
        is_topmost == keep
    });
    pile.reverse();
}
