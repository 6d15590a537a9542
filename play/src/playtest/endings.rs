//! How the games came to their ends.

use pip_analysis::{Exit, ExitKind, TextRange, quote};
use pip_interpreter::Bytecode;
use serde::Serialize;

use super::intervals::{USUAL, share, wilson};
use super::tally::Count;
use super::{Finding, Report, Topic, percent};

/// A `winner` that ended some games, or `main`, where it returned.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Ending {
    pub line: u32,
    pub games: u64,
    /// A `winner` has one. `main` has one for each `return`, and one for its closing brace.
    pub ways: Vec<Way>,
}

#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Way {
    pub line: u32,
    pub games: u64,
    /// The lowest that shows it.
    pub seed: u64,
    /// Such as "`winner p.`, when `p->hand == []`".
    pub text: String,
    /// Whether games come this way because they have used up their turns.
    #[serde(rename = "cap")]
    pub is_cap: bool,
    #[serde(skip)]
    pub(super) exit: Exit,
}

/// In file order. `counts` has one for each of the code's exits.
pub(super) fn endings(code: &Bytecode, counts: &[Count]) -> Vec<Ending> {
    let line = |range: TextRange| code.source().line_number(range.start());
    let way = |(&exit, count): (&Exit, &Count)| {
        let (text, is_cap) = (describe(code, &exit), exit.cap.is_some());
        Some(Way {
            line: line(exit.range),
            games: count.games,
            seed: count.seed?,
            text,
            is_cap,
            exit,
        })
    };
    let (winners, of_main): (Vec<Way>, _) = (code.exits().iter().zip(counts).filter_map(way))
        .partition(|way| way.exit.kind == ExitKind::Winner);
    let ending =
        |line, ways: Vec<Way>| Ending { line, games: ways.iter().map(|it| it.games).sum(), ways };
    let main = code.exits().iter().find(|it| it.kind == ExitKind::EndOfMain);
    let main = main.filter(|_| !of_main.is_empty()).map(|main| ending(line(main.range), of_main));
    let mut endings: Vec<_> =
        winners.into_iter().map(|it| ending(it.line, vec![it])).chain(main).collect();
    endings.sort_by_key(|ending| ending.line);
    endings
}

/// The first line of a statement, without the brace that opens its block.
fn quoted(code: &Bytecode, range: TextRange) -> String {
    let text = &code.source().text()[range];
    let is_loop = text.ends_with('}');
    quote(text.split(['\r', '\n', if is_loop { '{' } else { '\n' }]).next().unwrap_or_default())
}

pub(super) fn describe(code: &Bytecode, exit: &Exit) -> String {
    let what = match exit.kind {
        ExitKind::EndOfMain => "the end of `main`".into(),
        ExitKind::Return => "a `return` from `main`".into(),
        ExitKind::Winner => quoted(code, exit.range),
    };
    match (exit.guard, exit.cap) {
        (Some(guard), _) => format!("{what} when {}", quote(&code.source().text()[guard])),
        (None, Some(cap)) => format!("{what} after {}", quoted(code, cap)),
        (None, None) => what,
    }
}

/// Says so if many games end at a cap, or most in one of several ways.
pub(super) fn finding(report: &Report, code: &Bytecode) -> Option<Finding> {
    let at_least = |games| wilson(games, report.finished, USUAL).0;
    let how_many = |games: u64| match games == report.finished {
        true => "Every game ends".into(),
        false => format!("{} of games end", percent(share(games, report.finished))),
    };
    let commonest = |is_cap: bool| {
        report.ways().filter(|it| it.is_cap || !is_cap).rev().max_by_key(|it| it.games)
    };
    let about = |text, way: &Way, line| {
        let game = report.plan.replay(
            way.seed,
            format!("a game that ends {}", if way.is_cap { "at its cap" } else { "there" }),
        );
        Some(Finding::new(Topic::Endings, text).on_line(line).shown_by(Some(game)))
    };

    if let Some((way, cap)) = commonest(true).and_then(|it| Some((it, it.exit.cap?))) {
        let capped = report.ways().filter(|it| it.exit.cap == Some(cap)).map(|it| it.games).sum();
        if at_least(capped) > 0.2 {
            let (line, cap) = (code.source().line_number(cap.start()), quoted(code, cap));
            let text = format!("{} only at the cap on line {line}, {cap}.", how_many(capped));
            return about(text, way, line).map(|it| it.concern(at_least(capped) > 0.5));
        }
    }
    let length = report.length.as_ref()?;
    // Where lengths hardly differ, or the players win by lasting, the longest is the game played out.
    let is_survived = report.is_cooperative
        && report.nobody > 0
        && length.at_longest + report.nobody >= report.finished
        && report.finished - report.nobody > report.nobody;
    if !is_survived
        && 2 * length.shortest <= length.longest
        && length.longest >= 5
        && at_least(length.at_longest) > 0.5
    {
        let (how_many, longest) =
            (how_many(length.at_longest), pip_analysis::grouped(length.longest));
        let text =
            format!("{how_many} after just {longest} decisions, and none later, as if at a cap.");
        return Some(Finding::new(Topic::Endings, text).concern(true));
    }
    let way = commonest(false).filter(|it| at_least(it.games) > 0.5)?;
    let is_other = |it: &&Exit| **it != way.exit && it.kind != ExitKind::EndOfMain;
    code.exits()
        .iter()
        .find(is_other)
        .filter(|_| way.exit.guard.is_some() || way.exit.kind == ExitKind::EndOfMain)?;
    about(format!("{} at {}, on line {}.", how_many(way.games), way.text, way.line), way, way.line)
}
