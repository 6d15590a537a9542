//! The card table that `run` draws at a terminal: its pace and its keys.

mod areas;
mod cards;
mod draw;
mod keys;
mod layout;
mod log;
mod menu;
mod options;
mod rules;

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

use pip_interpreter::Game;
use pip_play::{Event, Hint, LineKind, Prompt, Session, View};
use ratatui::DefaultTerminal;
use ratatui::crossterm::event::KeyCode;
use ratatui::crossterm::{cursor, execute, terminal};
use ratatui::text::Text;

use super::front::{Front, Reply};
use crate::cli::outcome::{Failure, Status};
use draw::{Footer, Screen};
use keys::{forget_keys, next_key, next_typed_key};
use layout::Lines;
use log::Log;
use menu::Menu;
use rules::Rules;

pub(super) struct Table {
    /// `None` once the terminal is as it was.
    terminal: Option<DefaultTerminal>,
    log: Log,
    rules: Rules,
    view: Option<View>,
    /// Whether anyone has held a card yet.
    has_hands: bool,
    /// For the prompt that is about to be asked again.
    hint: Option<Hint>,
    awaits_hint: bool,
    /// How long a bot's turn is shown for.
    pace: Duration,
    /// When the turn of the bot that is thinking began, until its pause is over.
    turn_began: Option<Instant>,
    is_hurrying: bool,
    /// Whether answers that are given in advance are shown at the usual pace.
    is_show: bool,
    last_drawn: Instant,
}

/// Whether there is a terminal that a table can be drawn on.
pub(super) fn can_be_drawn() -> bool {
    let is_capable = std::env::var_os("TERM").is_none_or(|term| term != "dumb");
    // `size` would guess, where a terminal says that it has none.
    let has_room = || {
        terminal::window_size()
            .map(|size| (size.columns, size.rows))
            .or_else(|_| terminal::size())
            .is_ok_and(|(columns, rows)| columns >= 30 && rows >= 14)
    };
    io::stdin().is_terminal() && io::stdout().is_terminal() && is_capable && has_room()
}

impl Table {
    pub(super) fn open(pace: Duration, is_show: bool) -> io::Result<Self> {
        // This also sees to it that a panic puts the terminal back.
        let terminal = Some(ratatui::try_init()?);
        // Ctrl-C comes as a key from here on, but another program can still send its signal.
        _ = ctrlc::set_handler(|| {
            ratatui::restore();
            _ = execute!(io::stdout(), cursor::Show);
            std::process::exit(Status::CannotProceed as i32);
        });
        Ok(Self {
            terminal,
            log: Log::default(),
            rules: Rules::default(),
            view: None,
            has_hands: false,
            hint: None,
            awaits_hint: false,
            turn_began: None,
            is_show,
            pace,
            is_hurrying: false,
            last_drawn: Instant::now(),
        })
    }

    fn lines(&self, game: &Game, footer: Footer, width: usize, height: usize) -> Lines {
        let Self { view: Some(view), log, has_hands, rules, .. } = self else { return Vec::new() };
        Screen { game, view, log, has_hands: *has_hands, has_rules: !rules.is_empty(), footer }
            .lines(width, height)
    }

    fn draw(&mut self, game: &Game, footer: Footer) -> io::Result<()> {
        let (width, height) = self.size()?;
        self.paint(self.lines(game, footer, width, height))
    }

    fn size(&self) -> io::Result<(usize, usize)> {
        let size = self.terminal.as_ref().map(|it| it.size()).transpose()?.unwrap_or_default();
        Ok((size.width.into(), size.height.into()))
    }

    fn paint(&mut self, lines: Lines) -> io::Result<()> {
        if let Some(terminal) = &mut self.terminal {
            // A terminal that knows these marks shows the frame whole, never half drawn.
            execute!(io::stdout(), terminal::BeginSynchronizedUpdate)?;
            terminal.draw(|frame| frame.render_widget(Text::from(lines), frame.area()))?;
            execute!(io::stdout(), terminal::EndSynchronizedUpdate)?;
        }
        self.last_drawn = Instant::now();
        Ok(())
    }

    fn show_rules(&mut self) -> Result<(), Failure> {
        loop {
            let (width, height) = self.size()?;
            let lines = self.rules.lines(width, height);
            self.paint(lines)?;
            // Here `q` closes the page, as it would a pager's.
            if next_typed_key(Duration::MAX)?.is_some_and(|key| !self.rules.scroll(key)) {
                return Ok(());
            }
        }
    }

    /// Shows the table for `delay`, or until a key cuts that short.
    fn linger(&mut self, game: &Game, delay: Duration) -> Result<(), Failure> {
        const FRAME: Duration = Duration::from_millis(50);
        let delay = if self.is_hurrying { Duration::ZERO } else { delay };
        if delay.is_zero() && self.last_drawn.elapsed() < FRAME {
            return Ok(());
        }
        let start = Instant::now();
        // Windows also reports a key's release and a change of focus, which must not end the pause.
        loop {
            self.draw(game, Footer::Waiting)?;
            match next_key(delay.saturating_sub(start.elapsed()))? {
                Some(KeyCode::Char('f')) => self.is_hurrying = !self.is_hurrying,
                Some(key) => self.log.scroll(key),
                None if start.elapsed() < delay => continue,
                None => return Ok(()),
            }
            self.turn_began = None;
            return Ok(());
        }
    }

    /// Covers the screen until the person at `seat` has it.
    fn hand_over(&mut self, game: &Game, seat: usize) -> Result<(), Failure> {
        forget_keys()?;
        loop {
            self.draw(game, Footer::HandOver { seat })?;
            if let Some(KeyCode::Enter | KeyCode::Char(' ')) = next_key(Duration::MAX)? {
                return Ok(());
            }
        }
    }

    fn note(&mut self, event: Event) {
        match event {
            Event::View(view) => {
                self.has_hands |= view.players.iter().any(|player| player.hand.size > 0);
                self.view = Some(view);
            }
            _ => self.log.note(event),
        }
    }

    fn restore(&mut self) {
        if self.terminal.take().is_some() {
            ratatui::restore();
        }
    }
}

impl Front for Table {
    fn show(&mut self, event: Event, session: &Session) -> Result<(), Failure> {
        // A bot's turn takes the longer of its thinking and the pause.
        if let Some(began) = self.turn_began.take() {
            self.linger(session.game(), self.pace.saturating_sub(began.elapsed()))?;
        }
        let delay = match &event {
            Event::Start { rules, .. } => {
                self.rules = Rules::new(rules.clone(), session.game());
                return Ok(());
            }
            Event::Hint(hint) => {
                (self.hint, self.awaits_hint) = (Some(hint.clone()), false);
                return Ok(());
            }
            &Event::HandOver { seat } => return self.hand_over(session.game(), seat),
            // The view that goes with it is still to come.
            Event::Screen { .. } => {
                self.log.note(event);
                return Ok(());
            }
            _ if session.is_catching_up() && !self.is_show => Duration::ZERO,
            Event::BotTurn { .. } if session.is_thinking() => {
                self.turn_began = Some(Instant::now());
                Duration::ZERO
            }
            Event::BotTurn { .. } => self.pace,
            Event::Line(line) if line.kind == LineKind::Message => self.pace / 3,
            Event::Line(line) if line.kind == LineKind::Move => self.pace / 20,
            _ => Duration::ZERO,
        };
        self.note(event);
        self.linger(session.game(), delay)
    }

    fn idle(&mut self, session: &Session) -> Result<(), Failure> {
        if self.awaits_hint {
            // The menu stays on the screen.
            return next_key(Duration::ZERO).map(drop);
        }
        self.linger(session.game(), Duration::ZERO)
    }

    fn ask(&mut self, prompt: &Prompt, session: &Session) -> Result<Reply, Failure> {
        let game = session.game();
        forget_keys()?;
        let mut menu = Menu::new(prompt);
        if let Some(hint) = self.hint.take() {
            menu.follow(hint);
        }
        loop {
            self.draw(game, Footer::Menu(&menu))?;
            let read = if menu.takes_a_line() { next_typed_key } else { next_key };
            let Some(key) = read(Duration::MAX)? else { continue };
            self.log.scroll(key);
            if key == KeyCode::Char('r') && !menu.takes_a_line() && !self.rules.is_empty() {
                self.show_rules()?;
                continue;
            }
            if menu.is_hint_key(key) {
                (self.awaits_hint, menu.awaits_hint) = (true, true);
                self.draw(game, Footer::Menu(&menu))?;
                return Ok(Reply::WantsHint);
            }
            if let Some(answer) = menu.press(key) {
                return Ok(Reply::Answer(answer));
            }
        }
    }

    /// Leaves the last position on the ordinary screen, where it stays to be read.
    fn finish(&mut self, session: &mut Session) -> io::Result<()> {
        let (width, height) = self.size()?;
        self.restore();
        session.last_screen().into_iter().for_each(|event| self.note(event));
        let mut out = io::stdout().lock();
        for line in self.lines(session.game(), Footer::None, width, height.saturating_sub(2)) {
            writeln!(out, "{}", line.to_string().trim_end())?;
        }
        Ok(())
    }
}

impl Drop for Table {
    fn drop(&mut self) {
        self.restore();
    }
}
