//! A list of small items that can grow at its bottom as well as at its top.

use std::ops::{Deref, DerefMut};

use crate::value::Small;

/// Up to this length, moving all the cards up is as quick as keeping room under them.
const SHORT: usize = 4096;

#[derive(Debug, Default)]
pub(crate) struct Pile {
    buffer: Vec<Small>,
    /// How much of the buffer's start is room for more.
    room: usize,
}

impl Pile {
    pub(crate) fn bytes_held(&self) -> usize {
        self.buffer.capacity() * size_of::<Small>()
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
    pub(crate) fn at(&self, place: usize) -> Option<Small> {
        self.buffer.get(self.room + place).copied()
    }

    #[inline(always)]
    pub(crate) fn extend_from_slice(&mut self, more: &[Small]) {
        self.buffer.extend_from_slice(more);
    }

    #[inline(always)]
    pub(crate) fn extend<T>(&mut self, more: impl IntoIterator<Item = T>)
    where
        Vec<Small>: Extend<T>,
    {
        self.buffer.extend(more);
    }

    /// `cards` keep their order, and come before all others.
    #[inline(always)]
    pub(crate) fn put_under(&mut self, cards: &[Small]) {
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
    fn put_in_room(&mut self, cards: &[Small]) {
        if self.room < cards.len() {
            let more = cards.len() + self.len() / 8;
            self.buffer.splice(..0, std::iter::repeat_n(0, more));
            self.room += more;
        }
        self.room -= cards.len();
        self[..cards.len()].copy_from_slice(cards);
    }

    #[inline(always)]
    pub(crate) fn remove(&mut self, place: usize) -> Small {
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
    pub(crate) fn as_vec(&mut self) -> &mut Vec<Small> {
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
    type Target = [Small];

    #[inline(always)]
    fn deref(&self) -> &[Small] {
        &self.buffer[self.room..]
    }
}

impl DerefMut for Pile {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [Small] {
        &mut self.buffer[self.room..]
    }
}
