//! A machine whose chance is its driver's to give, and which is copied all the time.

use std::sync::Arc;

use pip_analysis::Type;

use super::Machine;
use super::parts::{Luck, Moved, Wanted};
use crate::bytecode::{Bytecode, Op, Slot, slots};
use crate::chance::Chance;
use crate::observation::scramble;
use crate::value::{Small, Tag, Value};

impl Machine {
    /// Takes back the one thing that the seed has decided so far.
    pub(crate) fn forget_seed(&mut self) {
        self.luck = Luck::Given(None);
        self.shuffle(self.slots[slots::TEAMS as usize], false);
    }

    /// From now on it stops for all that `seat` observes.
    pub(crate) fn follow(&mut self, seat: usize) {
        self.readers = 1 << seat;
        self.watch();
    }

    /// From now on it stops only for prompts and shuffles.
    pub(crate) fn let_loose(&mut self, seed: u64) {
        (self.luck, self.readers, self.chance) = (Luck::Loose { seed }, 0, Chance::new(seed));
        (self.is_watched, self.notes_moves) = (false, !self.overrulings.is_empty());
    }

    /// Becomes a copy, in its own memory, of a machine of the same game and table that is not in the
    /// middle of offering sets.
    pub(crate) fn restore(&mut self, source: &Self) {
        debug_assert!(Arc::ptr_eq(&self.card_sets, &source.card_sets));
        (self.address, self.base) = (source.address, source.base);
        self.stack.clone_from(&source.stack);
        self.frames.clone_from(&source.frames);
        self.slots.clone_from(&source.slots);
        self.heap.restore(&source.heap);
        self.withdraw_offers();
        self.offers.clone_from(&source.offers);
        self.offered_list = source.offered_list;
        self.overrulings.clone_from(&source.overrulings);
        (self.luck, self.wanted, self.readers) = (source.luck, source.wanted, source.readers);
        (self.is_watched, self.notes_moves) = (source.is_watched, source.notes_moves);
        let mut cards = std::mem::take(&mut self.moved.cards);
        cards.clone_from(&source.moved.cards);
        self.moved = Moved { cards, ..source.moved };
        self.restart_step_count();
    }

    /// Drops the garbage, so that copies are quick.
    pub(crate) fn tidy(&mut self, code: &Bytecode) {
        let top = self.stack_top(code);
        self.stack[top..].fill(Value::ZERO);
        self.collect(code);
        self.heap.drop_last_free_slots();
    }

    pub(crate) fn has_used_chance(&self) -> bool {
        !matches!(self.luck, Luck::Loose { seed } if self.chance == Chance::new(seed))
    }

    pub(crate) fn work(&self) -> u64 {
        self.steps.work()
    }

    /// The same for machines whose variables, properties and piles are alike.
    pub(crate) fn fingerprint(&self) -> u64 {
        let seats = 0..self.setup.seats.len() as Slot;
        let of_seats = [slots::HAND, slots::STASH, slots::SCORE]
            .map(|column| seats.clone().map(move |row| column + row));
        let own = slots::first_free(self.deck.size())..self.slots.len() as Slot;
        let values =
            of_seats.into_iter().flatten().chain(own).take(4096).map(|slot| self.slot(slot));
        let key = |value: Value| match value.tag() {
            Some(Tag::List) => {
                let items = self.heap.items(value).iter().take(1024);
                items.fold(1, |hash, item| scramble(hash ^ self.item_key(item)))
            }
            _ if value == Value::UNDEFINED => 0,
            _ => self.item_key(value),
        };
        values.fold(0, |hash, value| (hash ^ key(value)).rotate_left(23).wrapping_mul(5))
    }

    /// Seen or not.
    pub(crate) fn moved_cards(&self) -> impl Iterator<Item = Small> {
        self.moved.cards.iter().take(self.moved.count).map(|it| it.0)
    }

    pub(crate) fn wanted(&self) -> Option<Wanted> {
        self.wanted
    }

    pub(crate) fn give_roll(&mut self, offset: u64) {
        (self.wanted, self.luck) = (None, Luck::Given(Some(offset)));
    }

    /// Ends the wait for a shuffle, with the item at each of `places` in turn.
    pub(crate) fn give_order(&mut self, list: Value, places: &[u32]) {
        self.wanted = None;
        self.heap.items_mut(list).rearrange(places);
    }

    /// The same for a list of small items, of which `order` has just the same.
    pub(crate) fn give_items(&mut self, list: Value, order: impl Iterator<Item = Small>) {
        self.wanted = None;
        self.heap.items_mut(list).smalls_mut().iter_mut().zip(order).for_each(|it| *it.0 = it.1);
    }

    pub(crate) fn shuffle_by_chance(&mut self, list: Value) {
        self.wanted = None;
        self.heap.items_mut(list).shuffle(&mut self.chance);
    }

    /// Makes the comparison that a probe stands in for, and goes on. Returns how far the left side
    /// is above the right, if both are small.
    pub(crate) fn pass_comparison(&mut self, op: Op) -> (Option<i64>, bool) {
        let (left, right, target) = match op {
            Op::JumpIf { left, right, target, .. } => (left, self.register(right), target),
            Op::JumpIfSmall { left, right, target, .. }
            | Op::JumpIfIs { left, right, target, .. } => (left, right.into(), target),
            _ => unreachable!("only comparisons are probed"),
        };
        let left = self.register(left);
        let jumps = match op {
            Op::JumpIfIs { outcome, .. } => (left == right) == outcome,
            Op::JumpIf { when, .. } | Op::JumpIfSmall { when, .. } => {
                when.holds(self.compare(left, right))
            }
            _ => false,
        };
        self.address = if jumps { target as usize } else { self.address + 1 };
        (left.as_small().zip(right.as_small()).map(|it| it.0 - it.1), jumps)
    }

    /// A Number of a seat's, or of its team's, or the size of such a list.
    pub(crate) fn count_of(&self, owner: Type, column: Slot, seat: usize) -> i64 {
        let row = if owner == Type::Team { seat % self.setup.teams.max(1) } else { seat };
        let value = self.slot(column + row as Slot);
        match value.tag() {
            Some(Tag::List) => self.heap.items(value).len() as i64,
            Some(_) if self.compare(value, Value::ZERO).is_lt() => i64::MIN / 2,
            Some(_) => i64::MAX / 2,
            None => value.as_small().unwrap_or(0),
        }
    }
}
