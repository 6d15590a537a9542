//! A list of bytes that can grow at its bottom as well as at its top.

use std::ops::{Deref, DerefMut};

/// Up to this length, moving all the cards up is as quick as keeping room under them.
const SHORT: usize = 4096;

#[derive(Debug, Default)]
pub(crate) struct Pile {
    buffer: Vec<u8>,
    /// How much of the buffer's start is room for more.
    room: usize,
}

impl Pile {
    pub(crate) fn capacity(&self) -> usize {
        self.buffer.capacity()
    }

    pub(crate) fn copy_from(&mut self, source: &Self) {
        copy_with_capacity(&mut self.buffer, &source.buffer);
        self.room = source.room;
    }

    #[inline(always)]
    pub(crate) fn len(&self) -> usize {
        self.buffer.len() - self.room
    }

    #[inline(always)]
    pub(crate) fn at(&self, place: usize) -> Option<u8> {
        self.buffer.get(self.room + place).copied()
    }

    #[inline(always)]
    pub(crate) fn extend_from_slice(&mut self, more: &[u8]) {
        self.buffer.extend_from_slice(more);
    }

    #[inline(always)]
    pub(crate) fn extend<T>(&mut self, more: impl IntoIterator<Item = T>)
    where
        Vec<u8>: Extend<T>,
    {
        self.buffer.extend(more);
    }

    /// `cards` keep their order, and come before all others.
    #[inline(always)]
    pub(crate) fn put_under(&mut self, cards: &[u8]) {
        let length = self.buffer.len();
        match cards {
            _ if length > SHORT => self.put_in_room(cards),
            &[card] => self.buffer.insert(self.room, card),
            _ => {
                self.buffer.extend_from_slice(cards);
                if length > 0 {
                    self.buffer.copy_within(self.room..length, self.room + cards.len());
                    self[..cards.len()].copy_from_slice(cards);
                }
            }
        }
    }

    #[cold]
    fn put_in_room(&mut self, cards: &[u8]) {
        if self.room < cards.len() {
            let more = cards.len() + self.len() / 8;
            self.buffer.splice(..0, std::iter::repeat_n(0, more));
            self.room += more;
        }
        self.room -= cards.len();
        self[..cards.len()].copy_from_slice(cards);
    }

    #[inline(always)]
    pub(crate) fn remove(&mut self, place: usize) -> u8 {
        self.buffer.remove(self.room + place)
    }

    #[inline(always)]
    pub(crate) fn truncate(&mut self, length: usize) {
        self.buffer.truncate(self.room + length);
    }

    pub(crate) fn clear(&mut self) {
        self.buffer.clear();
        self.room = 0;
    }

    /// For work that passes over all of it anyway.
    pub(crate) fn as_vec(&mut self) -> &mut Vec<u8> {
        self.buffer.drain(..std::mem::take(&mut self.room));
        &mut self.buffer
    }
}

/// Keeps the memory of `copy` if that is of the right size.
pub(crate) fn copy_with_capacity<T: Copy>(copy: &mut Vec<T>, source: &Vec<T>) {
    if copy.capacity() != source.capacity() {
        *copy = Vec::with_capacity(source.capacity());
    }
    copy.clone_from(source);
}

impl Deref for Pile {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        &self.buffer[self.room..]
    }
}

impl DerefMut for Pile {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u8] {
        &mut self.buffer[self.room..]
    }
}
