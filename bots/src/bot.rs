//! One seat's mind: what it has observed, the world that it keeps, and the decision under way.

use pip_interpreter::imagination::Viewpoint;
use pip_interpreter::{Answer, Observation};

use crate::dice::Dice;
use crate::judgement::Judge;
use crate::memory::Memory;
use crate::world::{Evidence, World};
use crate::{Effort, Forecast, Study, Verdict};

/// How much is done in one go.
const MOMENT: u64 = 100_000;

/// Past this many observations, the older half of the game is settled and forgotten.
const MOST_REMEMBERED: usize = 8_000;

pub struct Bot {
    /// From 0.
    seat: usize,
    dice: Dice,
    memory: Memory,
    /// Made for its first decision.
    mind: Option<Box<Mind>>,
    thought: Option<Thought>,
    is_asked: bool,
    decisions: u64,
    /// Whether so much has happened that no world was found for, that it has stopped remembering.
    is_lost: bool,
    /// The number of observations that its world has been given.
    caught_up_to: usize,
    work: u64,
}

struct Mind {
    viewpoint: Viewpoint,
    world: World,
    judge: Judge,
}

#[derive(Default)]
struct Thought {
    is_judging: bool,
    /// Of the stage under way, and the part of that which was stirring.
    work: u64,
    stirring: u64,
    /// In place of a decision.
    forecast: Option<Forecast>,
}

impl Bot {
    /// `seat` counts from 1. `whims` seeds the bot's own chance, and must tell nothing of the game's.
    pub fn new(seat: usize, whims: u64) -> Self {
        let (dice, memory) = (Dice::new(whims), Memory::default());
        Self {
            seat: seat - 1,
            dice,
            memory,
            mind: None,
            thought: None,
            is_asked: false,
            decisions: 0,
            is_lost: false,
            caught_up_to: 0,
            work: 0,
        }
    }

    pub fn observe(&mut self, observation: Observation, is_prompt: bool) {
        self.is_asked = is_prompt;
        self.is_lost |= self.memory.held() > 4 * MOST_REMEMBERED;
        if self.is_lost {
            (self.memory, self.mind) = (Memory::default(), None);
        } else {
            self.memory.add(observation);
        }
    }

    /// Tells it how the prompt that it has just observed was answered.
    pub fn remember_answer(&mut self, answer: Answer) {
        self.memory.add_answer(answer);
        (self.thought, self.is_asked) = (None, false);
    }

    /// Whether it has observed a prompt, and not yet its answer.
    pub fn is_asked(&self) -> bool {
        self.is_asked
    }

    /// Thinks for a moment about the prompt that it has just observed, which has so many `options`.
    /// Call it until it gives a verdict.
    pub fn think(&mut self, study: &Study, effort: Effort, options: usize) -> Option<Verdict> {
        let effort = effort
            .for_options(options)
            .after(self.decisions)
            .filter(|_| options > 1 && !self.is_lost);
        let verdict = match effort {
            Some(effort)
                if self.thought.is_some() || effort.rates_all || !self.breaks_a_circle() =>
            {
                self.go_on(study, &effort, None)?
            }
            _ => None,
        };
        self.thought = None;
        self.decisions += u64::from(options > 1);
        Some(verdict.unwrap_or_else(|| Verdict {
            option: self.dice.below(options) + 1,
            outlooks: Vec::new(),
        }))
    }

    /// Looks for a moment at how the game may end, if the prompt that it has just observed is
    /// answered with `option`. Call it until it gives a forecast, which is empty if it cannot tell.
    pub fn foresee(&mut self, study: &Study, effort: Effort, option: usize) -> Option<Forecast> {
        if !self.is_lost {
            self.go_on(study, &effort, Some(option - 1))?;
        }
        Some(self.thought.take().and_then(|it| it.forecast).unwrap_or_default())
    }

    /// All the thinking that it has done, in steps.
    pub fn work(&self) -> u64 {
        self.work
    }

    /// Bots that keep coming back to one position would never end their game.
    fn breaks_a_circle(&mut self) -> bool {
        self.dice.below(24) + 8 < self.memory.repetitions()
    }

    /// Makes a moment's playouts: of all the options, or for a forecast after one. A forecast has no
    /// verdict, and nor has a bot that finds no world in the time that it has: both give `Some(None)`.
    fn go_on(
        &mut self,
        study: &Study,
        effort: &Effort,
        foreseen: Option<usize>,
    ) -> Option<Option<Verdict>> {
        let Mind { viewpoint, world, judge } = &mut **self.mind.get_or_insert_with(|| {
            let viewpoint = Viewpoint::new(&study.premise, self.seat);
            Box::new(Mind {
                viewpoint,
                world: World::new(&study.premise),
                judge: Judge::new(study),
            })
        });
        let is_new = self.thought.is_none();
        let Thought { is_judging, work, stirring, forecast } = self.thought.get_or_insert_default();
        let until = *work + MOMENT;
        let (memory, dice) = (&self.memory, &mut self.dice);
        let evidence = &mut Evidence { study, memory, viewpoint: *viewpoint, dice, work };
        if is_new && std::mem::replace(&mut self.caught_up_to, memory.end()) < memory.end() {
            world.catch_up(evidence);
        }
        let (usual, effort) =
            (effort, &if world.has_chance() { *effort } else { effort.without_chance() });
        while *evidence.work < until {
            let Some(game) = world.game() else {
                if *evidence.work > effort.mending_work {
                    self.work += *evidence.work;
                    return Some(None);
                }
                world.mend(evidence);
                continue;
            };
            if !std::mem::replace(is_judging, true) {
                if foreseen.is_none() || game.options() == 1 {
                    judge.open(study, game, effort, evidence.dice);
                }
                self.work += std::mem::take(evidence.work);
            }
            // Looking further ahead does not pay where the chance is still to come.
            let pace = if judge.expects_chance() { usual } else { effort };
            let progress = pace.progress(*evidence.work, judge.played);
            let is_done = match foreseen {
                Some(_) => forecast.get_or_insert_default().is_done(*evidence.work),
                None => {
                    progress >= if judge.is_between_rounds() { 1.0 } else { 1.25 }
                        || !judge.has_a_choice()
                }
            };
            if is_done {
                self.work += *evidence.work;
                let verdict = foreseen.is_none().then(|| judge.verdict(effort, evidence.dice));
                if memory.held() > MOST_REMEMBERED {
                    let first = world.settle_before(memory.end() - MOST_REMEMBERED / 2, evidence);
                    self.memory.forget_before(first);
                }
                return Some(verdict);
            }
            if foreseen.is_some() || judge.is_between_rounds() {
                if foreseen.is_none() && effort.pairs_options() && !effort.rates_all {
                    judge.thin_out(progress);
                }
                for _ in 0..3 {
                    let before = *evidence.work;
                    if *stirring as f64 <= world.stirring_share() * before as f64 {
                        world.stir(evidence);
                        *stirring += *evidence.work - before;
                    }
                }
            }
            let (game, dice) = (world.game()?, &mut *evidence.dice);
            *evidence.work += match (foreseen, &mut *forecast) {
                (Some(option), Some(forecast)) => {
                    judge.foresee(study, game, (self.seat, option), effort, dice, forecast)
                }
                _ => judge.play(study, game, self.seat, effort, dice),
            };
        }
        None
    }
}
