//! Lists, texts and big Numbers, and the collector that frees them.
//!
//! Values name heap objects by index, so cloning a game is cloning a few vectors. A freed slot
//! keeps a small buffer, so a game in full swing allocates nothing.

mod pool;
mod texts;

use num_bigint::BigInt;

use crate::bytecode::Constant;
use crate::limits::MAX_HEAP_BYTES;
use crate::list::{Items, List};
use crate::value::{Small, Tag, Value};
pub(crate) use pool::Object;
use pool::Pool;
use texts::Reach;

/// The longest text that counts as short.
pub(crate) const SHORT_BYTES: usize = 4000;

#[derive(Debug, Default)]
pub(crate) struct Heap {
    lists: Pool<List>,
    texts: Pool<String>,
    numbers: Pool<BigInt>,
    /// Bytes in use after the last collection.
    held: usize,
    /// Bytes taken since then.
    taken: usize,
    /// Whether there has ever been a big Number, or a text that is not short.
    has_long_values: bool,
}

impl Clone for Heap {
    fn clone(&self) -> Self {
        let mut clone = Self::default();
        clone.clone_from(self);
        clone
    }

    fn clone_from(&mut self, source: &Self) {
        self.lists.copy_from(&source.lists);
        self.texts.copy_from(&source.texts);
        self.numbers.copy_from(&source.numbers);
        (self.held, self.taken) = (source.held, source.taken);
        self.has_long_values = source.has_long_values;
    }
}

/// What it takes to put the heap back as it was, if nothing old is changed in the meantime.
pub(crate) struct Fence {
    free: [Vec<u32>; 3],
    counts: (usize, usize, bool),
}

impl Heap {
    /// Becomes a copy of `source`, in its own memory.
    pub(crate) fn restore(&mut self, source: &Self) {
        self.lists.restore(&source.lists);
        self.texts.restore(&source.texts);
        self.numbers.restore(&source.numbers);
        (self.held, self.taken) = (source.held, source.taken);
        self.has_long_values = source.has_long_values;
    }

    /// Just after a collection, and only if no dead register outlives it.
    pub(crate) fn drop_last_free_slots(&mut self) {
        self.lists.drop_last_free_slots();
        self.texts.drop_last_free_slots();
        self.numbers.drop_last_free_slots();
    }

    pub(crate) fn list(&self, list: Value) -> &List {
        &self.lists.slots[list.heap_index()]
    }

    pub(crate) fn list_mut(&mut self, list: Value) -> &mut List {
        &mut self.lists.slots[list.heap_index()]
    }

    pub(crate) fn items(&self, list: Value) -> &Items {
        &self.list(list).items
    }

    pub(crate) fn items_mut(&mut self, list: Value) -> &mut Items {
        &mut self.list_mut(list).items
    }

    pub(crate) fn big(&self, number: Value) -> &BigInt {
        &self.numbers.slots[number.heap_index()]
    }

    /// An empty list of Numbers, Strings or Areas if `wide`, else of anything else.
    #[inline(always)]
    pub(crate) fn new_list(&mut self, wide: bool) -> Value {
        let index = self.lists.take();
        self.lists.slots[index].items.is_wide = wide;
        self.taken += List::BYTES;
        Value::handle(Tag::List, index)
    }

    pub(crate) fn new_list_of(&mut self, smalls: impl IntoIterator<Item = Small>) -> Value {
        let list = self.new_list(false);
        self.grow(list, |items| items.smalls_mut().extend(smalls));
        list
    }

    /// Lets `change` add to `list`, and counts the growth.
    #[inline(always)]
    pub(crate) fn grow(&mut self, list: Value, change: impl FnOnce(&mut Items)) {
        let items = &mut self.lists.slots[list.heap_index()].items;
        let before = items.bytes_held();
        change(items);
        self.taken += items.bytes_held() - before;
    }

    /// The same, with the items of `other`, which is not `list`.
    #[inline(always)]
    pub(crate) fn grow_from(
        &mut self,
        list: Value,
        other: Value,
        change: impl FnOnce(&mut Items, &mut Items),
    ) {
        let Ok([list, other]) =
            self.lists.slots.get_disjoint_mut([list.heap_index(), other.heap_index()])
        else {
            unreachable!("a list never grows from itself")
        };
        let before = list.items.bytes_held();
        change(&mut list.items, &mut other.items);
        self.taken += list.items.bytes_held() - before;
    }

    #[inline(always)]
    pub(crate) fn copy_list(&mut self, list: Value) -> Value {
        let copy = self.new_list(self.items(list).is_wide);
        self.grow_from(copy, list, |copy, items| copy.extend(items));
        copy
    }

    /// A Number that fits a word is never on the heap, so small ones are compared as words.
    pub(crate) fn new_number(&mut self, number: BigInt) -> Value {
        i64::try_from(&number).ok().and_then(Value::number).unwrap_or_else(|| {
            self.taken += BigInt::BYTES + number.bytes_held();
            self.has_long_values = true;
            let index = self.numbers.take();
            self.numbers.slots[index] = number;
            Value::handle(Tag::BigNumber, index)
        })
    }

    pub(crate) fn new_constant(&mut self, constant: &Constant) -> Value {
        match constant {
            Constant::Text(text) => self.new_text(text),
            Constant::Number(number) => self.new_number(number.clone()),
        }
    }

    /// From now on, only new objects are collected.
    pub(crate) fn fence(&mut self) -> Fence {
        Fence {
            free: [self.lists.fence(), self.texts.fence(), self.numbers.fence()],
            counts: (self.held, std::mem::take(&mut self.taken), self.has_long_values),
        }
    }

    pub(crate) fn drop_since(&mut self, Fence { free: [lists, texts, numbers], counts }: Fence) {
        self.lists.drop_fenced_off(lists);
        self.texts.drop_fenced_off(texts);
        self.numbers.drop_fenced_off(numbers);
        (self.held, self.taken, self.has_long_values) = counts;
    }

    /// Roughly, with the garbage.
    pub(crate) fn bytes(&self) -> usize {
        self.held
            + self.taken
            + self.slot_bytes()
            + self.lists.spare_bytes()
            + self.texts.spare_bytes()
    }

    /// For texts that are long, but not on the heap.
    pub(crate) fn note_long_values(&mut self) {
        self.has_long_values = true;
    }

    pub(crate) fn has_long_values(&self) -> bool {
        self.has_long_values
    }

    pub(crate) fn bytes_taken(&self) -> usize {
        self.taken
    }

    /// True once what is in use has doubled, or sooner near the limit.
    pub(crate) fn wants_collection(&self) -> bool {
        let headroom = MAX_HEAP_BYTES.saturating_sub(self.held).max(MAX_HEAP_BYTES / 16);
        // A sweep visits the free slots too, so they put the next one off. They must count for
        // less than it takes to fill them, or the pools would grow with every collection.
        self.taken > self.held.max(self.slot_bytes() / 4).clamp(128 << 10, headroom)
    }

    /// Huge pools or long values from one game would slow down all the games after it.
    pub(crate) fn is_worth_reusing(&self) -> bool {
        self.slot_bytes() < 256 << 10 && !self.has_long_values
    }

    fn slot_bytes(&self) -> usize {
        self.lists.slot_bytes() + self.texts.slot_bytes() + self.numbers.slot_bytes()
    }

    /// Frees all that `roots` do not lead to, and returns the bytes still held, roots included.
    pub(crate) fn collect(&mut self, roots: impl Iterator<Item = Value>) -> usize {
        let (mut root_bytes, mut reach) = (0, Reach::default());
        roots.for_each(|root| {
            root_bytes += size_of::<Value>();
            if root.tag().is_some() {
                self.mark(root, &mut reach);
            }
        });
        reach.trim(&mut self.texts);
        self.held = root_bytes + self.lists.sweep() + self.texts.sweep() + self.numbers.sweep();
        self.taken = 0;
        self.held
    }

    /// A dead register may name a slot that is already free. That only keeps an empty slot.
    fn mark(&mut self, mut value: Value, reach: &mut Reach) {
        let mut mark_leaf = |leaf: Value| match leaf.tag() {
            Some(Tag::Text) => reach.mark(&mut self.texts, leaf),
            Some(Tag::BigNumber) => self.numbers.marks[leaf.heap_index()] = true,
            Some(Tag::List) | None => {}
        };
        mark_leaf(value);
        while value.tag() == Some(Tag::List)
            && !std::mem::replace(&mut self.lists.marks[value.heap_index()], true)
        {
            let list = &self.lists.slots[value.heap_index()];
            list.items.values().iter().copied().for_each(&mut mark_leaf);
            value = list.restock.map_or(Value::UNDEFINED, |restock| restock.reserve);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dropping_small_values_does_not_keep_growing_the_pools() {
        let mut heap = Heap::default();
        let live = heap.new_text(&"x".repeat(200_000));
        let mut slots_after = |values: usize| {
            for _ in 0..values {
                heap.new_list(false);
                heap.new_text("");
                if heap.wants_collection() {
                    heap.collect([live].into_iter());
                }
            }
            heap.lists.slots.len() + heap.texts.slots.len()
        };
        assert_eq!(slots_after(50_000), slots_after(500_000));
    }
}
