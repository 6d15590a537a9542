//! The parts of a deep study, how its time is shared among them, and what they add up to.

use pip_analysis::Table;
use pip_interpreter::Skill;

use super::{Answer, Cards, Choices, Deal, Deep, Rung, Tension, ladder};
use crate::Skills;
use crate::playtest::intervals::share;
use crate::playtest::{FaultAtTable, Finding, Ledger, Plan, Report, Request, Topic};
use crate::playtest::{headlines, options};

/// The most games that each part needs, in a study of the usual length.
const RANDOM_GAMES: f64 = 40_000.0;
const GOOD_GAMES: f64 = 2_000.0;
const RUNG_GAMES: f64 = 2_000.0;
const REVIEWS: f64 = 200.0;
const USUAL_MINUTES: f64 = 4.0;

/// A rung with fewer games could show nothing.
const FEWEST_RUNG_GAMES: f64 = 12.0;

/// How much longer `hard` thinks than `normal`.
const HARD_WORK: f64 = 12.0;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::playtest) enum Part {
    /// For the cards, which need many games, and to learn whether the players are rivals.
    Random,
    Good,
    /// The same seeds as `Good`, played otherwise.
    Again,
    /// One of the ways to seat `skill` and the one below it.
    Rung {
        skill: Skill,
        seating: usize,
    },
}

impl Part {
    pub(in crate::playtest) fn doing(self) -> &'static str {
        match self {
            Self::Random => "Weighing the cards",
            Self::Good => "Watching good players",
            Self::Again => "Playing the same deals again",
            Self::Rung { skill: Skill::Easy, .. } => "Easy against random",
            Self::Rung { skill: Skill::Normal, .. } => "Normal against easy",
            Self::Rung { .. } => "Hard against normal",
        }
    }

    /// Of the study's time. That of a rung is for all its seatings.
    fn share(self) -> f64 {
        match self {
            Self::Random => 0.03,
            Self::Good => 0.32,
            Self::Again => 0.18,
            Self::Rung { skill: Skill::Easy, .. } => 0.05,
            Self::Rung { skill: Skill::Normal, .. } => 0.14,
            Self::Rung { .. } => 0.28,
        }
    }
}

pub(in crate::playtest) struct Study {
    good: Skill,
    /// In steps.
    budget: f64,
    minutes: f64,
    most_games: u64,
    played: Vec<(Part, Ledger)>,
    is_cooperative: bool,
}

impl Study {
    pub(in crate::playtest) fn new(request: &Request, budget: f64) -> Self {
        let good = match request.skill {
            Skills::All(skill) if skill != Skill::Random => skill,
            _ => Skills::USUAL,
        };
        let (minutes, most_games) = (request.deep_minutes(), request.games.unwrap_or(u64::MAX));
        Self { good, budget, minutes, most_games, played: Vec::new(), is_cooperative: true }
    }

    /// In order, each with its share of the time. Some may be left out when their turn comes.
    pub(in crate::playtest) fn parts(table: Table) -> impl Iterator<Item = (Part, f64)> {
        let seatings = table.sides().max(2);
        let rungs = Skill::ALL[1..].iter().flat_map(move |&skill| {
            (0..seatings).map(move |seating| Part::Rung { skill, seating })
        });
        let whole = [Part::Random, Part::Good, Part::Again].map(|it| (it, it.share()));
        whole.into_iter().chain(rungs.map(move |it| (it, it.share() / seatings as f64)))
    }

    pub(in crate::playtest) fn take(&mut self, part: Part, ledger: Ledger) {
        if matches!(part, Part::Random | Part::Good) {
            self.is_cooperative &= ledger.total.is_cooperative();
        }
        self.played.push((part, ledger));
    }

    fn part(&self, part: Part) -> Option<&Ledger> {
        self.played.iter().find(|it| it.0 == part).map(|it| &it.1)
    }

    /// `usual` is the plan of the ordinary games. `None` if the part is left out.
    pub(in crate::playtest) fn plan(&self, part: Part, usual: Plan) -> Option<Plan> {
        // Random bots may never end a game that others do.
        if self.played.iter().any(|it| it.0 != Part::Random && it.1.stopped().is_some()) {
            return None;
        }
        let scaled = |games: f64| (games * (self.minutes / USUAL_MINUTES).max(1.0)) as u64;
        let games = |games: f64| scaled(games).min(self.most_games);
        let budget = |share: f64| Some((self.budget * share) as u64);
        let usual = Plan { skill: Skills::All(self.good), keeps_outcomes: true, ..usual };
        let like =
            |earlier: &Ledger| Plan { games: earlier.total.games, budget: None, ..usual.clone() };
        let has_choices = || self.part(Part::Good).is_some_and(|it| it.total.real_choices > 0);
        match part {
            Part::Random => Some(Plan {
                games: scaled(RANDOM_GAMES),
                budget: budget(part.share()),
                skill: Skills::default(),
                follows_cards: true,
                keeps_outcomes: false,
                ..usual
            }),
            Part::Good => Some(Plan {
                games: games(GOOD_GAMES),
                budget: budget(part.share()),
                follows_cards: true,
                reviews: scaled(REVIEWS),
                other_questions: 6,
                ..usual
            }),
            Part::Again => Some(Plan { has_other_whims: true, ..like(self.part(Part::Good)?) }),
            Part::Rung { skill, seating } if has_choices() => {
                let seatings = ladder::seatings(&usual, self.is_cooperative);
                let plan = match seating {
                    0 => Plan {
                        games: games(RUNG_GAMES).div_ceil(seatings as u64),
                        budget: budget(self.rung_share(skill)? / seatings as f64),
                        ..usual.clone()
                    },
                    _ => like(self.part(Part::Rung { skill, seating: 0 })?),
                };
                let skill = ladder::skills(&plan, skill, seating, self.is_cooperative);
                (seating < seatings).then_some(Plan { skill, ..plan })
            }
            Part::Rung { .. } => None,
        }
    }

    /// Where there is no time for `hard`, the rung below has its share too.
    fn rung_share(&self, skill: Skill) -> Option<f64> {
        let share = |skill| Part::Rung { skill, seating: 0 }.share();
        match (skill, self.minutes_for_hard() <= self.minutes) {
            (Skill::Hard, false) => None,
            (Skill::Normal, false) => Some(share(Skill::Normal) + share(Skill::Hard)),
            _ => Some(share(skill)),
        }
    }

    /// The shortest study in which `hard` would play enough games.
    fn minutes_for_hard(&self) -> f64 {
        let Some(Ledger { plan, total, .. }) = self.part(Part::Again) else { return 0.0 };
        let all_hard = share(total.work, total.games)
            * match self.good {
                Skill::Hard => 1.0,
                Skill::Normal => HARD_WORK,
                _ => HARD_WORK * HARD_WORK,
            };
        let seatings = ladder::seatings(plan, self.is_cooperative) as f64;
        let one_game = all_hard * (1.0 / seatings + 1.0 / HARD_WORK);
        let allowed = self.budget * Part::Rung { skill: Skill::Hard, seating: 0 }.share();
        self.minutes * one_game * FEWEST_RUNG_GAMES.max(2.0 * seatings) / allowed
    }

    /// `None` if it was interrupted before good bots had played.
    pub(in crate::playtest) fn conclude(self, file: &str) -> Option<Deep> {
        let played = self.part(Part::Good).filter(|it| it.total.games > 0)?;
        let good = Report::new(played, file);
        let rung = |&skill: &Skill| {
            let is_seating = |it: &&(Part, Ledger)| matches!(it.0, Part::Rung { skill: own, .. } if own == skill);
            let seatings: Vec<&Ledger> =
                self.played.iter().filter(is_seating).map(|it| &it.1).collect();
            Rung::new(skill, &seatings, self.is_cooperative)
        };
        let rungs: Vec<Rung> = Skill::ALL[1..].iter().filter_map(rung).collect();
        let deal = self.part(Part::Again).and_then(|again| Deal::new(played, again));
        let (tension, choices) = (Tension::new(played), Choices::new(played));
        let cards = Cards::new(played, self.part(Part::Random)?, self.is_cooperative);

        let more_minutes = Some(self.minutes_for_hard()).filter(|&it| it > self.minutes);
        let rewards_skill = ladder::rewards_skill(&rungs);
        let mut fairness: Vec<_> = headlines::fairness(&good).into_iter().collect();
        fairness.extend(headlines::results(&good));
        let answers = [
            (Topic::Skill, ladder::findings(&rungs, &good, more_minutes)),
            (Topic::Deal, deal.iter().map(|it| it.finding(&good, rewards_skill)).collect()),
            (Topic::Fairness, fairness),
            (Topic::Tension, tension.iter().flat_map(|it| it.findings(&good)).collect()),
            (Topic::Choices, choices.iter().map(|it| it.finding(&good)).collect()),
            (Topic::Cards, cards.iter().flat_map(Cards::findings).collect()),
            (Topic::Options, options::findings(&good)),
        ];
        let answers = answers.into_iter().map(|(topic, findings)| answer(topic, findings, &good));

        // A game with other whims cannot be shown, so one of those that faults is left out.
        let parts = self.played.iter().filter(|it| it.0 != Part::Again).map(|it| &it.1);
        let faults = parts.flat_map(|Ledger { plan, total, .. }| {
            let game = |seed| plan.replay(seed, "a game with this fault");
            total.faults.values().map(move |found| FaultAtTable::new(found, game(found.seed)))
        });
        let faults = FaultAtTable::merged(faults.collect());
        let finished = self.played.iter().map(|it| it.1.total.finished).sum();
        Some(Deep {
            answers: answers.collect(),
            games: finished + faults.iter().map(|it| it.found.count).sum::<u64>(),
            finished,
            seconds: self.played.iter().map(|it| it.1.seconds).sum(),
            stopped: self.played.last().and_then(|it| it.1.stopped()),
            faults,
            good,
            ladder: rungs,
            deal,
            tension,
            choices,
            cards,
        })
    }
}

fn answer(topic: Topic, mut findings: Vec<Finding>, good: &Report) -> Answer {
    const UNKNOWN: &str = "These games do not tell.";
    let (question, otherwise) = match topic {
        Topic::Skill => ("Does skill matter, and is there more to learn?", UNKNOWN),
        Topic::Deal => ("How much is the deal?", UNKNOWN),
        Topic::Fairness if good.finished == 0 => ("Is it fair between good players?", UNKNOWN),
        Topic::Fairness => {
            ("Is it fair between good players?", "There is only one side, and it always wins.")
        }
        Topic::Tension => ("Is it tense to the end?", UNKNOWN),
        Topic::Choices if good.decisions == 0 => {
            ("Are the choices real?", "Nobody has a decision to make.")
        }
        Topic::Choices => ("Are the choices real?", UNKNOWN),
        Topic::Cards => {
            ("Is a card too strong, or too weak?", "No cards are dealt that could decide a win.")
        }
        _ if good.options.iter().all(|it| it.offered == 0) => {
            ("Is an option too strong, or useless?", "No `ask` offers a choice of options.")
        }
        _ => (
            "Is an option too strong, or useless?",
            "No option is shown to be taken nearly always, or nearly never.",
        ),
    };
    if findings.is_empty() {
        findings.push(Finding::new(topic, otherwise));
    }
    Answer { topic, question, findings }
}
