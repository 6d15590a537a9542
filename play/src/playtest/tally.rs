//! Running counts over consecutive games. Beyond the first games, their size does not grow.

use std::collections::BTreeMap;

use pip_interpreter::playout::{EndlessLoop, Playout};
use pip_interpreter::{Bytecode, Fault};
use serde::{Deserialize, Serialize};

use super::Plan;
use super::deep::{Dealings, Review};
use super::fairness::Record;
use super::lengths::LengthCounts;
use super::options::OptionTally;
use super::scores::ScoreSum;

/// More would sharpen no comparison that matters.
const MOST_OUTCOMES: u64 = 100_000;

/// The faults of one code on one line, or all the games that one loop kept from ending.
#[derive(Debug, Clone, PartialEq, Eq, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct FaultCount {
    pub code: &'static str,
    /// Where the game of `seed` stopped.
    pub line: u32,
    pub count: u64,
    /// The lowest that shows it.
    pub seed: u64,
    pub message: String,
    /// Whether it is how a loop or a recursion without end came to a stop.
    pub endless: bool,
    /// The line of the loop that did not end.
    #[serde(rename = "loop", skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional))]
    pub endless_loop: Option<u32>,
    /// As it is in the game of `seed`, but on the loop that did not end, if there is one.
    #[serde(skip)]
    pub fault: Fault,
}

impl FaultCount {
    fn new(mut fault: Fault, endless_loop: Option<EndlessLoop>, seed: u64) -> Self {
        let Fault { code, line, is_endless: endless, .. } = fault;
        let message = fault.summary();
        if let Some(EndlessLoop { range, line }) = endless_loop {
            (fault.range, fault.line) = (range, line);
            fault.message = format!("this loop did not end: {}", fault.message);
            fault.help = "give it a way out that every game comes to; \
                if the game is only very long, raise `--max-steps`"
                .into();
        }
        let endless_loop = endless_loop.map(|it| it.line);
        Self { code, line, count: 1, seed, message, endless, endless_loop, fault }
    }

    /// Faults with the same place are one finding.
    pub(super) fn place(&self) -> (u32, &'static str) {
        (self.fault.line, self.code)
    }
}

/// Some games, and the lowest of their seeds.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Count {
    pub(super) games: u64,
    pub(super) seed: Option<u64>,
}

impl Count {
    pub(super) const NONE: Self = Self { games: 0, seed: None };

    pub(super) fn of(seed: u64) -> Self {
        Self { games: 1, seed: Some(seed) }
    }

    pub(super) fn add(&mut self, later: Self) {
        *self = Self { games: self.games + later.games, seed: self.seed.or(later.seed) };
    }
}

/// How one game finished.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub(super) struct Outcome {
    /// With a bit for each side.
    pub(super) winners: u64,
    pub(super) decisions: u64,
    pub(super) exit: usize,
    pub(super) scores: Box<[f64]>,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Tally {
    pub(super) first_game: u64,
    pub(super) games: u64,
    pub(super) finished: u64,
    pub(super) endless: u64,
    pub(super) decisions: u64,
    pub(super) real_choices: u64,
    /// In steps.
    pub(super) work: u64,
    pub(super) wins: Vec<u64>,
    pub(super) sides: Vec<Record>,
    pub(super) scores: Vec<ScoreSum>,
    pub(super) shared: Count,
    pub(super) nobody: Count,
    /// For each of the code's exits.
    pub(super) exits: Vec<Count>,
    /// For each of the code's options.
    pub(super) options: Vec<OptionTally>,
    pub(super) lengths: LengthCounts,
    #[serde(with = "super::transfer::faults")]
    pub(super) faults: BTreeMap<(u32, &'static str), FaultCount>,
    /// The landmarks that these games reached, and no earlier game of their worker.
    pub(super) reached: Vec<u32>,
    /// Game by game, if the plan keeps them. `None` for one that faulted.
    pub(super) outcomes: Vec<Option<Outcome>>,
    pub(super) dealings: Dealings,
    pub(super) reviews: Vec<Review>,
}

impl Tally {
    pub(super) fn new(code: &Bytecode, plan: &Plan, first_game: u64) -> Self {
        Self {
            first_game,
            wins: vec![0; plan.table.players],
            sides: vec![Record::default(); plan.sides()],
            scores: vec![ScoreSum::NONE; plan.sides()],
            exits: vec![Count::NONE; code.exits().len()],
            options: vec![OptionTally::default(); code.options().len()],
            dealings: Dealings::new(if plan.follows_cards { code.deck().size() } else { 0 }),
            ..Self::default()
        }
    }

    /// Takes the next game, which `playout` has just ended. `winners` has a bit for each seat.
    pub(super) fn add_finished(&mut self, plan: &Plan, playout: &Playout, winners: u64) {
        let (seed, sides) = (self.next_seed(plan), self.sides.len());
        let (winning_sides, decisions) = (plan.sides_of(winners), playout.decisions().all);
        self.finished += 1;
        self.lengths.add_game(decisions);
        (0..).zip(&mut self.wins).for_each(|(seat, wins)| *wins += winners >> seat & 1);
        for (side, (record, scores)) in self.sides.iter_mut().zip(&mut self.scores).enumerate() {
            let has_won = winning_sides >> side & 1 == 1;
            record.add_game(has_won, winning_sides.count_ones(), sides, seed);
            scores.add(ScoreSum::of(playout.score(side)));
        }
        match winning_sides.count_ones() {
            0 => self.nobody.add(Count::of(seed)),
            1 => {}
            _ => self.shared.add(Count::of(seed)),
        }
        let exit = playout.exit();
        self.exits[exit].add(Count::of(seed));
        self.dealings.add_game(playout.holders(), winning_sides, seed);
        self.add_game(plan, playout, || {
            let scores = (0..sides).map(|side| playout.score(side)).collect();
            Some(Outcome { winners: winning_sides, decisions, exit, scores })
        });
    }

    pub(super) fn add_faulted(
        &mut self,
        plan: &Plan,
        playout: &Playout,
        fault: Fault,
        endless_loop: Option<EndlessLoop>,
    ) {
        self.endless += u64::from(fault.is_endless);
        self.add_fault(FaultCount::new(fault, endless_loop, self.next_seed(plan)));
        self.add_game(plan, playout, || None);
    }

    /// `later` is for the games that come next.
    pub(super) fn add(&mut self, later: Self) {
        self.games += later.games;
        self.finished += later.finished;
        self.endless += later.endless;
        self.decisions += later.decisions;
        self.real_choices += later.real_choices;
        self.work += later.work;
        self.wins.iter_mut().zip(later.wins).for_each(|(wins, more)| *wins += more);
        self.sides.iter_mut().zip(later.sides).for_each(|(record, more)| record.add(more));
        self.scores.iter_mut().zip(later.scores).for_each(|(scores, more)| scores.add(more));
        self.shared.add(later.shared);
        self.nobody.add(later.nobody);
        self.exits.iter_mut().zip(later.exits).for_each(|(count, more)| count.add(more));
        self.options.iter_mut().zip(later.options).for_each(|(option, more)| option.add(more));
        self.lengths.add(later.lengths);
        self.reached.extend(later.reached);
        later.faults.into_values().for_each(|found| self.add_fault(found));
        self.outcomes.extend(later.outcomes);
        self.dealings.add(later.dealings);
        self.reviews.extend(later.reviews);
    }

    /// Whether no game had both winners and losers.
    pub(super) fn is_cooperative(&self) -> bool {
        self.sides.iter().all(|side| side.wins == self.finished - self.nobody.games)
    }

    fn next_seed(&self, plan: &Plan) -> u64 {
        plan.first_seed + self.first_game + self.games
    }

    fn add_game(&mut self, plan: &Plan, playout: &Playout, outcome: impl Fn() -> Option<Outcome>) {
        let (seed, decisions) = (self.next_seed(plan), playout.decisions());
        for (option, &count) in self.options.iter_mut().zip(playout.option_counts()) {
            option.add(OptionTally::of(count, seed));
        }
        if plan.keeps_outcomes && self.first_game + self.games < MOST_OUTCOMES {
            self.outcomes.push(outcome());
        }
        self.games += 1;
        self.decisions += decisions.all;
        self.real_choices += decisions.real_choices;
        self.work += playout.work();
    }

    fn add_fault(&mut self, found: FaultCount) {
        (self.faults.entry(found.place()))
            .and_modify(|known| known.count += found.count)
            .or_insert(found);
    }
}
