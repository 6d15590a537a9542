//! Cards as pieces of a line.

use std::sync::Arc;

use pip_analysis::Face;
use pip_play::{LabeledValue, Pile, Place, wording};
use ratatui::style::{Color, Stylize};
use ratatui::text::{Line, Span};

use super::layout::{Lines, clipped, clipped_to};

pub(super) fn face(face: &Face) -> Span<'static> {
    let text = match &face.mark {
        Some(mark) if face.code == face.name => format!("{face} {mark}"),
        _ => face.to_string(),
    };
    Span::from(clipped(&text)).bold().fg(ink(face.colour.0))
}

/// The nearest of the terminal's own colours, which its theme keeps readable.
fn ink(colour: [u8; 3]) -> Color {
    let [red, green, blue] = colour.map(u16::from);
    let (most, least) = (red.max(green).max(blue), red.min(green).min(blue));
    if most - least < 48 {
        return Color::Reset;
    }
    match [red, green, blue].map(|part| 2 * part > most + least) {
        [true, false, false] => Color::Red,
        [true, true, _] => Color::Yellow,
        [false, true, false] => Color::Green,
        [false, true, true] => Color::Cyan,
        [true, false, true] => Color::Magenta,
        [false, false, _] => Color::Blue,
    }
}

/// Cards whose names have spaces need more room between them.
pub(super) fn gap(cards: &[Arc<Face>]) -> usize {
    if cards.iter().any(|card| card.code == card.name) { 2 } else { 1 }
}

/// From bottom to top: the cards that can be seen, and the backs of any that lie among them.
pub(super) fn places(pile: &Pile) -> Lines {
    let place = |Place { card, values }: &Place| {
        let mut line = Line::from(card.as_deref().map_or(Span::from("▒▒").dim(), face));
        line.extend(values.iter().map(|value| Span::from(format!("({})", labeled(value)))));
        line
    };
    match &pile.places {
        Some(places) => places.iter().map(place).collect(),
        None => pile.cards.iter().map(|card| face(card).into()).collect(),
    }
}

pub(super) fn labeled(value: &LabeledValue) -> String {
    let LabeledValue { label, text } = value;
    wording::labeled(&LabeledValue { label: clipped(label), text: clipped_to(text, 60) })
}
