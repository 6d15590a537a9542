//! What the extensions work out from whole lists: `-`, `unique`, `min`, `max`, `sum` and `order`.

use num_bigint::BigInt;
use pip_analysis::program::Arithmetic;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Machine, Result};
use crate::bytecode::Reduction;
use crate::failure::Failure;
use crate::value::{Tag, Value};

/// Up to this length, searching a list again for each item is quicker than a table.
const SHORT: usize = 24;

/// What makes an item equal to another.
#[derive(PartialEq, Eq, Hash)]
enum Content<'a> {
    Text(&'a str),
    Number(&'a BigInt),
}

impl Machine {
    /// For each item of the lists in turn, a value that it shares with just those that equal it.
    fn likenesses(&mut self, lists: &[Value], copies: bool) -> Vec<Value> {
        let items = lists.iter().flat_map(|&list| self.heap.items(list).iter());
        let (mut by_value, mut by_content) = (FxHashMap::default(), FxHashMap::default());
        let mut bytes_read = 0;
        let likeness = |item: Value| {
            let content = match item.tag() {
                Some(Tag::Text) => Content::Text(self.heap.text(item)),
                Some(Tag::BigNumber) => Content::Number(self.heap.big(item)),
                _ if copies => return self.card_sets.face(item.as_item()).into(),
                _ => return item,
            };
            // A list can hold one huge String a million times over, which is then read only once.
            *by_value.entry(item).or_insert_with(|| {
                bytes_read += self.bytes_of(item);
                *by_content.entry(content).or_insert(item)
            })
        };
        let likenesses: Vec<Value> = items.map(likeness).collect();
        self.steps.charge(likenesses.len() + bytes_read / 16);
        likenesses
    }

    /// A new list of the items whose places `keeps`.
    fn kept(&mut self, list: Value, mut keeps: impl FnMut(usize) -> bool) -> Value {
        let kept = self.heap.new_list(self.heap.items(list).is_wide);
        self.heap.grow_from(kept, list, |kept, items| {
            items.iter().enumerate().filter(|it| keeps(it.0)).for_each(|it| kept.push(it.1))
        });
        kept
    }

    pub(super) fn without(&mut self, list: Value, other: Value, copies: bool) -> Value {
        let mut own = self.likenesses(&[list, other], copies);
        let mut dropped = own.split_off(self.heap.items(list).len());
        if dropped.len() <= SHORT {
            return self.kept(list, |place| {
                let found = dropped.iter().position(|&it| it == own[place]);
                found.map(|found| dropped.swap_remove(found)).is_none()
            });
        }
        let mut counts: FxHashMap<Value, usize> = FxHashMap::default();
        dropped.into_iter().for_each(|item| *counts.entry(item).or_default() += 1);
        self.kept(list, |place| {
            let count = counts.get_mut(&own[place]).filter(|count| **count > 0);
            count.map(|count| *count -= 1).is_none()
        })
    }

    pub(super) fn unique(&mut self, list: Value, copies: bool) -> Value {
        let own = self.likenesses(&[list], copies);
        if own.len() <= SHORT {
            return self.kept(list, |place| !own[..place].contains(&own[place]));
        }
        let mut seen = FxHashSet::default();
        self.kept(list, |place| seen.insert(own[place]))
    }

    pub(super) fn reduce(&mut self, reduction: Reduction, list: Value) -> Result<Value> {
        let items = self.heap.items(list);
        self.steps.charge(items.len());
        let order = |a: &Value, b: &Value| self.compare(*a, *b);
        match reduction {
            Reduction::Min => items.iter().min_by(order).ok_or(Failure::NoExtreme),
            Reduction::Max => items.iter().max_by(order).ok_or(Failure::NoExtreme),
            Reduction::Sum => self.sum(list),
        }
    }

    fn sum(&mut self, list: Value) -> Result<Value> {
        let (mut small, mut big) = (0_i128, BigInt::ZERO);
        for &item in self.heap.items(list).values() {
            match item.as_small() {
                Some(number) => small += i128::from(number),
                None => big += self.heap.big(item),
            }
        }
        match i64::try_from(small).ok().and_then(Value::number) {
            Some(total) if big == BigInt::ZERO => Ok(total),
            _ => {
                // The addition holds the total to the limit on digits.
                let total = self.heap.new_number(big + small);
                self.arithmetic(Arithmetic::Add, total, Value::ZERO)
            }
        }
    }

    pub(super) fn sort(&mut self, list: Value, keys: Value) {
        let (items, keys) = (self.heap.items(list), self.heap.items(keys));
        self.steps.charge(items.len() * 4);
        let mut pairs: Vec<(Value, Value)> = keys.iter().zip(items.iter()).collect();
        pairs.sort_by(|a, b| self.compare(a.0, b.0));
        let items = self.heap.items_mut(list);
        pairs.into_iter().enumerate().for_each(|(place, (_, item))| items.set(place, item));
    }
}
