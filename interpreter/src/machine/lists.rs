//! Building, searching and rearranging lists.

use pip_analysis::{Card, Rank, Suit, Type};

use super::{Machine, Result};
use crate::bytecode::Slot;
use crate::fault::{Failure, Limit};
use crate::list::{Items, MAX_ITEMS};
use crate::value::{Tag, Value};

pub(super) fn check_length(length: usize) -> Result {
    if length > MAX_ITEMS { Err(Failure::Limit(Limit::ListItems)) } else { Ok(()) }
}

/// The place from 0 that an index from 1 names among `size` items.
pub(super) fn place(index: Value, size: usize) -> Result<usize> {
    let place = index.as_small().and_then(|index| usize::try_from(index - 1).ok());
    place.filter(|&place| place < size).ok_or(Failure::OutOfRange { index, size: size as u32 })
}

impl Machine {
    /// Of two Strings or two lists.
    pub(super) fn equal(&mut self, left: Value, right: Value) -> bool {
        if left.tag() != Some(Tag::List) {
            self.clock.charge_pass(self.heap.text(left).len());
            return self.same_item(left, right);
        }
        let (left, right) = (self.heap.items(left), self.heap.items(right));
        self.clock.charge(left.len());
        left.len() == right.len()
            && left.bytes() == right.bytes()
            && left.values().iter().zip(right.values()).all(|(&a, &b)| self.same_item(a, b))
    }

    /// Of two Numbers or two Strings.
    fn same_item(&self, left: Value, right: Value) -> bool {
        match left.tag() {
            _ if left == right => true,
            Some(Tag::Text) => self.heap.text(left) == self.heap.text(right),
            _ => self.compare(left, right).is_eq(),
        }
    }

    pub(super) fn place_of(&mut self, list: Value, item: Value) -> Option<usize> {
        let items = self.heap.items(list);
        self.clock.charge_pass(items.len());
        match items {
            Items::Bytes(bytes) => bytes.iter().position(|&byte| byte == item.as_byte()),
            Items::Values(values) => values.iter().position(|&value| self.same_item(value, item)),
        }
    }

    pub(super) fn has_face(&mut self, pile: Value, column: Slot, face: Value) -> bool {
        let cards = self.heap.items(pile).bytes();
        self.clock.charge_pass(cards.len());
        cards.iter().any(|&card| self.field(column, card.into()) == face)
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
        self.heap.grow(list, |items, _| items.push(item));
        Ok(())
    }

    /// `list` is still being built, so it is never `more` itself.
    pub(super) fn extend(&mut self, list: Value, more: Value) -> Result {
        check_length(self.heap.items(list).len() + self.heap.items(more).len())?;
        self.heap.grow(list, |items, heap| items.extend(heap.items(more)));
        Ok(())
    }

    pub(super) fn cards(&mut self, ranks: Value, suits: Value) -> Result<Value> {
        check_length(self.heap.items(ranks).len().saturating_mul(self.heap.items(suits).len()))?;
        let cards = self.heap.new_list(false);
        self.heap.grow(cards, |cards, heap| {
            for &rank in heap.items(ranks).bytes() {
                let suits = heap.items(suits).bytes().iter();
                cards.bytes_mut().extend(suits.map(|&suit| Card::new(Rank(rank), Suit(suit)).0));
            }
        });
        Ok(cards)
    }

    pub(super) fn rotate(&mut self, list: Value, count: usize) {
        let items = self.heap.items_mut(list);
        self.clock.charge_pass(items.len());
        items.rotate(count);
    }

    pub(super) fn rotate_to(&mut self, list: Value, item: Value, ty: Type) -> Result {
        let place = self.place_of(list, item).ok_or(Failure::NoSuchStart { item, ty })?;
        self.rotate(list, place);
        Ok(())
    }

    pub(super) fn shuffle(&mut self, list: Value) {
        let items = self.heap.items_mut(list);
        self.clock.charge(items.len());
        items.shuffle(&mut self.chance);
    }

    pub(super) fn order(&mut self, pile: Value, by: Value) {
        let mut first_place = [usize::MAX; Card::COUNT as usize];
        let by = self.heap.items(by).bytes();
        for (place, &card) in by.iter().enumerate().rev() {
            first_place[usize::from(card)] = place;
        }
        self.clock.charge(by.len() + self.heap.items(pile).len());
        self.heap.items_mut(pile).bytes_mut().sort_by_key(|&card| first_place[usize::from(card)]);
    }
}
