//! The lines under the table, and how far they are scrolled.

use std::collections::VecDeque;

use pip_play::{Event, Line, LineKind};
use ratatui::crossterm::event::KeyCode;
use ratatui::style::Style;

use super::layout::{Lines, wrapped};

#[derive(Default)]
pub(super) struct Log {
    lines: VecDeque<Line>,
    result: Option<String>,
    /// How many of the latest lines are scrolled out of view.
    hidden: usize,
    /// The id of the last line before the reader's latest answer.
    read_up_to: usize,
}

impl Log {
    pub(super) fn note(&mut self, event: Event) {
        const MOST_LINES: usize = 1000;
        match event {
            Event::Line(line) => match self.lines.binary_search_by_key(&line.id, |it| it.id) {
                Ok(place) => self.lines[place] = line,
                Err(_) => self.lines.push_back(line),
            },
            Event::Screen { log, read_up_to, .. } => {
                (self.lines, self.read_up_to) = (log.into(), read_up_to)
            }
            Event::Answer { .. } | Event::Typed { .. } => {
                self.read_up_to = self.lines.back().map_or(0, |line| line.id)
            }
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

    /// The latest that fit. The table shows what moves have done, so on a person's own screen the
    /// earlier ones make way for messages that the person has yet to read.
    pub(super) fn lines(&self, is_own: bool, width: usize, height: usize) -> Lines {
        let rows = |line: &Line| rows_of(line, is_own, width);
        let latest = self.lines.iter().rev().skip(self.hidden);
        let unread = latest.clone().take_while(|it| it.id > self.read_up_to);
        let messages = unread.filter(|it| it.kind == LineKind::Message).flat_map(rows);
        let mut room_for_moves = match is_own && self.hidden == 0 {
            true => (height - messages.take(height).count()).max(height / 3),
            false => height,
        };
        let shown = latest.map(|line| {
            let mut rows = rows(line);
            if line.kind == LineKind::Move {
                let left = room_for_moves.checked_sub(rows.len());
                room_for_moves = left.unwrap_or(0);
                rows.retain(|_| left.is_some());
            }
            rows
        });
        let result = self.result.iter().map(|text| wrapped(text, Style::new().bold(), width));
        let latest_first = result.chain(shown).flat_map(|rows| rows.into_iter().rev());
        let mut lines: Lines = latest_first.take(height).collect();
        lines.reverse();
        lines
    }
}

/// On a screen that is nobody's own, a private message says whom it is for.
fn rows_of(Line { kind, text, to, .. }: &Line, is_own: bool, width: usize) -> Lines {
    let (text, style) = match (kind, to) {
        (LineKind::Choice, _) => return Vec::new(),
        (LineKind::Move, _) => (format!("  {text}"), Style::new().dim()),
        (LineKind::Message, None) => (text.clone(), Style::new()),
        (LineKind::Message, Some(_)) if is_own => (format!("» {text}"), Style::new().cyan()),
        (LineKind::Message, Some(to)) => (format!("» To {to}: {text}"), Style::new().cyan()),
    };
    wrapped(&text, style, width)
}
