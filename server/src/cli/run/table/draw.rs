//! The table as lines of text, for a screen of any size. Nothing is shown by colour alone.

use pip_analysis::{Card, counted};
use pip_interpreter::{Choice, Game};
use pip_play::{Area, Player, View, wording};
use ratatui::style::{Style, Stylize};
use ratatui::text::{Line, Span};

use super::log::{Log, Tone};
use super::menu::Menu;
use crate::escaping::one_line;

pub(super) struct Screen<'a> {
    pub(super) game: &'a Game,
    pub(super) view: &'a View,
    pub(super) log: &'a Log,
    pub(super) footer: Footer<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Footer<'a> {
    None,
    Waiting,
    HandOver { seat: usize },
    Menu(&'a Menu<'a>),
}

type Lines = Vec<Line<'static>>;

impl Screen<'_> {
    pub(super) fn lines(&self, width: usize, height: usize) -> Lines {
        const LEAST_LOG: usize = 5;
        let view = self.view;
        let footer = self.footer(view, width, height / 3);
        let title = format!("{}  ·  seed {}", one_line(self.game.title()), self.game.setup().seed);
        let mut lines = vec![Line::from(title).bold()];
        lines.extend(self.players(view, width));
        lines.extend(areas(view, width));
        let room = height.saturating_sub(footer.len() + LEAST_LOG + 1).max(2);
        if lines.len() > room {
            lines.truncate(room - 1);
            lines.push(Line::from("(a taller window would show more of the table)").dim());
        }
        lines.push(rule(width));
        let log_height = height.saturating_sub(lines.len() + footer.len());
        lines.extend(self.log_lines(width, log_height));
        if !footer.is_empty() {
            lines.resize(height.saturating_sub(footer.len()), Line::default());
        }
        lines.extend(footer);
        lines
    }

    fn players(&self, view: &View, width: usize) -> Lines {
        let setup = self.game.setup();
        let has_scores = view.players.iter().any(|player| player.score.0 != "0");
        let name = |seat: usize, player: &Player| {
            let role = if view.seat == Some(seat) {
                " (you)"
            } else if setup.seat(seat).is_bot {
                " (bot)"
            } else {
                ""
            };
            format!("{}{role}", clipped(&player.name))
        };
        let widest = (1..)
            .zip(&view.players)
            .map(|(seat, it)| name(seat, it).chars().count())
            .max()
            .unwrap_or(0);
        let player = |(seat, player): (usize, &Player)| {
            let has_turn = view.turn == Some(seat) && !matches!(self.footer, Footer::None);
            let mut text = format!(
                "{} {:widest$} {:>8}",
                if has_turn { '▶' } else { ' ' },
                name(seat, player),
                counted(player.hand.size, "card")
            );
            text += &holdings(player.stash.size, Some(&player.score.0).filter(|_| has_scores));
            Line::styled(text, if has_turn { Style::new().bold() } else { Style::new() })
        };
        let teams = (1..).zip(&view.teams).map(|(number, team)| {
            let members: Vec<String> =
                team.seats.iter().map(|&seat| clipped(&view.players[seat - 1].name)).collect();
            Line::from(format!(
                "  Team {number}: {}{}",
                members.join(", "),
                holdings(team.stash.size, Some(&team.score.0))
            ))
        });
        let mut lines = columns((1..).zip(&view.players).map(player).collect(), width);
        lines.extend(columns(teams.collect(), width));
        lines
    }

    fn log_lines(&self, width: usize, height: usize) -> Lines {
        let wrapped = |(tone, text): (Tone, String)| {
            let (style, text) = match tone {
                Tone::Public => (Style::new(), text),
                Tone::Private => (Style::new().cyan(), format!("» {text}")),
                Tone::Move => (Style::new().dim(), text),
                Tone::Result => (Style::new().bold(), text),
            };
            let lines = textwrap::wrap(&text.replace('\t', "    "), width.max(1))
                .into_iter()
                .map(|it| it.into_owned())
                .collect::<Vec<_>>();
            lines.into_iter().rev().map(move |line| Line::styled(line, style))
        };
        let mut lines: Lines =
            self.log.latest(self.view.seat.is_some()).flat_map(wrapped).take(height).collect();
        lines.reverse();
        lines
    }

    fn footer(&self, view: &View, width: usize, menu_height: usize) -> Lines {
        let mut lines = vec![rule(width)];
        if let Some(hand) =
            view.seat.map(|seat| &view.players[seat - 1].hand).filter(|hand| hand.size > 0)
        {
            let cards = hand.cards.iter().map(|&it| Line::from(card(it)));
            lines.extend(
                flow([Line::from("Your hand:")].into_iter().chain(cards), width, 1)
                    .0
                    .into_iter()
                    .take(3),
            );
        }
        let hint = match self.footer {
            Footer::None => return Vec::new(),
            Footer::Waiting => "space: go on   f: fast or slow   PgUp: earlier   q: quit".into(),
            Footer::HandOver { seat } => {
                let name = clipped(&view.players[seat - 1].name);
                lines.push(
                    Line::from(format!(
                        "Pass the screen to {name}. {name}, press Enter when only you can see it."
                    ))
                    .bold(),
                );
                "Enter: show my cards   q: quit".into()
            }
            Footer::Menu(menu) => {
                let question = one_line(&wording::question(menu.prompt, self.game.setup()));
                lines.extend(
                    textwrap::wrap(&question, width.max(1))
                        .into_iter()
                        .take(2)
                        .map(|line| Line::from(line.into_owned()).bold()),
                );
                lines.extend(options(menu, width, menu_height.max(1)));
                match menu.selected {
                    Some(_) => "arrows or a number, then Enter   PgUp: earlier   q: quit".into(),
                    None => format!(
                        "{} is not one of the options; press Enter and try again",
                        menu.typed
                    ),
                }
            }
        };
        lines.push(Line::from(hint).dim());
        lines
    }
}

fn holdings(stash: usize, score: Option<&String>) -> String {
    let stash = if stash > 0 { format!(", stash {stash}") } else { String::new() };
    score.map(|score| format!(", score {}", clipped(score))).unwrap_or_default() + &stash
}

fn areas(view: &View, width: usize) -> Lines {
    let area = |area: &Area| {
        let mut spans = vec![Span::from(format!("  {}:", clipped(&area.label)))];
        spans.extend(area.pile.cards.iter().flat_map(|&it| [Span::from(" "), card(it)]));
        spans.push(
            Span::from(match (area.pile.size, area.pile.cards.len()) {
                (0, _) => " empty".into(),
                (size, 0) => format!(" {} face down", counted(size, "card")),
                (size, shown) if size > shown => format!(" on {} more", size - shown),
                _ => String::new(),
            })
            .dim(),
        );
        // A spread too long for one line is broken between its cards.
        flow(spans.into_iter().map(Line::from), width, 0).0
    };
    flow(view.areas.iter().flat_map(area), width, 2).0
}

/// The rows of options around the selected one.
fn options(menu: &Menu, width: usize, height: usize) -> Lines {
    let option = |(place, option): (usize, &Choice)| {
        let is_selected = menu.selected == Some(place);
        let key = if menu.is_of_numbers { String::new() } else { format!("{}) ", menu.key(place)) };
        let shown = match option {
            Choice::Card(it) => card(*it),
            Choice::Text(text) => Span::from(one_line(text)),
        };
        let (open, close) = if is_selected { ("[", "]") } else { (" ", " ") };
        let line = Line::from(vec![Span::from(open), Span::from(key), shown, Span::from(close)]);
        if is_selected { line.reversed() } else { line }
    };
    let (rows, row_of) = flow(menu.prompt.options.iter().enumerate().map(option), width, 1);
    let first = (row_of[menu.selected.unwrap_or(0)] + 1).saturating_sub(height);
    let has_more = rows.len() > height;
    let more = has_more.then(|| {
        Line::from(format!("({} in all)", counted(menu.prompt.options.len(), "option"))).dim()
    });
    rows.into_iter().skip(first).take(height).chain(more).collect()
}

fn card(card: Card) -> Span<'static> {
    let text = Span::from(card.to_string()).bold();
    if matches!(card.suit().symbol(), '♥' | '♦') { text.red() } else { text }
}

fn rule(width: usize) -> Line<'static> {
    Line::from("─".repeat(width)).dim()
}

fn clipped(text: &str) -> String {
    const LONGEST: usize = 24;
    let more = if text.chars().nth(LONGEST).is_some() { "…" } else { "" };
    one_line(&text.chars().take(LONGEST).collect::<String>()) + more
}

/// Sets `pieces` side by side, `gap` apart. Also returns the row that each piece is in.
fn flow(
    pieces: impl Iterator<Item = Line<'static>>,
    width: usize,
    gap: usize,
) -> (Lines, Vec<usize>) {
    let (mut rows, mut row_of): (Lines, _) = (Vec::new(), Vec::new());
    for piece in pieces {
        let fits = rows.last().is_some_and(|row| row.width() + gap + piece.width() <= width);
        let spans = piece.spans.into_iter().map(|span| span.patch_style(piece.style));
        match rows.last_mut().filter(|_| fits) {
            Some(row) => row.extend([Span::from(" ".repeat(gap))].into_iter().chain(spans)),
            None => rows.push(spans.collect()),
        }
        row_of.push(rows.len() - 1);
    }
    (rows, row_of)
}

/// Like `flow`, in columns of one width.
fn columns(mut cells: Lines, width: usize) -> Lines {
    let widest = cells.iter().map(Line::width).max().unwrap_or(0);
    for cell in &mut cells {
        cell.push_span(" ".repeat(widest - cell.width()));
    }
    flow(cells.into_iter(), width, 2).0
}
