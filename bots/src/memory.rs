//! What a seat has observed, and what it has answered.

use std::cell::OnceCell;
use std::collections::VecDeque;

use pip_interpreter::{Answer, Observation};

use crate::clues::{Clues, Lexicon};

#[derive(Default)]
pub(crate) struct Memory {
    /// How many observations have been forgotten.
    first: usize,
    entries: VecDeque<Entry>,
}

pub(crate) struct Entry {
    pub(crate) observation: Observation,
    /// To a prompt of the seat's own.
    pub(crate) answer: Option<Answer>,
    clues: OnceCell<Clues>,
}

impl Memory {
    pub(crate) fn add(&mut self, observation: Observation) {
        self.entries.push_back(Entry { observation, answer: None, clues: OnceCell::new() });
    }

    pub(crate) fn add_answer(&mut self, answer: Answer) {
        if let Some(last) = self.entries.back_mut() {
            last.answer = Some(answer);
        }
    }

    /// How many observations there have been.
    pub(crate) fn end(&self) -> usize {
        self.first + self.entries.len()
    }

    pub(crate) fn held(&self) -> usize {
        self.entries.len()
    }

    pub(crate) fn get(&self, number: usize) -> Option<&Entry> {
        self.entries.get(number.checked_sub(self.first)?)
    }

    pub(crate) fn clues(&self, number: usize, lexicon: &Lexicon) -> Option<&Clues> {
        self.get(number).map(|entry| entry.clues.get_or_init(|| lexicon.read(&entry.observation)))
    }

    pub(crate) fn forget_before(&mut self, number: usize) {
        self.entries.drain(..number - self.first);
        self.first = number;
    }

    /// How often, of late, the last few observations have come in just this order before.
    pub(crate) fn repetitions(&self) -> usize {
        let digests = || self.entries.iter().rev().map(|it| it.observation.digest);
        let is_repeat = |&age: &usize| digests().skip(age).take(4).eq(digests().take(4));
        (1..self.entries.len().min(1000)).filter(is_repeat).count()
    }
}
