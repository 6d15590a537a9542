//! The games that a command's paths name.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::outcome::{Failure, Status, complain, read_source, tell};
use super::wildcards;
use crate::game_search::{self, LeftOut, Search};
use crate::source_file::Source;

/// What it means that there is no game.
#[derive(Clone, Copy)]
pub(super) enum IfNone {
    /// A check of nothing must not pass.
    Fail,
    Note,
}

/// Runs `action` on each game, and returns the worst status. A file that cannot be read or written
/// is reported, and does not stop the others.
pub(super) fn for_each_game(
    paths: &[PathBuf],
    if_none: IfNone,
    mut action: impl FnMut(Source) -> Result<Status, Failure>,
) -> Result<Status, Failure> {
    let mut worst = Status::Fine;
    let mut searches = Vec::new();
    for path in paths {
        match wildcards::expand(path) {
            Ok(paths) => {
                searches.extend(paths.into_iter().map(|it| (game_search::games_in(&it), it)))
            }
            Err(line) => worst = complain(&line),
        }
    }
    let found_none = searches.iter().all(|(search, _)| search.games.is_empty());
    let mut seen = HashSet::new();
    for (search, path) in searches {
        if !search.games.is_empty() {
            note_doubt(&search);
        } else if let (true, IfNone::Fail) = (found_none, if_none) {
            worst = complain(&why_empty(&path, &search));
        } else if found_none || search.left_out.iter().any(|it| it.game().is_some()) {
            tell("note", &why_empty(&path, &search));
        }
        for found in search.games {
            if found.as_deref().is_ok_and(|path: &Path| !seen.insert(path.to_owned())) {
                continue;
            }
            let source = found.and_then(|path| read_source(&path)).map_err(Failure::from);
            worst = worst.max(match source.and_then(&mut action) {
                Err(Failure::Said(line)) => complain(&line),
                outcome => outcome?,
            });
        }
    }
    Ok(worst)
}

/// Names each rule that hid games, with the first that it hid.
fn why_empty(folder: &Path, search: &Search) -> String {
    let mut named = HashSet::new();
    let reason = |left_out: &LeftOut| {
        let game = if named.contains(&left_out.rule) { None } else { left_out.game() }?;
        named.insert(left_out.rule.clone());
        Some(hiding(left_out, &game))
    };
    let reasons: Vec<String> = search.left_out.iter().filter_map(reason).collect();
    let place =
        if folder == Path::new(".") { "this folder".into() } else { folder.display().to_string() };
    let colon = if reasons.is_empty() { "" } else { ": " };
    format!("found no .pip files in {place}{colon}{}", reasons.join("; "))
}

fn note_doubt(search: &Search) {
    let mut doubtful = search.left_out.iter().filter(|it| it.may_be_tracked);
    if let Some(line) = doubtful.find_map(|it| Some(hiding(it, &it.game()?))) {
        tell("note", &line);
    }
}

fn hiding(left_out: &LeftOut, game: &Path) -> String {
    let cause = left_out.rule.as_deref().unwrap_or("a name that starts with a dot");
    let doubt = if left_out.may_be_tracked {
        ", which git may track, but `git ls-files` does not work here"
    } else {
        ""
    };
    format!("{cause} hides {}{doubt}", game.display())
}
