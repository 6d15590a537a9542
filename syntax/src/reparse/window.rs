//! Puts what a new parse says of one part of a file in place of what an old parse said of it.

use rowan::{GreenNode, GreenNodeData, TextRange, TextSize};

use crate::Diagnostic;

/// The part of a file that is parsed again. All before it stays in place, and all after it moves.
#[derive(Clone, Copy)]
pub(super) struct Window {
    start: TextSize,
    old_end: TextSize,
    growth: i32,
}

impl Window {
    /// Without an end, it takes in even what stands at the very end of the file.
    pub(super) fn new(old: &str, new: &str, start: TextSize, old_end: Option<TextSize>) -> Self {
        let old_end = old_end.unwrap_or(TextSize::of(old) + TextSize::from(1));
        Self { start, old_end, growth: new.len() as i32 - old.len() as i32 }
    }

    /// Where a place after the edit now is.
    pub(super) fn moved(self, offset: TextSize) -> TextSize {
        u32::from(offset).wrapping_add_signed(self.growth).into()
    }

    pub(super) fn moved_range(self, range: TextRange) -> TextRange {
        TextRange::at(self.moved(range.start()), range.len())
    }

    pub(super) fn replaced<T: Placed>(self, old: &[T]) -> &[T] {
        split(old, self.start, self.old_end)[1]
    }

    pub(super) fn replacing<T: Placed>(self, new: &[T]) -> &[T] {
        split(new, self.start, self.moved(self.old_end))[1]
    }

    pub(super) fn kept<T: Placed>(self, old: &[T]) -> impl Iterator<Item = &T> {
        let [before, _, after] = split(old, self.start, self.old_end);
        before.iter().chain(after)
    }

    pub(super) fn splice<T: Placed>(self, old: &[T], new: &[T]) -> Vec<T> {
        let [before, _, after] = split(old, self.start, self.old_end);
        let unmoved = before.iter().chain(self.replacing(new)).cloned();
        unmoved.chain(after.iter().map(|item| item.moved(self))).collect()
    }

    /// `new` is the tree of the text from `new_start` on.
    pub(super) fn splice_tree(
        self,
        old: &GreenNode,
        new: &GreenNode,
        new_start: TextSize,
    ) -> GreenNode {
        let first = child_at(new, self.start - new_start);
        let end = child_at(new, self.moved(self.old_end) - new_start);
        let children = new.children().take(end).skip(first).map(|child| child.to_owned());
        old.splice_children(child_at(old, self.start)..child_at(old, self.old_end), children)
    }
}

/// What is before, in and after a part of the file.
fn split<T: Placed>(items: &[T], start: TextSize, end: TextSize) -> [&[T]; 3] {
    let (before, rest) = items.split_at(items.partition_point(|item| item.start() < start));
    let (inside, after) = rest.split_at(rest.partition_point(|item| item.start() < end));
    [before, inside, after]
}

/// The index of the child that holds the character at `offset`, or else the number of children.
fn child_at(parent: &GreenNodeData, offset: TextSize) -> usize {
    let mut end = TextSize::default();
    let mut children = parent.children();
    let holds_offset = children.position(|child| {
        end += child.text_len();
        end > offset
    });
    holds_offset.unwrap_or(parent.children().len())
}

/// Something that a parse lists in file order.
pub(super) trait Placed: Clone {
    fn start(&self) -> TextSize;

    fn moved(&self, window: Window) -> Self;
}

impl Placed for TextSize {
    fn start(&self) -> TextSize {
        *self
    }

    fn moved(&self, window: Window) -> Self {
        window.moved(*self)
    }
}

impl Placed for TextRange {
    fn start(&self) -> TextSize {
        Self::start(*self)
    }

    fn moved(&self, window: Window) -> Self {
        window.moved_range(*self)
    }
}

impl<P: Placed, T: Clone> Placed for (P, T) {
    fn start(&self) -> TextSize {
        self.0.start()
    }

    fn moved(&self, window: Window) -> Self {
        (self.0.moved(window), self.1.clone())
    }
}

impl Placed for Diagnostic {
    fn start(&self) -> TextSize {
        self.range.start()
    }

    fn moved(&self, window: Window) -> Self {
        let mut moved = self.clone();
        let related = moved.related.iter_mut().map(|related| &mut related.range);
        let edits = moved.fix.iter_mut().flat_map(|fix| &mut fix.edits).map(|edit| &mut edit.range);
        for range in related.chain(edits).chain([&mut moved.range]) {
            *range = window.moved_range(*range);
        }
        moved
    }
}
