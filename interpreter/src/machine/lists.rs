//! Building, searching and rearranging lists.

use pip_analysis::{Rank, Suit, Type};

use super::parts::{Luck, Wanted};
use super::{Machine, Result};
use crate::bytecode::slots;
use crate::failure::{Failure, Limit};
use crate::limits::MAX_ITEMS;
use crate::value::{Small, Value};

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
    pub(super) fn place_of(&mut self, list: Value, item: Value, copies: bool) -> Option<usize> {
        let items = self.heap.items(list);
        if items.is_wide {
            return self.place_of_value(list, item);
        }
        let (smalls, item) = (items.smalls(), item.as_item());
        self.steps.charge_pass(smalls.len());
        match copies {
            true => {
                smalls.iter().position(|&it| self.card_sets.face(it) == self.card_sets.face(item))
            }
            false => smalls.iter().position(|&it| it == item),
        }
    }

    pub(super) fn has_face(&mut self, pile: Value, is_suit: bool, face: Value) -> bool {
        let cards = self.heap.items(pile).smalls();
        self.steps.charge_pass(cards.len());
        let faces = &self.slots[if is_suit { self.suits } else { slots::RANK } as usize..];
        // To stop at the first match would cost more, in a branch that cannot be predicted.
        cards.iter().fold(false, |found, &card| found | (faces[usize::from(card)] == face))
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

    #[inline(never)]
    pub(super) fn copy_list(&mut self, list: Value) -> Value {
        let before = self.heap.bytes_taken();
        let copy = self.heap.copy_list(list);
        self.steps.charge_memory(self.heap.bytes_taken() - before);
        copy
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

    pub(super) fn card(&self, rank: Rank, suit: Suit) -> Result<Value> {
        Ok(self.deck.find(rank, suit).ok_or(Failure::NoSuchCard(rank, suit))?.first.0.into())
    }

    pub(super) fn cards(&mut self, ranks: Value, suits: Value) -> Result<Value> {
        check_length(self.heap.items(ranks).len().saturating_mul(self.heap.items(suits).len()))?;
        let cards = self.heap.new_list(false);
        for place in 0..self.heap.items(ranks).len() {
            let (rank, deck) = (Rank(self.heap.items(ranks).smalls()[place] as u8), &self.deck);
            self.heap.grow_from(cards, suits, |cards, suits| {
                let copies =
                    suits.smalls().iter().flat_map(|&suit| deck.copies(rank, Suit(suit as u8)));
                cards.smalls_mut().extend(copies.take(MAX_ITEMS + 1));
            });
            check_length(self.heap.items(cards).len())?;
        }
        Ok(cards)
    }

    #[inline(never)]
    pub(super) fn rotate(&mut self, list: Value, count: usize) {
        let items = self.heap.items_mut(list);
        self.steps.charge_pass(items.len());
        items.rotate(count);
    }

    pub(super) fn rotate_to(&mut self, list: Value, item: Value, ty: Type, copies: bool) -> Result {
        let place = self.place_of(list, item, copies).ok_or(Failure::NoSuchStart { item, ty })?;
        self.rotate(list, place);
        Ok(())
    }

    pub(super) fn reverse(&mut self, list: Value) {
        let items = self.heap.items_mut(list);
        self.steps.charge_pass(items.len());
        items.reverse();
    }

    pub(super) fn shuffle(&mut self, list: Value, of_cards: bool) {
        let items = self.heap.items_mut(list);
        self.steps.charge(items.len());
        if self.luck == Luck::Seeded || items.len() < 2 {
            items.shuffle(&mut self.chance);
        } else {
            self.wanted = Some(Wanted::Shuffle { list, of_cards });
            self.steps.end_slice();
        }
        if of_cards && !self.overrulings.is_empty() {
            items
                .smalls()
                .iter()
                .for_each(|&card| self.overrulings[usize::from(card)] = Default::default());
        }
    }

    pub(super) fn order(&mut self, pile: Value, by: Value) {
        let (cards, by) = (self.heap.items(pile).smalls(), self.heap.items(by).smalls());
        self.steps.charge(by.len() + cards.len());
        // Without twins, and with every card in `by`, one pass over `by` picks them out in order.
        if self.card_sets.has_sets() && !self.deck.has_copies() {
            let mut left = cards.iter().fold(0_u64, |set, card| set | 1 << card);
            let (mut picked, mut count) = ([0; 64], 0);
            for &card in by {
                picked[count % 64] = card;
                count += (left >> card & 1) as usize;
                left &= !(1 << card);
            }
            if count == cards.len() {
                return self.heap.items_mut(pile).smalls_mut().copy_from_slice(&picked[..count]);
            }
        }
        let face = |card: Small| usize::from(self.card_sets.face(card));
        let mut first_place = vec![u32::MAX; self.deck.faces().len()];
        for (place, &card) in by.iter().enumerate().rev() {
            first_place[face(card)] = place as u32;
        }
        self.heap.items_mut(pile).smalls_mut().sort_by_key(|&card| first_place[face(card)]);
    }
}
