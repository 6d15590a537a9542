//! Whom a game is shown to, and so which of its events they get.

use std::collections::VecDeque;

use pip_interpreter::{self as machine, Game, Setup};

use crate::screen::SharedScreen;
use crate::{Event, Move, View};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// A program, which gets every event but no views.
    Script,
    /// People who read lines of text. What is for bots alone is held back.
    Readers,
    /// The same, with a view for each person, and one for an onlooker if asked for or if only bots play.
    Seats { onlooker: bool },
    /// People who take turns at one screen. It gets only what the one who has it may see.
    SharedScreen,
}

/// Turns what the game does into the events of one audience.
pub(crate) enum Teller {
    Script,
    /// With each view that is kept up, as it was last told.
    Seats(Vec<(Option<usize>, Option<View>)>),
    SharedScreen(Box<SharedScreen>),
}

impl Teller {
    pub(crate) fn new(audience: Audience, game: &mut Game) -> Self {
        let people = game.setup().people();
        if matches!(audience, Audience::Seats { .. } | Audience::SharedScreen) {
            game.watch();
        }
        match audience {
            Audience::Script => Self::Script,
            Audience::Readers => Self::Seats(Vec::new()),
            Audience::Seats { onlooker } => {
                let onlooker = (onlooker || people.is_empty()).then_some(None);
                let seats = people.into_iter().map(Some).chain(onlooker);
                Self::Seats(seats.map(|seat| (seat, None)).collect())
            }
            Audience::SharedScreen => Self::SharedScreen(Box::new(SharedScreen::new(people))),
        }
    }

    /// `is_given` for a prompt whose answer is known already.
    pub(crate) fn tell(
        &mut self,
        happened: machine::Event,
        game: &Game,
        is_given: bool,
        out: &mut VecDeque<Event>,
    ) {
        use machine::Event::{Answer, Moved, Start, Typed};
        let (has_moved, may_look_different) =
            (happened == Moved, !matches!(happened, Start | Answer { .. } | Typed { .. }));
        let event = Event::of(happened, game);
        match self {
            Self::Script => out.extend(event.map(for_script)),
            Self::Seats(views) => {
                for (seat, told) in views.iter_mut().filter(|_| may_look_different) {
                    let view = View::of(game, *seat);
                    if has_moved || told.as_ref() != Some(&view) {
                        let moved = Move::latest(game, *seat).filter(|_| has_moved);
                        out.push_back(Event::View(View { moved, ..view.clone() }));
                        *told = Some(view);
                    }
                }
                out.extend(event.filter(|event| !is_for_bots_alone(event, game.setup())));
            }
            Self::SharedScreen(screen) => match event {
                None => screen.show_move(game, out),
                Some(Event::Message { to: Some(seats), .. })
                    if are_bots_among_people(&seats, game.setup()) => {}
                Some(event) => screen.show(event, game, is_given, out),
            },
        }
    }
}

fn for_script(event: Event) -> Event {
    match event {
        Event::Start { title, seed, players, teams, set, rules, .. } => {
            Event::Start { game: title, title: None, seed, players, teams, set, deck: None, rules }
        }
        Event::Prompt(prompt) => Event::Prompt(prompt.without_pointing()),
        _ => event,
    }
}

fn is_for_bots_alone(event: &Event, setup: &Setup) -> bool {
    match event {
        Event::Prompt(prompt) => are_bots_among_people(&[prompt.seat], setup),
        Event::Answer { seat, .. } => are_bots_among_people(&[*seat], setup),
        Event::Message { to: Some(seats), .. } => are_bots_among_people(seats, setup),
        _ => false,
    }
}

/// When only bots play, whoever watches may know what they do.
fn are_bots_among_people(seats: &[usize], setup: &Setup) -> bool {
    seats.iter().all(|&seat| setup.seat(seat).is_bot) && setup.seats.iter().any(|it| !it.is_bot)
}
