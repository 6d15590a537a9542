//! A list's items. Cards, ranks, suits, players and teams take two bytes each.

use crate::chance::Chance;
use crate::pile::{Pile, copy_with_capacity};
use crate::value::{Small, Value};

/// One of the two vectors is always empty. Having both spares a test of the kind at most uses, and
/// lets a freed list keep its buffer whatever it is used for next.
#[derive(Debug, Default)]
pub(crate) struct Items {
    smalls: Pile,
    values: Vec<Value>,
    /// Whether it is for Numbers, Strings or Areas, which go in `values`.
    pub(crate) is_wide: bool,
}

#[derive(Debug, Default)]
pub(crate) struct List {
    pub(crate) items: Items,
    pub(crate) restock: Option<Restock>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Restock {
    pub(crate) reserve: Value,
    pub(crate) leaving: usize,
}

impl Items {
    pub(crate) fn len(&self) -> usize {
        self.smalls.len() + self.values.len()
    }

    pub(crate) fn bytes_held(&self) -> usize {
        self.smalls.bytes_held() + self.values.capacity() * size_of::<Value>()
    }

    pub(crate) fn copy_from(&mut self, source: &Self) {
        self.smalls.copy_from(&source.smalls);
        copy_with_capacity(&mut self.values, &source.values);
        self.is_wide = source.is_wide;
    }

    pub(crate) fn get(&self, place: usize) -> Option<Value> {
        self.smalls.at(place).map(Value::from).or_else(|| self.values.get(place).copied())
    }

    pub(crate) fn last(&self) -> Option<Value> {
        self.smalls.last().map(|&item| item.into()).or_else(|| self.values.last().copied())
    }

    pub(crate) fn set(&mut self, place: usize, item: Value) {
        if self.is_wide { self.values[place] = item } else { self.smalls[place] = item.as_item() }
    }

    pub(crate) fn push(&mut self, item: Value) {
        if self.is_wide { self.values.push(item) } else { self.smalls.extend([item.as_item()]) }
    }

    #[inline(always)]
    pub(crate) fn extend(&mut self, more: &Self) {
        if self.is_wide {
            self.values.extend_from_slice(&more.values)
        } else {
            self.smalls.extend_from_slice(&more.smalls)
        }
    }

    pub(crate) fn clear(&mut self) {
        self.smalls.clear();
        self.values.clear();
    }

    /// Moves the first `count` items to the end.
    pub(crate) fn rotate(&mut self, count: usize) {
        fn rotate<T>(items: &mut [T], count: usize) {
            items.rotate_left(count.min(items.len()));
        }
        if self.is_wide { rotate(&mut self.values, count) } else { rotate(&mut self.smalls, count) }
    }

    pub(crate) fn reverse(&mut self) {
        self.smalls.reverse();
        self.values.reverse();
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = Value> {
        self.smalls.iter().map(|&item| item.into()).chain(self.values.iter().copied())
    }

    /// `places` has each of the list's once.
    pub(crate) fn rearrange(&mut self, places: &[u32]) {
        let old: Vec<Value> = self.iter().collect();
        places.iter().enumerate().for_each(|(to, &from)| self.set(to, old[from as usize]));
    }

    pub(crate) fn shuffle(&mut self, chance: &mut Chance) {
        if self.is_wide {
            chance.shuffle(&mut self.values)
        } else {
            chance.shuffle(&mut self.smalls)
        }
    }

    /// Empty for a list of the other kind.
    pub(crate) fn smalls(&self) -> &[Small] {
        &self.smalls
    }

    /// Empty for a list of the other kind.
    pub(crate) fn values(&self) -> &[Value] {
        &self.values
    }

    pub(crate) fn smalls_mut(&mut self) -> &mut Pile {
        &mut self.smalls
    }
}
