//! The page that `r` shows: the game's rules, and what its cards say.

use std::collections::BTreeMap;

use pip_analysis::Face;
use pip_interpreter::Game;
use ratatui::crossterm::event::KeyCode;
use ratatui::style::{Style, Stylize};
use ratatui::text::Line;

use super::layout::{Lines, rule, wrapped};

#[derive(Default)]
pub(super) struct Rules {
    paragraphs: Vec<String>,
    /// How many rows are scrolled out of view.
    hidden: usize,
}

impl Rules {
    pub(super) fn new(mut paragraphs: Vec<String>, game: &Game) -> Self {
        paragraphs.extend(Some(sayings(game).join("\n")).filter(|it| !it.is_empty()));
        Self { paragraphs, hidden: 0 }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.paragraphs.is_empty()
    }

    /// False for a key that leaves the page.
    pub(super) fn scroll(&mut self, key: KeyCode) -> bool {
        const PAGE: usize = 10;
        self.hidden = match key {
            KeyCode::Up => self.hidden.saturating_sub(1),
            KeyCode::PageUp => self.hidden.saturating_sub(PAGE),
            KeyCode::Down => self.hidden + 1,
            KeyCode::PageDown => self.hidden + PAGE,
            _ => return false,
        };
        true
    }

    pub(super) fn lines(&mut self, width: usize, height: usize) -> Lines {
        let rows = wrapped(&self.paragraphs.join("\n\n"), Style::new(), width);
        let room = height.saturating_sub(2);
        let overflow = rows.len().saturating_sub(room);
        self.hidden = self.hidden.min(overflow);
        let mut lines: Lines = rows.into_iter().skip(self.hidden).take(room).collect();
        lines.resize(room, Line::default());
        let more = if overflow > 0 { "   arrows: more" } else { "" };
        lines.extend([rule(width), Line::from(format!("Enter: back to the game{more}")).dim()]);
        lines
    }
}

/// A rank that says the same in every suit is named once.
fn sayings(game: &Game) -> Vec<String> {
    let mut by_rank: BTreeMap<_, Vec<&Face>> = BTreeMap::new();
    for face in game.deck().faces() {
        by_rank.entry(face.rank.0).or_default().push(face);
    }
    let said = |name: &str, face: &Face| Some(format!("{name}: {}", face.saying.as_ref()?));
    let of_rank = |faces: Vec<&Face>| match faces[..] {
        [first, _, ..] if faces.iter().all(|it| it.saying == first.saying) => {
            vec![said(&first.index, first)]
        }
        _ => faces.iter().map(|face| said(&face.name, face)).collect(),
    };
    by_rank.into_values().flat_map(of_rank).flatten().collect()
}
