//! The games that a command's paths name.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::{Failure, Status, complain, read_source, tell};
use crate::source::{self, Source};

/// Runs `action` on each game, and returns the worst status. A file that cannot be read or written
/// is reported, and does not stop the others.
pub(super) fn for_each_game(
    paths: &[PathBuf],
    mut action: impl FnMut(Source) -> Result<Status, Failure>,
) -> Result<Status, Failure> {
    let (mut worst, mut seen) = (None, HashSet::new());
    for found in paths.iter().flat_map(|path| source::games_in(path)) {
        if found.as_deref().is_ok_and(|path: &Path| !seen.insert(path.to_owned())) {
            continue;
        }
        let status = match found
            .and_then(|path| read_source(&path))
            .map_err(Failure::from)
            .and_then(&mut action)
        {
            Err(Failure::Said(line)) => complain(&line),
            outcome => outcome?,
        };
        worst = worst.max(Some(status));
    }
    Ok(worst.unwrap_or_else(|| {
        tell("note", "found no .pip files");
        Status::Fine
    }))
}
