//! Breakpoints, with their conditions, hit counts and log messages.

use std::cmp::Ordering;
use std::collections::VecDeque;

use pip_analysis::program::Comparison;
use pip_analysis::{TextRange, TextSize, Type, quote};

use super::expression::Expression;
use super::moment::{State, Time};
use super::{DebugBuild, Report, values};
use crate::bytecode::{Address, When};
use crate::machine::Machine;
use crate::value::Value;

/// What a breakpoint does, as its user wrote it. An empty text is none.
#[derive(Debug, Clone, Copy, Default)]
pub struct BreakpointRequest<'a> {
    pub condition: &'a str,
    pub hit_count: &'a str,
    /// With expressions in braces. It is logged instead of stopping.
    pub message: &'a str,
}

#[derive(Debug)]
pub struct Breakpoint {
    /// The statement that it has been moved to.
    pub range: TextRange,
    line: u32,
    address: Address,
    condition: Option<Expression>,
    hit_count: Option<HitCount>,
    message: Vec<Part>,
}

#[derive(Debug, Clone, Copy)]
enum HitCount {
    Compared(When, u64),
    Every(u64),
}

#[derive(Debug)]
enum Part {
    Text(String),
    Value(Box<Expression>),
}

impl DebugBuild {
    /// A breakpoint at the statement nearest to `offset`. An error says why it cannot work.
    pub fn breakpoint(
        &self,
        offset: TextSize,
        request: BreakpointRequest,
    ) -> Result<Breakpoint, String> {
        // In `for p in players { ... }` on one line, a condition about `p` is meant for the body.
        let mut tried = self.stops_near(offset).iter().map(|&stop| self.place(stop, request));
        let first = tried.next().expect("`main` has a stop");
        first.or_else(|error| tried.take(8).find_map(Result::ok).ok_or(error))
    }

    fn place(
        &self,
        (range, address): (TextRange, Address),
        request: BreakpointRequest,
    ) -> Result<Breakpoint, String> {
        let compile = |text: &str| Expression::new(self, text, Some(address));
        let given = |text| Some(str::trim(text)).filter(|text| !text.is_empty());
        let condition = given(request.condition).map(compile).transpose()?;
        if let Some(other) = condition.as_ref().filter(|it| it.ty != Type::Boolean) {
            let condition = quote(request.condition);
            return Err(format!(
                "a condition is True or False, but {condition} is of the type {}",
                other.ty
            ));
        }
        Ok(Breakpoint {
            range,
            line: self.lines().line_number(range.start()),
            address,
            condition,
            hit_count: given(request.hit_count).map(HitCount::parse).transpose()?,
            message: parts(request.message, compile),
        })
    }
}

/// A wrong expression leaves its error in its place, as one that faults will.
fn parts(mut message: &str, compile: impl Fn(&str) -> Result<Expression, String>) -> Vec<Part> {
    let mut parts = Vec::new();
    while let Some((text, rest)) = message.split_once('{') {
        let mut open = 1;
        let closes = |c| {
            open += i32::from(c == '{') - i32::from(c == '}');
            open == 0
        };
        if let Some(text) = text.strip_suffix('\\') {
            parts.push(Part::Text(format!("{text}{{")));
            message = rest;
        } else if let Some((inside, rest)) = rest.split_once(closes) {
            parts.push(Part::Text(text.into()));
            parts.push(match compile(inside) {
                Ok(expression) => Part::Value(expression.into()),
                Err(error) => Part::Text(format!("<{error}>")),
            });
            message = rest;
        } else {
            break;
        }
    }
    parts.extend((!message.is_empty()).then(|| Part::Text(message.into())));
    parts
}

impl HitCount {
    fn parse(text: &str) -> Result<Self, String> {
        let (sign, digits) = text.split_at(text.find(|c: char| c.is_ascii_digit()).unwrap_or(0));
        let compared = |comparison: Comparison, count| Ok(Self::Compared(comparison.into(), count));
        match (sign.trim(), digits.parse()) {
            ("" | "=" | "==", Ok(count)) => compared(Comparison::Equal, count),
            ("!=", Ok(count)) => compared(Comparison::NotEqual, count),
            (">", Ok(count)) => compared(Comparison::Greater, count),
            (">=", Ok(count)) => compared(Comparison::GreaterOrEqual, count),
            ("<", Ok(count)) => compared(Comparison::Less, count),
            ("<=", Ok(count)) => compared(Comparison::LessOrEqual, count),
            ("%", Ok(count @ 1..)) => Ok(Self::Every(count)),
            _ => Err(format!(
                "{} is no hit count; write `5` for the fifth time, `>= 5` for from then on, or `% 5` for every fifth",
                quote(text)
            )),
        }
    }

    fn allows(self, hits: u64) -> bool {
        match self {
            Self::Compared(when, count) => when.holds(hits.cmp(&count)),
            Self::Every(count) => hits.is_multiple_of(count),
        }
    }
}

/// In the order of their addresses.
#[derive(Default)]
pub(super) struct Breakpoints(Vec<Armed>);

struct Armed {
    id: u64,
    breakpoint: Breakpoint,
    /// Hits count after this moment. Their number is in the `State`, so it goes back with it.
    since: Time,
}

impl Breakpoints {
    pub(super) fn replace(&mut self, breakpoints: Vec<(u64, Breakpoint)>, now: Time) {
        let since = |id| self.0.iter().find(|it| it.id == id).map_or(now, |it| it.since);
        let armed = |(id, breakpoint)| Armed { id, breakpoint, since: since(id) };
        self.0 = breakpoints.into_iter().map(armed).collect();
        self.0.sort_by_key(|it| it.breakpoint.address);
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(super) fn is_at(&self, address: usize) -> bool {
        !self.at(address).is_empty()
    }

    pub(super) fn count_from_no_later_than(&mut self, time: Time) {
        self.0.iter_mut().for_each(|it| it.since = it.since.min(time));
    }

    /// Only counts the hits of this moment.
    pub(super) fn count(&self, now: &mut State) {
        for armed in self.at(now.game.machine().address()) {
            if armed.breakpoint.hit_count.is_some() {
                _ = armed.is_hit(now);
            }
        }
    }

    /// The ids of those that stop the game at this moment.
    pub(super) fn hit(
        &self,
        build: &DebugBuild,
        now: &mut State,
        mut log: Option<&mut VecDeque<Report>>,
    ) -> Vec<u64> {
        let mut stopping = Vec::new();
        for armed in self.at(now.game.machine().address()) {
            let Breakpoint { line, message, .. } = &armed.breakpoint;
            match (armed.is_hit(now), &mut log) {
                (Ok(false), _) => {}
                (Ok(true), _) if message.is_empty() => stopping.push(armed.id),
                (Ok(true), None) => {}
                (Ok(true), Some(log)) => {
                    log.push_back(Report::Log(filled_in(message, build, now.game.machine_mut())));
                }
                (Err(fault), log) => {
                    let text = format!("The condition on line {line} has failed: {fault}");
                    log.iter_mut().for_each(|log| log.push_back(Report::Log(text.clone())));
                    stopping.extend(message.is_empty().then_some(armed.id));
                }
            }
        }
        stopping
    }

    fn at(&self, address: usize) -> &[Armed] {
        let until = |order: fn(Ordering) -> bool| {
            self.0.partition_point(|it| order((it.breakpoint.address as usize).cmp(&address)))
        };
        &self.0[until(Ordering::is_lt)..until(Ordering::is_le)]
    }
}

impl Armed {
    fn is_hit(&self, now: &mut State) -> Result<bool, String> {
        if let Some(condition) = &self.breakpoint.condition {
            let machine = now.game.machine_mut();
            if !condition.evaluate(machine, machine.running(), |_, truth| truth != Value::ZERO)? {
                return Ok(false);
            }
        }
        let Some(hit_count) = self.breakpoint.hit_count else { return Ok(true) };
        if now.time <= self.since {
            return Ok(false);
        }
        let hits = now.hits.entry(self.id).or_default();
        *hits += 1;
        Ok(hit_count.allows(*hits))
    }
}

fn filled_in(message: &[Part], build: &DebugBuild, machine: &mut Machine) -> String {
    let text = |part: &Part| match part {
        Part::Text(text) => text.clone(),
        Part::Value(expression) => expression
            .evaluate(machine, machine.running(), |machine, value| {
                values::spoken(build, machine, value, expression.ty)
            })
            .unwrap_or_else(|fault| format!("<{fault}>")),
    };
    message.iter().map(text).collect()
}
