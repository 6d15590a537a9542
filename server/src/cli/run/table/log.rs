//! The messages and moves so far, each as those who may see it saw it.

use std::collections::VecDeque;

use pip_interpreter::{Event, Game, Move, Setup, Spot};
use ratatui::crossterm::event::KeyCode;

use crate::events;
use crate::plain_text::for_terminal;

#[derive(Default)]
pub(super) struct Log {
    entries: VecDeque<Entry>,
    /// How many of the latest entries are scrolled out of view.
    hidden: usize,
}

enum Entry {
    Message {
        to: Option<Vec<usize>>,
        text: String,
    },
    Result(String),
    /// As an onlooker saw it, and as each person did who saw more.
    Move {
        public: Move,
        private: Vec<(usize, Move)>,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tone {
    Public,
    Private,
    Move,
    Result,
}

impl Log {
    pub(super) fn note(&mut self, event: &Event, game: &Game, people: &[usize]) {
        const MOST_ENTRIES: usize = 1000;
        const LONGEST_TEXT: usize = 4 << 10;
        let entry = match event {
            Event::Message { to, text } => Entry::Message {
                to: to.clone(),
                text: text[..text.floor_char_boundary(LONGEST_TEXT)].into(),
            },
            Event::End { winners } => Entry::Result(events::result(winners, game)),
            Event::Moved if let Some(public) = game.last_move(None) => {
                let seen =
                    people.iter().filter_map(|&seat| Some((seat, game.last_move(Some(seat))?)));
                let private = seen.filter(|seen| seen.1 != public).collect();
                let Some(entry) = self.merge(public, private) else { return };
                entry
            }
            _ => return,
        };
        self.entries.push_back(entry);
        self.hidden = 0;
        if self.entries.len() > MOST_ENTRIES {
            self.entries.pop_front();
        }
    }

    /// Adds a move to a like one since the last message, so that a deal takes a line for each hand.
    fn merge(&mut self, public: Move, private: Vec<(usize, Move)>) -> Option<Entry> {
        const MOST_CARDS: usize = 52;
        let add = |total: &mut Move, more: Move| {
            total.count += more.count;
            total.cards.extend(more.cards);
        };
        for entry in self.entries.iter_mut().rev() {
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
                return None;
            }
        }
        Some(Entry::Move { public, private })
    }

    pub(super) fn scroll(&mut self, key: KeyCode) {
        const STEP: usize = 4;
        match key {
            KeyCode::PageUp => {
                self.hidden = (self.hidden + STEP).min(self.entries.len().saturating_sub(1))
            }
            KeyCode::PageDown => self.hidden = self.hidden.saturating_sub(STEP),
            _ => {}
        }
    }

    /// What `viewer` may read, the latest first. Once the game is over, nothing is private.
    pub(super) fn latest<'a>(
        &'a self,
        viewer: Option<usize>,
        setup: &'a Setup,
    ) -> impl Iterator<Item = (Tone, String)> + 'a {
        let is_over = matches!(self.entries.back(), Some(Entry::Result(_)));
        let is_watched = events::people(setup).is_empty();
        let line = move |entry: &Entry| match entry {
            Entry::Message { to: None, text } => Some((Tone::Public, text.clone())),
            Entry::Message { to: Some(seats), text }
                if viewer.is_some_and(|seat| seats.contains(&seat)) =>
            {
                Some((Tone::Private, text.clone()))
            }
            Entry::Message { to, text } => (is_over || is_watched)
                .then(|| (Tone::Private, events::addressed_to(to.as_deref(), setup) + text)),
            Entry::Result(text) => Some((Tone::Result, text.clone())),
            Entry::Move { public, private } => {
                let seen = private
                    .iter()
                    .find(|seen| Some(seen.0) == viewer)
                    .map_or(public, |seen| &seen.1);
                Some((Tone::Move, describe(seen, setup)))
            }
        };
        self.entries
            .iter()
            .rev()
            .skip(self.hidden)
            .filter_map(line)
            .map(|(tone, text)| (tone, for_terminal(&text)))
    }
}

/// "Stock → Ann: 2♣ 10♥"
fn describe(moved: &Move, setup: &Setup) -> String {
    const MOST_LISTED: usize = 17;
    let place = |spot: &Spot| match *spot {
        Spot::Area(ref label) => format!("{label} "),
        Spot::Hand(seat) => format!("{} ", setup.seat(seat).name),
        Spot::Stash(seat) => format!("{}'s stash ", setup.seat(seat).name),
        Spot::TeamStash(team) => format!("Team {team}'s stash "),
        Spot::OffTable => String::new(),
    };
    let cards = match moved.cards.len() {
        1..=MOST_LISTED => {
            moved.cards.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
        }
        _ => pip_analysis::counted(moved.count, "card"),
    };
    let to = if moved.to == Spot::OffTable { "away".into() } else { place(&moved.to) };
    format!("  {}→ {}: {cards}", place(&moved.from), to.trim_end())
}
