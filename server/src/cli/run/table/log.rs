//! The lines under the table, and how far they are scrolled.

use std::collections::VecDeque;

use pip_play::{Event, Line, LineKind};
use ratatui::crossterm::event::KeyCode;

use crate::escaping::for_terminal;

#[derive(Default)]
pub(super) struct Log {
    lines: VecDeque<Line>,
    result: Option<String>,
    /// How many of the latest lines are scrolled out of view.
    hidden: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Tone {
    Public,
    Private,
    Move,
    Result,
}

impl Log {
    pub(super) fn note(&mut self, event: Event) {
        const MOST_LINES: usize = 1000;
        match event {
            Event::Line(line) => match self.lines.binary_search_by_key(&line.id, |it| it.id) {
                Ok(place) => self.lines[place] = line,
                Err(_) => self.lines.push_back(line),
            },
            Event::Screen { log, .. } => self.lines = log.into(),
            Event::End { text, .. } => self.result = text,
            _ => return,
        }
        self.hidden = 0;
        if self.lines.len() > MOST_LINES {
            self.lines.pop_front();
        }
    }

    pub(super) fn scroll(&mut self, key: KeyCode) {
        const STEP: usize = 4;
        match key {
            KeyCode::PageUp => {
                self.hidden = (self.hidden + STEP).min(self.lines.len().saturating_sub(1))
            }
            KeyCode::PageDown => self.hidden = self.hidden.saturating_sub(STEP),
            _ => {}
        }
    }

    /// The latest first. On a screen that is nobody's own, a private message says whom it is for.
    pub(super) fn latest(&self, is_own: bool) -> impl Iterator<Item = (Tone, String)> {
        let shown = move |Line { kind, text, to, .. }: &Line| match (kind, to) {
            (LineKind::Choice, _) => None,
            (LineKind::Move, _) => Some((Tone::Move, format!("  {text}"))),
            (LineKind::Message, None) => Some((Tone::Public, text.clone())),
            (LineKind::Message, Some(_)) if is_own => Some((Tone::Private, text.clone())),
            (LineKind::Message, Some(to)) => Some((Tone::Private, format!("To {to}: {text}"))),
        };
        let lines = self.lines.iter().rev().skip(self.hidden).filter_map(shown);
        let result = self.result.iter().map(|text| (Tone::Result, text.clone()));
        result.chain(lines).map(|(tone, text)| (tone, for_terminal(&text)))
    }
}
