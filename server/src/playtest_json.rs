//! A playtest's report as JSON, for the shell and the editor alike.

use pip_interpreter::playtest::{
    Bin, EarlyStop, FaultCount, Lengths, Report, Side, Unreached, UnreachedKind,
};
use serde_json::{Value, json};

/// One entry of the array that `playtest --format json` prints.
pub(crate) fn entry(file: &str, report: &Report) -> Value {
    let stopped = report.early_stop.map(|reason| match reason {
        EarlyStop::EndlessGames => "endless-games",
        EarlyStop::Interrupted => "interrupted",
    });
    json!({
        "file": file,
        "players": report.playtest.table.players,
        "teams": report.playtest.table.teams,
        "seed": report.playtest.first_seed,
        "games": report.games,
        "stopped": stopped,
        "finished": report.finished,
        "endless": report.endless,
        "wins": report.wins,
        "sides": report.sides.iter().map(side).collect::<Value>(),
        "decisions": report.decisions,
        "realChoices": report.real_choices,
        "length": report.lengths.as_ref().map(lengths),
        "seconds": report.elapsed.as_secs_f64(),
        "faults": report.faults.iter().map(fault).collect::<Value>(),
        "unreached": report.unreached.iter().map(unreached).collect::<Value>(),
    })
}

fn side(side: &Side) -> Value {
    let interval = [side.interval.0, side.interval.1];
    json!({"seats": side.seats, "wins": side.wins, "interval": interval, "favoured": side.is_favoured})
}

fn lengths(lengths: &Lengths) -> Value {
    let bin = |bin: &Bin| json!({"from": bin.from, "to": bin.to, "games": bin.games});
    json!({
        "shortest": lengths.shortest,
        "longest": lengths.longest,
        "mean": lengths.mean,
        "histogram": lengths.histogram.iter().map(bin).collect::<Value>(),
    })
}

fn fault(found: &FaultCount) -> Value {
    json!({
        "code": found.fault.code,
        "line": found.fault.line,
        "count": found.count,
        "seed": found.seed,
        "message": found.fault.summary(),
        "endless": found.is_endless,
    })
}

fn unreached(unreached: &Unreached) -> Value {
    let kind = match unreached.kind {
        UnreachedKind::Statement => "statement",
        UnreachedKind::Option => "option",
    };
    json!({"kind": kind, "line": unreached.line})
}
