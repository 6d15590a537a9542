//! A menu as lines.

use pip_analysis::counted;
use pip_interpreter::Choice;
use pip_play::Rating;
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};

use super::cards;
use super::layout::{Lines, clipped_to, flow};
use super::menu::Menu;
use crate::escaping::one_line;

/// The rows of entries around the selected one, and what goes under them.
pub(super) fn lines(menu: &Menu, width: usize, height: usize) -> Lines {
    let count = menu.entry_count();
    let (rows, row_of) = flow((0..count).map(|place| entry(menu, place)), width, 1);
    let first = (row_of[menu.selected.unwrap_or(0)] + 1).saturating_sub(height);
    let more = (rows.len() > height).then(|| format!("({} in all)", counted(count, "option")));
    let mut lines: Lines = rows.into_iter().skip(first).take(height).collect();
    lines.extend(more.map(|more| Line::from(more).dim()));
    if let Some(Choice::Card(card)) = menu.selected.and_then(|place| menu.choices().get(place)) {
        let saying = card.saying.as_ref().map(|saying| clipped_to(saying, width.saturating_sub(1)));
        lines.extend(saying.map(|saying| Line::from(saying).italic()));
    }
    if menu.takes_a_line() {
        let unseen = menu.typed.chars().count().saturating_sub(width.saturating_sub(4));
        lines.push(format!("> {}▏", String::from_iter(menu.typed.chars().skip(unseen))).into());
    }
    lines
}

fn entry(menu: &Menu, place: usize) -> Line<'static> {
    let is_selected = menu.selected == Some(place);
    let shows_own_key = menu.numbers.as_ref().is_some_and(|numbers| place < numbers.len());
    let key = if shows_own_key { String::new() } else { format!("{}) ", menu.key(place)) };
    let shown = match menu.choices().get(place) {
        Some(Choice::Card(card)) => cards::face(card),
        Some(other) => Span::from(one_line(&other.to_string())),
        None => Span::from("Confirm").bold(),
    };
    let (open, close) = if is_selected { ("[", "]") } else { (" ", " ") };
    let tick = if menu.picked.contains(&place) { "✓" } else { "" };
    let mark = menu.rating(place).map(|it| format!(" {}", it.mark())).unwrap_or_default();
    let line =
        Line::from(vec![open.into(), key.into(), tick.into(), shown, mark.into(), close.into()]);
    match (is_selected, menu.is_offered(place)) {
        (true, _) => line.reversed(),
        (_, true) => line,
        _ => line.dim().crossed_out(),
    }
}

/// A hint's text, in as much of two lines as it needs.
pub(super) fn advice(menu: &Menu, width: usize) -> Lines {
    let Some(hint) = &menu.hint else { return Vec::new() };
    let text = one_line(&hint.text);
    let mut lines = textwrap::wrap(&text, width.saturating_sub(1).max(1));
    if lines.len() > 2 {
        lines.truncate(2);
        lines[1] += "…";
    }
    lines.into_iter().map(|line| Line::from(line.into_owned()).cyan()).collect()
}

pub(super) fn keys(menu: &Menu, has_rules: bool) -> String {
    let rules = if has_rules { "   r: rules" } else { "" };
    match menu.selected {
        _ if menu.awaits_hint => "thinking about a hint…".into(),
        _ if menu.takes_a_line() => {
            "type a line, or use the arrows, then Enter   F1: hint   Ctrl-C: quit".into()
        }
        None => format!("{} is not one of the options; press Enter and try again", menu.typed),
        Some(_) if menu.prompt.items.is_some() => {
            format!("arrows or a number   Enter: pick or confirm   ?: hint{rules}   q: quit")
        }
        Some(_) if menu.hint.as_ref().is_some_and(|hint| hint.option.is_some()) => {
            format!("{}   Enter: pick   q: quit", Rating::legend())
        }
        Some(_) => {
            format!("arrows or a number, then Enter   ?: hint{rules}   PgUp: earlier   q: quit")
        }
    }
}
