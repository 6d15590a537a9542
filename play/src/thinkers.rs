//! The thinking bots of one game. This is all that stands between them and the real game, and it
//! hands them only their own seats' observations.

use std::sync::Arc;

use pip_bots::{Bot, Effort, Forecast, Student, Study, Verdict};
use pip_interpreter::imagination::Premise;
use pip_interpreter::{Answer, Event, Game, Observer, Skill};
use sha2::{Digest, Sha256};

pub(crate) struct Thinkers {
    seats: Vec<Thinker>,
    /// Made when it is first needed.
    student: Option<Student>,
}

struct Thinker {
    seat: usize,
    effort: Effort,
    observer: Observer,
    bot: Bot,
}

impl Thinkers {
    /// With `hints`, a bot also looks over each person's shoulder.
    pub(crate) fn new(game: &mut Game, hints: bool) -> Self {
        let setup = game.setup().clone();
        let thinker = |seat: usize| {
            let effort = match setup.seat(seat).skill {
                _ if !setup.seat(seat).is_bot => hints.then_some(Effort::HINT)?,
                Skill::Random => return None,
                Skill::Easy => Effort::EASY,
                Skill::Normal => Effort::NORMAL,
                Skill::Hard => Effort::HARD,
            };
            Some(Thinker::new(game, seat, effort))
        };
        Self { seats: (1..=setup.seats.len()).filter_map(thinker).collect(), student: None }
    }

    /// One bot that looks over the shoulder of `seat`, for a playtest.
    pub(crate) fn reviewer(game: &mut Game, seat: usize) -> Self {
        let mut reviewer =
            Self { seats: vec![Thinker::new(game, seat, Effort::REVIEW)], student: None };
        reviewer.take_other_whims(game.setup().seed);
        reviewer
    }

    /// Before the game starts. They then play the same cards as other players of their skill might.
    pub(crate) fn take_other_whims(&mut self, seed: u64) {
        for Thinker { seat, bot, .. } in &mut self.seats {
            *bot = Bot::new(*seat, whims(!seed, *seat));
        }
    }

    /// All their thinking, in steps.
    pub(crate) fn work(&self) -> u64 {
        self.seats.iter().map(|it| it.bot.work()).sum()
    }

    /// Takes over the study that `others` have made at the same table.
    pub(crate) fn learn_from(&mut self, others: &mut Self) {
        self.student = others.student.take();
    }

    /// `event` is the one that `game` has just given.
    pub(crate) fn observe(&mut self, game: &Game, event: &Event) {
        for Thinker { seat: own, observer, bot, .. } in &mut self.seats {
            match event {
                Event::Answer { seat, option } if seat == own => {
                    bot.remember_answer(Answer::Option(*option))
                }
                Event::Typed { seat, text } if seat == own => {
                    bot.remember_answer(Answer::Text(text.clone()))
                }
                // After a wrong answer, a prompt is given again.
                Event::Prompt(_) if bot.is_asked() => {}
                _ => observer
                    .observe(game, event)
                    .into_iter()
                    .for_each(|it| bot.observe(it, matches!(event, Event::Prompt(_)))),
            }
        }
    }

    /// Thinks for a moment about the waiting prompt. Call it until it gives a verdict.
    pub(crate) fn think(&mut self, game: &Game, seat: usize, options: usize) -> Option<Verdict> {
        let thinker = self.seats.iter_mut().find(|it| it.seat == seat).filter(|_| options > 1);
        let Some(Thinker { bot, effort, .. }) = thinker else {
            return Some(Verdict { option: 1, outlooks: Vec::new() });
        };
        bot.think(study(&mut self.student, game)?, *effort, options)
    }

    /// The same, for how the game may end if the first of them has its prompt answered with `option`.
    pub(crate) fn foresee(&mut self, game: &Game, option: usize) -> Option<Forecast> {
        let Thinker { bot, effort, .. } = &mut self.seats[0];
        bot.foresee(study(&mut self.student, game)?, *effort, option)
    }
}

impl Thinker {
    fn new(game: &mut Game, seat: usize, effort: Effort) -> Self {
        let bot = Bot::new(seat, whims(game.setup().seed, seat));
        Self { seat, effort, observer: Observer::new(game, seat), bot }
    }
}

/// Works on it for a moment, unless it is done.
fn study<'a>(student: &'a mut Option<Student>, game: &Game) -> Option<&'a Arc<Study>> {
    let setup = game.setup();
    let premise = || Premise::new(Arc::clone(game.code()), setup.seats.clone(), setup.teams);
    student.get_or_insert_with(|| Student::new(premise())).work()
}

/// Bots must differ from game to game. A hash that cannot be undone keeps the seed from them.
fn whims(seed: u64, seat: usize) -> u64 {
    let hash = Sha256::digest(format!("{seed} {seat}"));
    hash.iter().take(8).fold(0, |word, &byte| word << 8 | u64::from(byte))
}
