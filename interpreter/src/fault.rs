//! What stops a running game, and how that is put to its author.

use pip_analysis::{MAX_DIGITS, TextRange, Type, grouped, quote};

use crate::failure::{Failure, Limit};
use crate::limits::*;
use crate::machine::Machine;
use crate::{Bytecode, PromptKind};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fault {
    pub code: &'static str,
    /// What went wrong.
    pub message: String,
    /// What to do about it.
    pub help: String,
    /// The smallest failing expression, or else the statement.
    pub range: TextRange,
    pub line: u32,
    /// The calls under way, innermost first. A very deep stack is cut short.
    pub stack: Vec<Call>,
    /// How many outer calls `stack` leaves out.
    pub calls_omitted: usize,
    /// Whether it is how a loop or a recursion without end comes to a stop.
    pub is_endless: bool,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Call {
    /// Of an Action, Function, Rule or Ordering; empty in a variable's initializer.
    pub name: String,
    /// The line that it has reached.
    pub line: u32,
}

impl Failure {
    /// What went wrong, and what to do. `culprit` is the source of what failed.
    fn explain(self, culprit: &str, machine: &Machine) -> (String, &'static str) {
        let shown = |value, ty| quote(&machine.show(value, ty)).replace('`', "");
        match self {
            Self::Undefined => {
                (format!("{culprit} has no value"), "give it one first, or test it with `defined`")
            }
            Self::EmptyList => (
                format!("{culprit} has no value, because the list is empty"),
                "test the list's `->size` first, or use `defined`",
            ),
            Self::OutOfRange { index, size } => {
                let index = shown(index, Type::Number);
                (
                    format!("{culprit} asks for item {index} of {size}"),
                    "items count from 1 up to the `->size`, so test that first, or use `defined`",
                )
            }
            Self::DivisionByZero => {
                (format!("{culprit} divides by 0"), "test the divisor with `if` first")
            }
            Self::NoOptions { kind, seat } => {
                let player = shown(seat.into(), Type::Player);
                match kind {
                    PromptKind::Play => (
                        format!("{player} must play, but holds no card that the Rule allows"),
                        "test with `canplay` first",
                    ),
                    PromptKind::Ask => (
                        format!("every option for {player} is ruled out by its `if`"),
                        "add an option that is always there, such as \"Pass\"",
                    ),
                    _ => (
                        format!("{player} must choose, but there is nothing to choose from"),
                        "say what happens then, with `else { ... }` in place of the period",
                    ),
                }
            }
            Self::ChanceWanted => unreachable!("a real game has its own chance"),
            Self::EmptyRange => (
                "there is no Number to roll, because `from` is above `to`".into(),
                "put the lower Number first",
            ),
            Self::NoSuchStart { item, ty } => (
                format!("the loop cannot start at {}, which is not in its list", shown(item, ty)),
                "test with `in` first",
            ),
            Self::NoSuchCard(rank, suit) => (
                format!(
                    "{culprit} would be the {}, which this game's deck does not have",
                    quote(&machine.deck().reading(rank, suit).concat()).replace('`', "")
                ),
                "put the rank in brackets, as in `[r]~s`, to get a list that is empty if there is no such card",
            ),
            Self::NoExtreme => (
                format!("{culprit} has no value, because the list is empty"),
                "test the list's `->size` first",
            ),
            Self::NotAtTable => (
                format!("{culprit} has no value, because that player is no longer in `players`"),
                "test with `in` first",
            ),
            Self::NegativeChoice(count) => (
                format!(
                    "the number of items to choose cannot be negative, but here it is {}",
                    shown(count, Type::Number)
                ),
                "test the count with `if` first",
            ),
            Self::NotInPile(card) => (
                format!(
                    "the {} is not in the pile that it is dealt from",
                    shown(card.into(), Type::Card)
                ),
                "test with `in` first",
            ),
            Self::NegativeCount(count) => (
                format!(
                    "a number of cards cannot be negative, but here it is {}",
                    shown(count, Type::Number)
                ),
                "test the count with `if` first",
            ),
            Self::Limit(limit) => limit.explain(machine),
        }
    }
}

impl Limit {
    fn explain(self, machine: &Machine) -> (String, &'static str) {
        const GROWTH: &str = "look for a loop that makes it grow without end";
        let most = |limit: usize| grouped(limit as u64);
        match self {
            Self::Steps => (
                format!(
                    "the game took more than {} steps without asking a person anything",
                    grouped(machine.setup().max_steps)
                ),
                "look for a loop that never ends, or raise `--max-steps`",
            ),
            Self::CallDepth => (
                format!(
                    "more than {} calls are waiting for one another to finish",
                    most(MAX_CALL_DEPTH)
                ),
                "look for something that calls itself without end; to repeat, use `forever`",
            ),
            Self::ListItems => {
                (format!("this list would hold more than {} items", most(MAX_ITEMS)), GROWTH)
            }
            Self::Digits => {
                (format!("this Number would have more than {} digits", most(MAX_DIGITS)), GROWTH)
            }
            Self::TextBytes => {
                (format!("this text would be longer than {} MiB", MAX_TEXT_BYTES >> 20), GROWTH)
            }
            Self::Memory => (
                format!(
                    "the game's lists and texts take up more than {} MiB of memory",
                    MAX_HEAP_BYTES >> 20
                ),
                "look for a loop that adds to them without end",
            ),
            Self::NumberOptions => (
                format!(
                    "a player cannot be offered more than {} Numbers",
                    grouped(MAX_NUMBER_OPTIONS)
                ),
                "ask within a smaller range",
            ),
            Self::SetOptions => (
                format!(
                    "a player cannot be offered more than {} sets to choose from",
                    most(MAX_SET_OPTIONS)
                ),
                "narrow them with `where`, or ask for the items one at a time",
            ),
            Self::PromptBytes => (
                format!("these options come to more than {} MiB of text", MAX_PROMPT_BYTES >> 20),
                "offer fewer options, or shorter ones",
            ),
            Self::RollRange => (
                "this range holds too many Numbers to roll among".into(),
                "roll within a smaller range",
            ),
        }
    }
}

impl Fault {
    pub const CODES: [&str; 9] = [
        "division-by-zero",
        "index-out-of-range",
        "limit-exceeded",
        "negative-count",
        "no-options",
        "no-playable-card",
        "no-such-card",
        "not-in-list",
        "undefined-value",
    ];

    pub(crate) fn new(failure: Failure, machine: &Machine, code: &Bytecode) -> Self {
        const DEEPEST_SHOWN: usize = 20;
        debug_assert!(Self::CODES.contains(&failure.code()));
        let site = code.sites[machine.address()];
        let range = if matches!(failure, Failure::Limit(Limit::Steps)) {
            site.statement
        } else {
            site.range
        };
        let line = code.source.line_number(range.start());
        let (message, help) = failure.explain(&quote(&code.source.text()[range]), machine);
        let call = |address: usize| Call {
            name: code.routine_at(address).name.clone(),
            line: code.source.line_number(code.sites[address].range.start()),
        };
        // The set-up's own call of `main` is none of the author's doing.
        let mut callers = machine.callers().filter(|&address| !code.invokes_main(address));
        let mut stack = vec![Call { line, ..call(machine.address()) }];
        stack.extend(callers.by_ref().take(DEEPEST_SHOWN - 1).map(call));
        Self {
            code: failure.code(),
            message,
            help: help.into(),
            range,
            line,
            stack,
            calls_omitted: callers.count(),
            is_endless: failure.is_endless(),
        }
    }

    /// What went wrong and what to do, on one line.
    pub fn summary(&self) -> String {
        format!("{}; {}", self.message, self.help)
    }
}
