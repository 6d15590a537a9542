//! Moving cards. A pile's bottom is its first item, and its top its last.

use super::lists::check_length;
use super::parts::Registers;
use super::{Machine, Result};
use crate::bytecode::{Register, Slot, slots};
use crate::failure::Failure;
use crate::list::Restock;
use crate::pile::Pile;
use crate::value::{Small, Value};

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
        self.heap.items_mut(pile).smalls_mut()
    }

    /// How many cards a deal will move.
    #[inline(always)]
    pub(super) fn fix_count(&mut self, count: Value, source: Value) -> Result<usize> {
        let count = self.card_count(count)?;
        self.refill_first(source)?;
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
                let source = source.smalls_mut();
                let kept = source.len() - count;
                put_on(destination.smalls_mut(), &source[kept..], onto_top);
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
        self.refill_first(route.source)?;
        let work = cards.len() + self.pile(route.source).len() + self.pile(route.destination).len();
        self.steps.charge(work);
        let same_pile = route.source == route.destination;
        let mut held = vec![0_u32; self.deck.size()];
        self.pile(route.source).iter().for_each(|&card| held[usize::from(card)] += 1);
        if self.deck.has_copies() {
            self.settle_copies(&mut cards, held.clone(), route);
        }

        // All at once, for one at a time would take hours on the longest lists.
        let mut moved = vec![0_u32; held.len()];
        for &card in &cards {
            let (moved, held) = (&mut moved[usize::from(card)], held[usize::from(card)]);
            *moved += 1;
            if held == 0 || *moved > held && !same_pile {
                return Err(Failure::NotInPile(card));
            }
        }
        if same_pile {
            // A card that has moved can move again: from the top at once, from the bottom when
            // its twins have all gone. Only the last moves of each card leave a trace.
            for (moved, &held) in moved.iter_mut().zip(&held) {
                *moved = (*moved).min(if route.onto_top { 1 } else { held });
            }
            retain_from_top(&mut cards, moved.clone(), true);
        }
        retain_from_top(self.pile(route.source).as_vec(), moved, false);
        cards.reverse();
        self.put(&cards, route)?;
        self.refill(route.source);
        Ok(())
    }

    /// In place of each card that the source will lack by its turn, puts the topmost equal one.
    fn settle_copies(&mut self, cards: &mut [Small], mut held: Vec<u32>, route: Route) {
        let (source, sets) = (self.heap.items(route.source).smalls(), &self.card_sets);
        let leaves = u32::from(route.source != route.destination);
        // For each face, the source's copies from bottom to top. Made only if one is lacking.
        let mut stacks: Vec<Vec<Small>> = Vec::new();
        for card in cards {
            let face = usize::from(sets.face(*card));
            if held[usize::from(*card)] == 0 {
                if stacks.is_empty() {
                    stacks.resize(self.deck.faces().len(), Vec::new());
                    source.iter().for_each(|&it| stacks[usize::from(sets.face(it))].push(it));
                }
                while stacks[face].pop_if(|&mut it| held[usize::from(it)] == 0).is_some() {}
                let Some(&copy) = stacks[face].last() else { return };
                *card = copy;
            }
            held[usize::from(*card)] -= leaves;
        }
    }

    /// Turns the count at `state` into the number of cards that a deal round will move at most.
    pub(super) fn start_rounds(
        &mut self,
        registers: &Registers,
        state: Register,
        all: bool,
    ) -> Result<Value> {
        let [count, source, piles] = [0, 1, 2].map(|it| self.get(registers, state + it));
        let piles = self.heap.items(piles).len();
        let cards = match all {
            true => self.fix_count(count, source)? * piles.min(1),
            false => self.card_count(count)?.saturating_mul(piles),
        };
        Ok(Value::count(cards.min(usize::MAX >> 2)))
    }

    pub(super) fn deal_round(
        &mut self,
        registers: &mut Registers,
        state: Register,
        column: Slot,
        onto_top: bool,
    ) -> Result {
        let [count, source, piles, cursor] = [0, 1, 2, 3].map(|it| self.get(registers, state + it));
        let (piles, cursor) = (self.heap.items(piles), cursor.as_count());
        let (row, next) =
            (piles.get(cursor).ok_or(Failure::Undefined)?, (cursor + 1) % piles.len());
        let (destination, one) = (self.field(column, row.as_count()), Value::count(1));
        let left = if self.fix_count(one, source)? == 0 { 0 } else { count.as_count() - 1 };
        self.deal(one, Route { source, destination, onto_top })?;
        self.steps.charge(1);
        registers.set(state, Value::count(left));
        registers.set(state + 3, Value::count(next));
        Ok(())
    }

    /// Moves the card at `place`, from 0, and returns it.
    #[inline(always)]
    pub(super) fn move_card(&mut self, place: usize, route: Route) -> Result<Small> {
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
        self.set_field(self.last_played_by, card.into(), player);
        self.refill(source);
        Ok(())
    }

    /// Puts `cards` on the destination, from the last to the first.
    #[inline(always)]
    fn put(&mut self, cards: &[Small], route: Route) -> Result {
        let length = self.pile(route.destination).len();
        check_length(length + cards.len())?;
        self.steps.charge_pass(length);
        self.heap.grow(
            route.destination,
            #[inline(always)]
            |pile| put_on(pile.smalls_mut(), cards, route.onto_top),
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

    /// The same before cards are taken, which must wait for an imagined game's shuffle.
    #[inline(always)]
    fn refill_first(&mut self, pile: Value) -> Result {
        if self.pile(pile).is_empty() {
            self.refill(pile);
            if self.wanted.is_some() {
                return Err(Failure::ChanceWanted);
            }
        }
        Ok(())
    }

    fn refill_from(&mut self, pile: Value, Restock { reserve, leaving }: Restock) {
        let taken = self.pile(reserve).len().saturating_sub(leaving);
        self.heap.grow_from(pile, reserve, |cards, reserve| {
            cards.smalls_mut().extend(reserve.smalls_mut().as_vec().drain(..taken))
        });
        self.shuffle(pile, true);
    }
}

/// Adds `cards` one by one, from the last to the first.
#[inline(always)]
fn put_on(pile: &mut Pile, cards: &[Small], onto_top: bool) {
    if onto_top { pile.extend(cards.iter().rev()) } else { pile.put_under(cards) }
}

/// Keeps only, or else removes, the topmost `counts[card]` copies of each card.
fn retain_from_top(pile: &mut Vec<Small>, mut counts: Vec<u32>, keep: bool) {
    pile.reverse();
    pile.retain(|&card| {
        let left = &mut counts[usize::from(card)];
        let is_topmost = *left > 0;
        *left = left.saturating_sub(1);
        is_topmost == keep
    });
    pile.reverse();
}
