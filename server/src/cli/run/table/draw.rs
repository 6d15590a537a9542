//! The table as lines of text, for a screen of any size. Nothing is shown by colour alone.

use std::sync::Arc;

use pip_analysis::{Face, counted};
use pip_interpreter::Game;
use pip_play::{Area, LabeledValue, Player, Settings, View, wording};
use ratatui::style::{Style, Stylize};
use ratatui::text::Line;

use super::areas::Areas;
use super::cards;
use super::layout::{Lines, clipped, columns, flow, hanging, indented, rule, wrapped};
use super::log::Log;
use super::menu::Menu;
use super::options;
use crate::escaping::one_line;

pub(super) struct Screen<'a> {
    pub(super) game: &'a Game,
    pub(super) view: &'a View,
    pub(super) log: &'a Log,
    /// False in a game such as a patience, where the size of a hand is no news.
    pub(super) has_hands: bool,
    pub(super) has_rules: bool,
    pub(super) footer: Footer<'a>,
}

#[derive(Clone, Copy)]
pub(super) enum Footer<'a> {
    None,
    Waiting,
    HandOver { seat: usize },
    Menu(&'a Menu<'a>),
}

impl Screen<'_> {
    pub(super) fn lines(&self, width: usize, height: usize) -> Lines {
        let view = self.view;
        let mut title =
            format!("{}  ·  seed {}", one_line(self.game.title()), self.game.setup().seed);
        let settings = Settings::of(self.game.code());
        if !settings.is_empty() {
            title += &format!("  ·  {settings}");
        }
        let mut lines = vec![Line::from(title).bold()];
        lines.extend(self.players(view, width));
        lines.extend(self.areas(width, |area| area.seat.or(area.team).is_none()));
        lines.extend(holdings_line("", &view.values, &[], width));
        lines.extend(holdings_line("Shown to you:", &None, &view.shown, width));
        // The log and the options give up some lines to a table that needs them.
        const LEAST_LOG: usize = 2;
        const FOOTER_FRAME: usize = 6;
        let spare = height.saturating_sub(lines.len() + LEAST_LOG + FOOTER_FRAME);
        let footer = self.footer(view, width, spare.max(2).min(height / 3));
        let room = height.saturating_sub(footer.len() + LEAST_LOG + 1).max(2);
        if lines.len() > room {
            lines.truncate(room - 1);
            lines.push(Line::from("(a taller window would show more of the table)").dim());
        }
        lines.push(rule(width));
        let log_height = height.saturating_sub(lines.len() + footer.len());
        let is_over = matches!(self.footer, Footer::None);
        lines.extend(self.log.lines(view.seat.is_some() && !is_over, width, log_height));
        if !is_over {
            lines.resize(height.saturating_sub(footer.len()), Line::default());
        }
        lines.extend(footer);
        lines
    }

    fn areas(&self, width: usize, is_wanted: impl Fn(&Area) -> bool) -> Lines {
        let pointed_at = if let Footer::Menu(menu) = self.footer { menu.area() } else { None };
        Areas { all: &self.view.areas, pointed_at, width }.lines(is_wanted)
    }

    /// What stands under the line of a player or a team.
    fn belongings(&self, shown: Lines, width: usize, is_own: impl Fn(&Area) -> bool) -> Lines {
        indented([shown, self.areas(width.saturating_sub(2), is_own)].concat(), "  ")
    }

    fn players(&self, view: &View, width: usize) -> Lines {
        let setup = self.game.setup();
        let has_scores = view.players.iter().any(|player| player.score.0 != "0");
        let name = |seat: usize, player: &Player| {
            let you = (view.seat == Some(seat)).then(|| "you".to_owned());
            let role = you.or_else(|| wording::bot_label(setup.seat(seat)));
            let role = role.map(|role| format!(" ({role})")).unwrap_or_default();
            format!("{}{role}", clipped(&player.name))
        };
        let widest = (1..)
            .zip(&view.players)
            .map(|(seat, it)| name(seat, it).chars().count())
            .max()
            .unwrap_or(0);
        let player = |(seat, player): (usize, &Player)| {
            let has_turn = view.turn == Some(seat) && !matches!(self.footer, Footer::None);
            let (pointer, name) = (if has_turn { '▶' } else { ' ' }, name(seat, player));
            let mut text = match self.has_hands {
                true => {
                    format!("{pointer} {name:widest$} {:>8}", counted(player.hand.size, "card"))
                }
                false => format!("{pointer} {name}"),
            };
            text += &holdings(player.stash.size, Some(&player.score.0).filter(|_| has_scores));
            text += &values(&player.values);
            let inner = width.saturating_sub(2);
            let hand = if view.seat == Some(seat) { &[][..] } else { &player.hand.cards };
            let mut shown = holdings_line("Holds:", &None, hand, inner);
            shown.extend(holdings_line("Stash:", &None, &player.stash.cards, inner));
            let line =
                Line::styled(text, if has_turn { Style::new().bold() } else { Style::new() });
            (line, self.belongings(shown, width, |area| area.seat == Some(seat)))
        };
        let teams = (1..).zip(&view.teams).map(|(number, team)| {
            let members: Vec<String> =
                team.seats.iter().map(|&seat| clipped(&view.players[seat - 1].name)).collect();
            let line = Line::from(format!(
                "  Team {number}: {}{}{}",
                members.join(", "),
                holdings(team.stash.size, Some(&team.score.0)),
                values(&team.values)
            ));
            let shown = holdings_line("Stash:", &None, &team.stash.cards, width.saturating_sub(2));
            (line, self.belongings(shown, width, |area| area.team == Some(number)))
        });
        let mut lines = owners((1..).zip(&view.players).map(player).collect(), width);
        lines.extend(owners(teams.collect(), width));
        lines
    }

    fn footer(&self, view: &View, width: usize, menu_height: usize) -> Lines {
        let mut lines = vec![rule(width)];
        if let Some(hand) =
            view.seat.map(|seat| &view.players[seat - 1].hand).filter(|hand| hand.size > 0)
        {
            let pieces = [Line::from("Your hand:")].into_iter().chain(cards::places(hand));
            let rows = hanging(pieces.collect(), width, cards::gap(&hand.cards));
            lines.extend(rows.into_iter().take(3));
        }
        let keys = match self.footer {
            Footer::None => return lines.split_off(1),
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
                lines.extend(wrapped(&question, Style::new().bold(), width).into_iter().take(2));
                lines.extend(options::lines(menu, width, menu_height.max(1)));
                lines.extend(options::advice(menu, width));
                options::keys(menu, self.has_rules)
            }
        };
        lines.push(Line::from(keys).dim());
        lines
    }
}

fn holdings(stash: usize, score: Option<&String>) -> String {
    let stash = if stash > 0 { format!(", stash {stash}") } else { String::new() };
    score.map(|score| format!(", score {}", clipped(score))).unwrap_or_default() + &stash
}

fn values(values: &Option<Vec<LabeledValue>>) -> String {
    values.iter().flatten().map(|value| format!(", {}", cards::labeled(value))).collect()
}

/// Nothing, if there are neither values nor cards.
fn holdings_line(
    heading: &'static str,
    values: &Option<Vec<LabeledValue>>,
    shown: &[Arc<Face>],
    width: usize,
) -> Lines {
    let values = values.iter().flatten().map(|value| Line::from(cards::labeled(value)).bold());
    let mut pieces: Lines = values.chain(shown.iter().map(|it| cards::face(it).into())).collect();
    if !pieces.is_empty() && !heading.is_empty() {
        pieces.insert(0, heading.into());
    }
    indented(flow(pieces.into_iter(), width.saturating_sub(2), 2).0, "  ")
}

/// Side by side, unless one has something to go under its line or is too long for it.
fn owners(owners: Vec<(Line<'static>, Lines)>, width: usize) -> Lines {
    if owners.iter().all(|(line, under)| under.is_empty() && line.width() <= width) {
        return columns(owners.into_iter().map(|owner| owner.0).collect(), width);
    }
    let block = |(line, under): (Line, Lines)| {
        let (text, options) = (line.to_string(), textwrap::Options::new(width.max(8)));
        let wrapped = textwrap::wrap(&text, options.subsequent_indent("    "));
        let own: Lines =
            wrapped.iter().map(|it| Line::styled(it.to_string(), line.style)).collect();
        [own, under].concat()
    };
    owners.into_iter().flat_map(block).collect()
}
