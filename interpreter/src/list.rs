//! A list's items. Cards, ranks, suits, players and teams take a byte each.

use crate::chance::Chance;
use crate::value::Value;

pub(crate) const MAX_ITEMS: usize = 1_000_000;

#[derive(Debug, Clone)]
pub(crate) enum Items {
    Bytes(Vec<u8>),
    /// Numbers or Strings.
    Values(Vec<Value>),
}

/// Runs the same code on either kind of `Vec`.
macro_rules! either {
    ($items:expr, $vec:ident => $body:expr) => {
        match $items {
            Items::Bytes($vec) => $body,
            Items::Values($vec) => $body,
        }
    };
}

#[derive(Debug, Clone, Default)]
pub(crate) struct List {
    pub(crate) items: Items,
    pub(crate) restock: Option<Restock>,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct Restock {
    pub(crate) reserve: Value,
    pub(crate) leaving: usize,
}

impl Default for Items {
    fn default() -> Self {
        Self::Bytes(Vec::new())
    }
}

impl Items {
    pub(crate) fn len(&self) -> usize {
        either!(self, items => items.len())
    }

    pub(crate) fn bytes_held(&self) -> usize {
        match self {
            Self::Bytes(bytes) => bytes.capacity(),
            Self::Values(values) => values.capacity() * size_of::<Value>(),
        }
    }

    pub(crate) fn get(&self, place: usize) -> Option<Value> {
        match self {
            Self::Bytes(bytes) => bytes.get(place).map(|&byte| byte.into()),
            Self::Values(values) => values.get(place).copied(),
        }
    }

    pub(crate) fn set(&mut self, place: usize, item: Value) {
        match self {
            Self::Bytes(bytes) => bytes[place] = item.as_byte(),
            Self::Values(values) => values[place] = item,
        }
    }

    pub(crate) fn push(&mut self, item: Value) {
        match self {
            Self::Bytes(bytes) => bytes.push(item.as_byte()),
            Self::Values(values) => values.push(item),
        }
    }

    pub(crate) fn extend(&mut self, more: &Self) {
        match self {
            Self::Bytes(bytes) => bytes.extend_from_slice(more.bytes()),
            Self::Values(values) => values.extend_from_slice(more.values()),
        }
    }

    /// Moves the first `count` items to the end.
    pub(crate) fn rotate(&mut self, count: usize) {
        let count = count.min(self.len());
        either!(self, items => items.rotate_left(count));
    }

    pub(crate) fn shuffle(&mut self, chance: &mut Chance) {
        either!(self, items => chance.shuffle(items));
    }

    /// Empty for a list of the other kind.
    pub(crate) fn bytes(&self) -> &[u8] {
        if let Self::Bytes(bytes) = self { bytes } else { &[] }
    }

    /// Empty for a list of the other kind.
    pub(crate) fn values(&self) -> &[Value] {
        if let Self::Values(values) = self { values } else { &[] }
    }

    pub(crate) fn bytes_mut(&mut self) -> &mut Vec<u8> {
        match self {
            Self::Bytes(bytes) => bytes,
            Self::Values(_) => unreachable!("the checker lets only cards into a pile"),
        }
    }
}
