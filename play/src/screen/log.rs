//! What has been said and moved so far, and who may read each line of it.

use std::collections::VecDeque;

use pip_analysis::and_list;
use pip_interpreter::Game;

use crate::{Line, LineKind, Move, wording};

const MOST_ENTRIES: usize = 1000;
const LONGEST_TEXT: usize = 4 << 10;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Reader {
    Seat(usize),
    /// Reads nothing that is private.
    Onlooker,
    /// Sees what this seat does, or else an onlooker, but reads every message.
    Anyone(Option<usize>),
}

impl Reader {
    pub(super) fn seat(self) -> Option<usize> {
        match self {
            Self::Seat(seat) => Some(seat),
            Self::Onlooker => None,
            Self::Anyone(seat) => seat,
        }
    }
}

#[derive(Default)]
pub(super) struct Log {
    entries: VecDeque<Entry>,
    /// How many have been dropped from the front. An entry's id is its place, from 1.
    dropped: usize,
}

enum Entry {
    Message {
        to: Option<Vec<usize>>,
        text: String,
    },
    Choice {
        seat: usize,
        text: String,
    },
    /// As an onlooker saw it, and as each person did who saw more.
    Move {
        public: Move,
        private: Vec<(usize, Move)>,
    },
}

impl Log {
    pub(super) fn last_id(&self) -> usize {
        self.dropped + self.entries.len()
    }

    pub(super) fn add_message(&mut self, to: Option<Vec<usize>>, text: &str) -> usize {
        self.add(Entry::Message { to, text: clipped(text) })
    }

    pub(super) fn add_choice(&mut self, seat: usize, text: &str) -> usize {
        self.add(Entry::Choice { seat, text: clipped(text) })
    }

    /// Adds a move to a like one since the last message, so that a deal takes a line for each hand.
    pub(super) fn add_move(&mut self, public: Move, private: Vec<(usize, Move)>) -> usize {
        const MOST_CARDS: usize = 52;
        let add = |total: &mut Move, more: Move| {
            total.count += more.count;
            total.cards.extend(more.cards);
        };
        for (place, entry) in self.entries.iter_mut().enumerate().rev() {
            let Entry::Move { public: total, private: totals } = entry else { break };
            if total.from != public.from {
                break;
            }
            let is_alike =
                total.to == public.to && total.cards.is_empty() == public.cards.is_empty();
            if is_alike
                && total.count < MOST_CARDS
                && totals.iter().map(|it| it.0).eq(private.iter().map(|it| it.0))
            {
                add(total, public);
                totals.iter_mut().zip(private).for_each(|(total, more)| add(&mut total.1, more.1));
                return self.dropped + place + 1;
            }
        }
        self.add(Entry::Move { public, private })
    }

    fn add(&mut self, entry: Entry) -> usize {
        self.entries.push_back(entry);
        if self.entries.len() > MOST_ENTRIES {
            self.entries.pop_front();
            self.dropped += 1;
        }
        self.last_id()
    }

    pub(super) fn lines(&self, reader: Reader, game: &Game) -> Vec<Line> {
        (self.dropped + 1..=self.last_id()).filter_map(|id| self.line(id, reader, game)).collect()
    }

    /// `None` if `reader` may not read it.
    pub(super) fn line(&self, id: usize, reader: Reader, game: &Game) -> Option<Line> {
        let (kind, text, to) = match &self.entries[id - self.dropped - 1] {
            Entry::Message { to: None, text } => (LineKind::Message, text.clone(), None),
            Entry::Message { to: Some(seats), text } => {
                let is_for_reader = reader.seat().is_some_and(|seat| seats.contains(&seat));
                if !is_for_reader && !matches!(reader, Reader::Anyone(_)) {
                    return None;
                }
                let names = seats.iter().map(|&seat| clipped(game.name(seat))).collect();
                (LineKind::Message, text.clone(), Some(and_list(names)))
            }
            Entry::Choice { seat, text } if reader == Reader::Seat(*seat) => {
                (LineKind::Choice, text.clone(), None)
            }
            Entry::Choice { .. } => return None,
            Entry::Move { public, private } => {
                let own = private.iter().find(|seen| reader.seat() == Some(seen.0));
                let text = wording::moved(own.map_or(public, |seen| &seen.1), game);
                (LineKind::Move, clipped(&text), None)
            }
        };
        Some(Line { id, kind, text, to })
    }
}

/// A game can make a text of megabytes, which no screen should have to lay out.
fn clipped(text: &str) -> String {
    let kept = &text[..text.floor_char_boundary(LONGEST_TEXT)];
    [kept, if kept.len() < text.len() { "…" } else { "" }].concat()
}
