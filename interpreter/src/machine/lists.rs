//! Building, searching and rearranging lists.

use pip_analysis::{Card, Rank, Suit, Type};

use super::{Machine, Result};
use crate::bytecode::Slot;
use crate::card_set::{self, Aspect};
use crate::failure::{Failure, Limit};
use crate::limits::MAX_ITEMS;
use crate::value::Value;

pub(super) fn check_length(length: usize) -> Result {
    if length > MAX_ITEMS { Err(Failure::Limit(Limit::ListItems)) } else { Ok(()) }
}

/// The place from 0 that an index from 1 names among `size` items.
pub(super) fn place(index: Value, size: usize) -> Result<usize> {
    let place = index.as_small().and_then(|index| usize::try_from(index - 1).ok());
    place.filter(|&place| place < size).ok_or(Failure::OutOfRange { index, size: size as u32 })
}

impl Machine {
    #[inline(always)]
    pub(super) fn place_of(&mut self, list: Value, item: Value) -> Option<usize> {
        let items = self.heap.items(list);
        if items.is_wide {
            return self.place_of_value(list, item);
        }
        let bytes = items.bytes();
        self.steps.charge_pass(bytes.len());
        bytes.iter().position(|&byte| byte == item.as_byte())
    }

    pub(super) fn has_face(&mut self, pile: Value, column: Slot, face: Value) -> bool {
        let cards = self.heap.items(pile).bytes();
        self.steps.charge_pass(cards.len());
        let faces = &self.slots[column as usize..][..64];
        // To stop at the first match would cost more, in a branch that cannot be predicted.
        cards.iter().fold(false, |found, &card| found | (faces[usize::from(card % 64)] == face))
    }

    pub(super) fn item(&self, list: Value, index: Value) -> Result<Value> {
        let items = self.heap.items(list);
        items.get(place(index, items.len())?).ok_or(Failure::Undefined)
    }

    pub(super) fn set_item(&mut self, list: Value, index: Value, item: Value) -> Result {
        let items = self.heap.items_mut(list);
        items.set(place(index, items.len())?, item);
        Ok(())
    }

    pub(super) fn push(&mut self, list: Value, item: Value) -> Result {
        check_length(self.heap.items(list).len() + 1)?;
        self.heap.grow(list, |items| items.push(item));
        Ok(())
    }

    /// `list` is never `more` itself.
    pub(super) fn extend(&mut self, list: Value, more: Value) -> Result {
        check_length(self.heap.items(list).len() + self.heap.items(more).len())?;
        self.heap.grow_from(list, more, |items, more| items.extend(more));
        Ok(())
    }

    pub(super) fn cards(&mut self, ranks: Value, suits: Value) -> Result<Value> {
        check_length(self.heap.items(ranks).len().saturating_mul(self.heap.items(suits).len()))?;
        let cards = self.heap.new_list(false);
        for place in 0..self.heap.items(ranks).len() {
            let rank = Rank(self.heap.items(ranks).bytes()[place]);
            self.heap.grow_from(cards, suits, |cards, suits| {
                cards
                    .bytes_mut()
                    .extend(suits.bytes().iter().map(|&suit| Card::new(rank, Suit(suit)).0));
            });
        }
        Ok(cards)
    }

    #[inline(always)]
    pub(super) fn rotate(&mut self, list: Value, count: usize) {
        let items = self.heap.items_mut(list);
        self.steps.charge_pass(items.len());
        items.rotate(count);
    }

    pub(super) fn rotate_to(&mut self, list: Value, item: Value, ty: Type) -> Result {
        let place = self.place_of(list, item).ok_or(Failure::NoSuchStart { item, ty })?;
        self.rotate(list, place);
        Ok(())
    }

    pub(super) fn shuffle(&mut self, list: Value) {
        let items = self.heap.items_mut(list);
        self.steps.charge(items.len());
        items.shuffle(&mut self.chance);
    }

    pub(super) fn order(&mut self, pile: Value, by: Value) {
        let (cards, by) = (self.heap.items(pile).bytes(), self.heap.items(by).bytes());
        self.steps.charge(by.len() + cards.len());
        // Without twins, and with every card in `by`, one pass over `by` picks them out in order.
        let mut left = Aspect::Itself.among(cards, false);
        let (mut picked, mut count) = ([0; 64], 0);
        for &card in by {
            picked[count % 64] = card;
            count += usize::from(card_set::holds(left, card));
            left &= !(1 << card);
        }
        if count == cards.len() {
            return self.heap.items_mut(pile).bytes_mut().copy_from_slice(&picked[..count]);
        }
        let mut first_place = [usize::MAX; Card::COUNT as usize];
        for (place, &card) in by.iter().enumerate().rev() {
            first_place[usize::from(card)] = place;
        }
        self.heap.items_mut(pile).bytes_mut().sort_by_key(|&card| first_place[usize::from(card)]);
    }
}
