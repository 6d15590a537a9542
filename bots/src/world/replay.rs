//! Replays a draft of a world, and holds each observation against the real one.

use std::sync::Arc;

use pip_interpreter::imagination::{Happening, Imagined, Premise};

use super::choice::{Answer, Choice, Outcome, order_like};
use super::{Evidence, Place, guessing};
use crate::clues::Difference;

/// An imagined game that runs or grows past these is taken to be endless.
const MOST_WORK: u64 = 3_000_000;
const MOST_BYTES: usize = 16 << 20;
const MOST_CHOICES: usize = 100_000;

/// In steps, besides the machine's own.
const EVENT_WORK: u64 = 9;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Manner {
    /// What the draft lacks is guessed from the observations to come. A snag before observation
    /// `from` is of no interest.
    Mending { from: usize },
    /// What it lacks is left to chance, and it is given up where an answer is not on offer.
    Stirring,
    /// It stops before the choice with this index.
    UpTo(usize),
}

pub(super) enum Ending {
    /// At the prompt that the seat has yet to answer.
    Fits,
    /// Only a trial at mending says what differs, and only if it has come far enough to matter.
    Snagged(Difference),
    Arrived,
}

pub(super) struct Trial {
    pub(super) draft: Vec<Choice>,
    pub(super) made: Vec<Choice>,
    pub(super) game: Imagined,
    pub(super) observed: usize,
    /// How likely this world is, beside that of the draft: a forced answer is likelier than a free one.
    pub(super) odds: f64,
    /// The next choice of the draft.
    cursor: usize,
    items: Vec<u32>,
}

impl Trial {
    pub(super) fn new(premise: &Premise) -> Self {
        let (draft, made, items) = Default::default();
        Self {
            draft,
            made,
            game: premise.start().clone(),
            observed: 0,
            odds: 1.0,
            cursor: 0,
            items,
        }
    }

    /// The rest of the draft, after a replay that has met a snag.
    pub(super) fn unused(&mut self) -> impl Iterator<Item = Choice> {
        let observed = self.observed;
        let is_whole = |it: &Choice| {
            !matches!(it.outcome, Outcome::Option(_) | Outcome::Guess | Outcome::Open)
        };
        self.draft.drain(self.cursor..).filter(move |it| it.at > observed && is_whole(it))
    }

    pub(super) fn replay(
        &mut self,
        from: &Place,
        manner: Manner,
        evidence: &mut Evidence,
    ) -> Ending {
        self.game.restore(&from.game);
        self.made.clear();
        (self.observed, self.odds, self.cursor) = (from.observed, 1.0, 0);
        let mut work = 60 + (from.game.bytes() as u64 >> 17 << 11) + self.draft.len() as u64 / 4;
        let ending = loop {
            let happening = self.game.replay(&evidence.study.premise, evidence.viewpoint);
            work += EVENT_WORK;
            if let Some(ending) = self.meet(happening, manner, evidence) {
                break ending;
            }
            let is_too_big =
                || matches!(happening, Happening::Busy) && self.game.bytes() > MOST_BYTES;
            if work + self.game.work() > MOST_WORK || self.made.len() > MOST_CHOICES || is_too_big()
            {
                break hopeless();
            }
        };
        *evidence.work += work + self.game.work();
        ending
    }

    #[inline(always)]
    fn meet(
        &mut self,
        happening: Happening,
        manner: Manner,
        evidence: &mut Evidence,
    ) -> Option<Ending> {
        match happening {
            Happening::Busy => None,
            Happening::Over => Some(hopeless()),
            Happening::Message(_) | Happening::Move => self.observe(happening, manner, evidence),
            Happening::Prompt { seat } if seat == evidence.viewpoint.seat() => {
                self.observe(happening, manner, evidence)
            }
            _ if manner == Manner::UpTo(self.made.len()) => Some(Ending::Arrived),
            _ => self.choose(happening, manner, evidence).is_none().then(hopeless),
        }
    }

    #[inline(always)]
    fn observe(
        &mut self,
        happening: Happening,
        manner: Manner,
        evidence: &mut Evidence,
    ) -> Option<Ending> {
        let premise = &evidence.study.premise;
        let Some(real) = evidence.memory.get(self.observed) else { return Some(hopeless()) };
        if !self.game.looks_like(premise, evidence.viewpoint, happening, real.observation.digest) {
            return Some(match manner {
                Manner::Mending { from } if self.observed >= from => {
                    Ending::Snagged(self.difference(happening, evidence))
                }
                _ => hopeless(),
            });
        }
        if let Happening::Prompt { .. } = happening {
            match &real.answer {
                None => return Some(Ending::Fits),
                Some(pip_interpreter::Answer::Option(option)) => {
                    self.game.answer(premise, option - 1)
                }
                Some(pip_interpreter::Answer::Text(text)) => {
                    self.game.answer_with_text(premise, text)
                }
            }
        }
        self.observed += 1;
        None
    }

    fn difference(&self, happening: Happening, evidence: &mut Evidence) -> Difference {
        let (premise, lexicon) = (&evidence.study.premise, &evidence.study.lexicon);
        let imagined = lexicon.read(&self.game.observation(premise, evidence.viewpoint, happening));
        *evidence.work += 60 + 2 * imagined.cards.len() as u64;
        let real = evidence.memory.clues(self.observed, lexicon);
        let mut difference =
            real.map(|real| Difference::between(real, &imagined)).unwrap_or_default();
        difference.culprits.extend(self.game.moved_cards());
        if let Some(Choice { at, outcome: Outcome::Answer(answer), .. }) = self.made.last()
            && at + 1 >= self.observed
            && answer.cards[0].is_some()
        {
            // A seat that has played what it should not must come to have no such card.
            difference.culprits.extend(answer.cards.into_iter().flatten());
            difference.size += 2 * answer.options.min(100) as u32;
        }
        difference.culprits.retain(|&card| !self.game.has_seen(card));
        difference
    }

    /// Returns `None` if the trial is to be given up.
    fn choose(
        &mut self,
        happening: Happening,
        manner: Manner,
        evidence: &mut Evidence,
    ) -> Option<()> {
        let (at, site) = (self.observed, self.game.site());
        let drafted = self.take_drafted(site);
        let misses = drafted.map_or(0, |it| self.draft[it].misses);
        let drafted = drafted.map(|it| &self.draft[it].outcome);
        let guesses =
            matches!(manner, Manner::Mending { .. }) && !matches!(drafted, Some(Outcome::Open));
        let outcome = match happening {
            Happening::Shuffle { of_cards } => {
                self.items.clear();
                self.game.unshuffled(&mut self.items);
                *evidence.work += self.items.len() as u64 / 2;
                let items = if let Some(Outcome::Order { items, .. }) = drafted {
                    order_like(items, &mut self.items, evidence.dice)
                } else {
                    evidence.dice.shuffle(&mut self.items);
                    Arc::from(&self.items[..])
                };
                self.game.shuffle(&items);
                Outcome::Order { items, of_cards }
            }
            Happening::Roll { low, span } => {
                let offset = match drafted {
                    Some(&Outcome::Roll { span: before, offset, .. }) if offset < span => {
                        self.odds *= before as f64 / span as f64;
                        offset
                    }
                    Some(Outcome::Roll { .. }) if manner == Manner::Stirring => return None,
                    _ if guesses => guessing::roll(low, span, at, evidence),
                    _ => evidence.dice.under(span),
                };
                self.game.roll(offset);
                Outcome::Roll { span, offset }
            }
            Happening::Message(_) | Happening::Move | Happening::Busy | Happening::Over => {
                return None;
            }
            Happening::Prompt { seat } => {
                let options = self.game.options();
                *evidence.work += options as u64 / 4;
                let option = match drafted {
                    Some(Outcome::Answer(answer)) if let Some(option) = answer.find(&self.game) => {
                        self.odds *= answer.options as f64 / options as f64;
                        option
                    }
                    Some(Outcome::Answer(_)) if manner == Manner::Stirring => return None,
                    Some(&Outcome::Option(option)) if option < options => option,
                    _ if guesses => guessing::option(&self.game, at, evidence),
                    _ => evidence.dice.below(options),
                };
                let answer = Answer::of(&self.game, seat, option);
                self.game.answer(&evidence.study.premise, option);
                Outcome::Answer(answer)
            }
        };
        self.made.push(Choice { at, site, outcome, misses });
        Some(())
    }

    /// The index of the draft's next choice at this site, between the same two observations.
    fn take_drafted(&mut self, site: u32) -> Option<usize> {
        let rest = &self.draft[self.cursor..];
        let passed = rest.iter().take_while(|it| it.at < self.observed).count();
        let mut here = rest[passed..].iter().take(64).take_while(|it| it.at == self.observed);
        let found = here.position(|it| it.site == site);
        self.cursor += passed + found.map_or(0, |it| it + 1);
        found.map(|_| self.cursor - 1)
    }
}

fn hopeless() -> Ending {
    Ending::Snagged(Difference { size: u32::MAX, ..Difference::default() })
}
