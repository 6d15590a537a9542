//! Areas as lines: lone ones side by side, and groups as rows and grids.

use pip_analysis::counted;
use pip_play::{Area, Member};
use ratatui::style::Stylize;
use ratatui::text::{Line, Span};

use super::cards;
use super::layout::{Lines, clipped, columns, flow, hanging, indented};

pub(super) struct Areas<'a> {
    pub(super) all: &'a [Area],
    /// The place of the one that the selected option is.
    pub(super) pointed_at: Option<usize>,
    pub(super) width: usize,
}

type Placed<'a> = (usize, &'a Area);

impl Areas<'_> {
    pub(super) fn lines(&self, is_wanted: impl Fn(&Area) -> bool) -> Lines {
        let wanted: Vec<Placed> =
            self.all.iter().enumerate().filter(|it| is_wanted(it.1)).collect();
        let go_together = |before: &Placed, next: &Placed| match &next.1.group {
            Some(member) => member.number > 1,
            None => before.1.group.is_none(),
        };
        let block = |areas: &[Placed]| match &areas[0].1.group {
            Some(group) => self.group(group, areas),
            None => flow(areas.iter().flat_map(|&it| self.labeled(it)), self.width, 2).0,
        };
        wanted.chunk_by(go_together).flat_map(block).collect()
    }

    fn group(&self, group: &Member, members: &[Placed]) -> Lines {
        let is_drawn = |member: &&Placed| {
            !group.up_to || member.1.pile.size > 0 || self.pointed_at == Some(member.0)
        };
        let drawn = members.iter().filter(is_drawn).copied();
        if members[0].1.spread_out && group.rows == 1 {
            let lines = drawn.flat_map(|member| self.labeled(member));
            return if group.up_to { flow(lines, self.width, 2).0 } else { lines.collect() };
        }
        let heading = Line::from(format!("  {}:", clipped(&group.label)));
        let cells: Lines = drawn.map(|member| self.cell(member)).collect();
        if cells.is_empty() {
            return cells;
        }
        if group.rows == 1 {
            return hanging([vec![heading], cells].concat(), self.width, 2);
        }
        // A grid that is too wide for the screen breaks each of its rows.
        let widest = cells.iter().map(Line::width).max().unwrap_or(0);
        let row = |cells: &[Line<'static>]| {
            let mut cells = cells.to_vec();
            let padding = " ".repeat(widest - cells[0].width());
            cells[0].push_span(padding);
            indented(columns(cells, self.width.saturating_sub(4)), "    ")
        };
        [heading].into_iter().chain(cells.chunks(group.columns as usize).flat_map(row)).collect()
    }

    /// "Stock: 24 cards face down". A spread too long for one line is broken between its cards.
    fn labeled(&self, (place, area): Placed) -> Lines {
        let label = self.name(place, format!("{}:", clipped(&area.label)));
        let mut pieces = vec![Line::from(vec!["  ".into(), label])];
        let (size, mut shown) = (area.pile.size, cards::places(&area.pile));
        if !area.spread_out {
            shown = upper_places(area, shown);
        }
        let rest = match shown.len() {
            _ if size == 0 => Some("empty".into()),
            0 => Some(format!("{} face down", counted(size, "card"))),
            count => (size > count).then(|| format!("on {} more", size - count)),
        };
        pieces.extend(shown.into_iter().chain(rest.map(|rest| Line::from(rest).dim())));
        pieces.extend(values(area));
        hanging(pieces, self.width, cards::gap(&area.pile.cards))
    }

    /// "3: K♠+12", or the member's name if the game has given it one.
    fn cell(&self, (place, area): Placed) -> Line<'static> {
        let group = area.group.as_ref().map(|member| format!("{} ", member.label));
        let name = group.and_then(|it| area.label.strip_prefix(&it)).unwrap_or(&area.label);
        let mut pieces = vec![self.name(place, format!("{}:", clipped(name))).dim().into()];
        let mut shown = cards::places(&area.pile);
        if !area.spread_out {
            shown = upper_places(area, shown);
        }
        if shown.is_empty() {
            shown.push(Line::from(if area.pile.size == 0 { "··" } else { "▒▒" }).dim());
        }
        let more = area.pile.size.saturating_sub(shown.len());
        pieces.extend(
            shown.into_iter().chain((more > 0).then(|| Line::from(format!("+{more}")).dim())),
        );
        pieces.extend(values(area));
        flow(pieces.into_iter(), usize::MAX, 1).0.swap_remove(0)
    }

    fn name(&self, place: usize, name: String) -> Span<'static> {
        let name = Span::from(name);
        if self.pointed_at == Some(place) { name.reversed() } else { name }
    }
}

/// Of a squared pile, the places from the lowest one that has something to show.
fn upper_places(area: &Area, mut shown: Lines) -> Lines {
    let places = area.pile.places.iter().flatten();
    shown.split_off(places.take_while(|it| it.card.is_none() && it.values.is_empty()).count())
}

fn values(area: &Area) -> impl Iterator<Item = Line<'static>> {
    area.values.iter().flatten().map(|value| format!("({})", cards::labeled(value)).into())
}
