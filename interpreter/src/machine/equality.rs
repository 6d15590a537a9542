//! Comparing Strings and Numbers, alone and in lists.
//!
//! A list can hold one huge String a million times over. No long value is read twice in one
//! instruction for the same answer, so none takes longer than a pass over the game's memory.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Machine;
use crate::value::{Small, Tag, Value};

/// Up to here, to compare again is as quick as to remember.
const SHORT_BYTES: usize = 256;

impl Machine {
    /// Of two Strings or two lists.
    pub(super) fn equal(&mut self, left: Value, right: Value, copies: bool) -> bool {
        if left.tag() != Some(Tag::List) {
            self.steps.charge_pass(self.heap.text(left).len());
            return self.same_item(left, right);
        }
        let (lefts, rights) = (self.heap.items(left), self.heap.items(right));
        self.steps.charge(lefts.len());
        if copies {
            let face = |&card: &Small| self.card_sets.face(card);
            return lefts.smalls().iter().map(face).eq(rights.smalls().iter().map(face));
        }
        lefts.len() == rights.len()
            && lefts.smalls() == rights.smalls()
            && (!lefts.is_wide || self.same_items(left, right))
    }

    fn same_items(&mut self, left: Value, right: Value) -> bool {
        let (mut twins, mut bytes_read) = (Twins::default(), 0);
        let mut pairs = self.heap.items(left).values().iter().zip(self.heap.items(right).values());
        let are_same = pairs.all(|(&left, &right)| {
            let bytes = self.bytes_of(left);
            if bytes > SHORT_BYTES && !twins.join(left, right) {
                return true;
            }
            bytes_read += bytes;
            self.same_item(left, right)
        });
        self.steps.charge_pass(bytes_read);
        are_same
    }

    /// In a list of Numbers, Strings or Areas.
    #[inline(never)]
    pub(super) fn place_of_value(&mut self, list: Value, item: Value) -> Option<usize> {
        let (bytes, values) = (self.bytes_of(item), self.heap.items(list).values());
        let mut seen = FxHashSet::default();
        let mut is_new = |value| bytes <= SHORT_BYTES || seen.insert(value);
        let place = values.iter().position(|&value| is_new(value) && self.same_item(value, item));
        self.steps.charge_pass(values.len() + bytes * seen.len());
        place
    }

    /// Of two Numbers, Strings or Areas.
    fn same_item(&self, left: Value, right: Value) -> bool {
        match left.tag() {
            _ if left == right => true,
            Some(Tag::Text) => self.heap.text(left) == self.heap.text(right),
            Some(Tag::BigNumber) => self.compare(left, right).is_eq(),
            _ => false,
        }
    }

    pub(super) fn bytes_of(&self, item: Value) -> usize {
        match item.tag() {
            Some(Tag::Text) => self.heap.text(item).len(),
            Some(Tag::BigNumber) => self.heap.big(item).bits() as usize / 8,
            _ => 0,
        }
    }
}

/// Values that are taken to be equal. Each leads, in the end, to one that stands for them all.
#[derive(Default)]
struct Twins(FxHashMap<Value, Value>);

impl Twins {
    /// Returns false if they were twins already.
    fn join(&mut self, left: Value, right: Value) -> bool {
        let (left, right) = (self.eldest(left), self.eldest(right));
        left != right && self.0.insert(left, right).is_none()
    }

    fn eldest(&mut self, mut value: Value) -> Value {
        while let Some(&elder) = self.0.get(&value) {
            // Halving the way keeps the next search short.
            let further = *self.0.get(&elder).unwrap_or(&elder);
            self.0.insert(value, further);
            value = further;
        }
        value
    }
}
