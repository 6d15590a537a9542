//! Finds the loop that did not end, by playing its game again in code that counts each loop's turns.

use std::cmp::Reverse;
use std::task::Poll;

use pip_analysis::{Analysis, Options, TextRange};

use crate::compile::CountedLoop;
use crate::failure::{Failure, Limit};
use crate::machine::{Machine, Stop};
use crate::{Bytecode, Setup};

pub struct LoopSearch {
    code: Bytecode,
    loops: Vec<CountedLoop>,
    machine: Machine,
    answers: std::vec::IntoIter<usize>,
    outcome: Poll<Option<EndlessLoop>>,
}

/// Of the loops under way when a game hit a limit, the one with most turns since it was entered.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct EndlessLoop {
    /// Its header, without the body.
    pub range: TextRange,
    pub line: u32,
}

impl LoopSearch {
    /// `answers` are all those of the game, counting from 1. Without them, the random bots of the
    /// seed answer. This compiles the game again, so that no other code has to count.
    pub fn new(code: &Bytecode, setup: Setup, answers: Option<Vec<usize>>) -> Self {
        let analysis = Analysis::new(code.source.clone(), Options::default());
        let program = analysis.checked().expect("this text has been compiled before");
        let (code, loops) = Bytecode::compile_counting_turns(program, &code.source, &code.settings);
        let seed = setup.seed;
        let mut machine = Machine::new(&code, setup);
        machine.restart_unattended(&code, seed);
        if answers.is_some() {
            machine.dismiss_bots();
        }
        let answers = answers.unwrap_or_default().into_iter();
        Self { code, loops, machine, answers, outcome: Poll::Pending }
    }

    /// Plays on for no more than a moment. There is no loop to name if none was under way, if the
    /// game ended in some other way, or if the answers do not fit it.
    pub fn advance(&mut self) -> Poll<Option<EndlessLoop>> {
        if self.outcome.is_pending() {
            self.outcome = match self.machine.run(&self.code) {
                Ok(Stop::Prompt) => self.answer(),
                Ok(Stop::Busy | Stop::Message { .. } | Stop::Probe) => Poll::Pending,
                // A recursion without end is not the fault of a loop that it is in.
                Err(Failure::Limit(Limit::CallDepth)) => Poll::Ready(None),
                Err(failure) if failure.is_endless() => Poll::Ready(self.loop_with_most_turns()),
                Ok(Stop::End { .. }) | Err(_) => Poll::Ready(None),
            };
        }
        self.outcome
    }

    fn answer(&mut self) -> Poll<Option<EndlessLoop>> {
        let options = 1..=self.machine.option_count();
        let Some(option) = self.answers.next().filter(|it| options.contains(it)) else {
            return Poll::Ready(None);
        };
        self.machine.answer(&self.code, option - 1);
        Poll::Pending
    }

    /// Of two with as many turns, the outer one.
    fn loop_with_most_turns(&self) -> Option<EndlessLoop> {
        let mut calls: Vec<_> = self.machine.activations().enumerate().collect();
        calls.sort_unstable_by_key(|(_, call)| call.address);
        let first_at = |address| calls.partition_point(|it| it.1.address < address);
        let under_way = self.loops.iter().flat_map(|counted| {
            let inside = &calls[first_at(counted.code.start)..first_at(counted.code.end)];
            inside.iter().map(move |&(calls_within, call)| {
                let turns = self.machine.local(call, counted.turns).as_count();
                ((turns, calls_within, Reverse(counted.header.start())), counted.header)
            })
        });
        let (_, range) = under_way.max_by_key(|&(rank, _)| rank)?;
        Some(EndlessLoop { range, line: self.code.source.line_number(range.start()) })
    }
}
