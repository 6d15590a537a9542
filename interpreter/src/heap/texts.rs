//! A String is the start of a text on the heap.
//!
//! So a long String grows at its end without a copy: whatever holds the shorter one still reads
//! the same. With a copy at each turn, building a String would take the square of its length.

use rustc_hash::FxHashMap;

use super::Object;
use super::pool::Pool;
use super::{Heap, SHORT_BYTES};
use crate::value::Value;

impl Heap {
    pub(crate) fn text(&self, text: Value) -> &str {
        let (index, bytes) = text.as_text();
        &self.texts.slots[index][..bytes]
    }

    pub(crate) fn new_text(&mut self, text: &str) -> Value {
        let index = self.texts.take();
        self.texts.slots[index].push_str(text);
        self.has_long_values |= text.len() > SHORT_BYTES;
        self.taken += String::BYTES + text.len();
        Value::text(index, text.len())
    }

    pub(crate) fn can_extend(&self, text: Value) -> bool {
        let (index, bytes) = text.as_text();
        may_change(&self.texts, index) && self.texts.slots[index].len() == bytes
    }

    /// For a String that `can_extend`.
    pub(crate) fn extend_text(&mut self, text: Value, more: &str) -> Value {
        let (index, bytes) = text.as_text();
        let (text, bytes) = (&mut self.texts.slots[index], bytes + more.len());
        let before = text.capacity();
        if bytes > before {
            text.reserve_exact(with_room(bytes) - text.len());
        }
        text.push_str(more);
        self.taken += text.capacity() - before;
        Value::text(index, bytes)
    }
}

/// How much of each long text is still read, so that a short String does not keep a huge one alive.
#[derive(Default)]
pub(super) struct Reach(FxHashMap<usize, usize>);

impl Reach {
    pub(super) fn mark(&mut self, texts: &mut Pool<String>, text: Value) {
        let (index, bytes) = text.as_text();
        texts.marks[index] = true;
        if may_change(texts, index) {
            let reach = self.0.entry(index).or_default();
            *reach = bytes.max(*reach);
        }
    }

    pub(super) fn trim(self, texts: &mut Pool<String>) {
        for (index, bytes) in self.0 {
            let text = &mut texts.slots[index];
            // A dead register may give the length of a text that was here before.
            text.truncate(text.floor_char_boundary(bytes));
            text.shrink_to(with_room(bytes));
        }
    }
}

fn may_change(texts: &Pool<String>, index: usize) -> bool {
    texts.slots[index].len() > SHORT_BYTES && !texts.is_fenced_off(index)
}

/// Spare room counts toward the memory limit, so there is far less than a `String` would take.
fn with_room(bytes: usize) -> usize {
    bytes + bytes / 16
}
