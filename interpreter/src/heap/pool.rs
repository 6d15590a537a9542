//! The slots of one kind of heap object.

use num_bigint::BigInt;

use crate::list::{Items, List};

#[derive(Debug, Default)]
pub(super) struct Pool<T> {
    pub(super) slots: Vec<T>,
    pub(super) marks: Vec<bool>,
    free: Vec<u32>,
    /// The slots below this are neither taken nor freed.
    fence: usize,
    /// Empty objects that were once slots, kept for their buffers.
    spare: Vec<T>,
}

impl<T: Object> Pool<T> {
    pub(super) fn copy_from(&mut self, source: &Self) {
        self.slots.resize_with(source.slots.len(), T::default);
        self.slots.iter_mut().zip(&source.slots).for_each(|(slot, source)| slot.copy_from(source));
        self.marks.clone_from(&source.marks);
        self.free.clone_from(&source.free);
        self.fence = source.fence;
    }

    /// A quicker copy, whose buffers stay as large as they are.
    pub(super) fn restore(&mut self, source: &Self) {
        self.shorten(source.slots.len());
        self.slots.resize_with(source.slots.len(), || self.spare.pop().unwrap_or_default());
        self.slots.iter_mut().zip(&source.slots).for_each(|(slot, source)| slot.restore(source));
        self.marks.resize(source.slots.len(), false);
        self.free.clone_from(&source.free);
    }

    /// Just after a sweep, which lists the free slots from the last to the first.
    pub(super) fn drop_last_free_slots(&mut self) {
        let is_last =
            |&(place, &index): &(usize, &u32)| index as usize + place + 1 == self.slots.len();
        let count = self.free.iter().enumerate().take_while(is_last).count();
        self.free.drain(..count);
        self.shorten(self.slots.len() - count);
    }

    fn shorten(&mut self, length: usize) {
        if length < self.slots.len() {
            self.slots[length..].iter_mut().for_each(T::empty);
            self.spare.extend(self.slots.drain(length..));
            self.marks.truncate(length);
        }
    }

    /// The index of an empty slot.
    pub(super) fn take(&mut self) -> usize {
        self.free.pop().map(|index| index as usize).unwrap_or_else(|| {
            self.slots.push(self.spare.pop().unwrap_or_default());
            self.marks.push(false);
            self.slots.len() - 1
        })
    }

    /// Sets all slots aside, and returns the free ones for `drop_fenced_off` to put back.
    pub(super) fn fence(&mut self) -> Vec<u32> {
        self.fence = self.slots.len();
        std::mem::take(&mut self.free)
    }

    pub(super) fn is_fenced_off(&self, index: usize) -> bool {
        index < self.fence
    }

    pub(super) fn drop_fenced_off(&mut self, free: Vec<u32>) {
        self.slots.truncate(self.fence);
        self.marks.truncate(self.fence);
        (self.free, self.fence) = (free, 0);
    }

    pub(super) fn slot_bytes(&self) -> usize {
        self.slots.len() * T::BYTES
    }

    /// The most that the free slots' buffers can come to.
    pub(super) fn spare_bytes(&self) -> usize {
        self.free.len() * KEPT_BYTES
    }

    /// Empties the unmarked slots, and returns the bytes that the others hold.
    pub(super) fn sweep(&mut self) -> usize {
        self.free.clear();
        let mut held = 0;
        for (index, (slot, marked)) in self.slots.iter_mut().zip(&mut self.marks).enumerate().rev()
        {
            if std::mem::take(marked) {
                held += T::BYTES + slot.bytes_held();
            } else if index >= self.fence {
                slot.empty();
                self.free.push(index as u32);
            }
        }
        held
    }
}

pub(crate) trait Object: Default {
    /// Its own size on a 64-bit computer. Any other counts the same, so that limits are met, and bots'
    /// time runs out, at the same point everywhere.
    const BYTES: usize;

    fn bytes_held(&self) -> usize;

    /// The copy holds as many bytes, so that a game's clone meets the memory limit where it does.
    fn copy_from(&mut self, source: &Self);

    fn restore(&mut self, source: &Self) {
        self.copy_from(source);
    }

    fn empty(&mut self) {
        *self = Self::default();
    }
}

/// The largest buffer that a freed slot keeps.
const KEPT_BYTES: usize = 256;

impl Object for List {
    const BYTES: usize = 88;

    fn bytes_held(&self) -> usize {
        self.items.bytes_held()
    }

    fn copy_from(&mut self, source: &Self) {
        self.items.copy_from(&source.items);
        self.restock = source.restock;
    }

    fn restore(&mut self, source: &Self) {
        self.items.clear();
        self.items.is_wide = source.items.is_wide;
        self.items.extend(&source.items);
        self.restock = source.restock;
    }

    fn empty(&mut self) {
        self.restock = None;
        if self.bytes_held() <= KEPT_BYTES {
            self.items.clear()
        } else {
            self.items = Items::default()
        }
    }
}

impl Object for String {
    const BYTES: usize = 24;

    fn bytes_held(&self) -> usize {
        self.capacity()
    }

    fn copy_from(&mut self, source: &Self) {
        if self.capacity() != source.capacity() {
            *self = Self::with_capacity(source.capacity());
        }
        self.clear();
        self.push_str(source);
    }

    fn restore(&mut self, source: &Self) {
        self.clone_from(source);
    }

    fn empty(&mut self) {
        if self.capacity() <= KEPT_BYTES { self.clear() } else { *self = Self::new() }
    }
}

impl Object for BigInt {
    const BYTES: usize = 32;

    fn bytes_held(&self) -> usize {
        self.bits().div_ceil(8) as usize
    }

    fn copy_from(&mut self, source: &Self) {
        self.clone_from(source);
    }
}
