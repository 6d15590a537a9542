//! Expands `*` and `?` in a path, which the shells of Windows leave to the program.

use std::path::{Component, Path, PathBuf};

use glob::{MatchOptions, Pattern};

use crate::source_file::is_game;

/// The games and folders that match, in order. A path that exists is never a pattern.
pub(super) fn expand(path: &Path) -> Result<Vec<PathBuf>, String> {
    if !path.components().any(|part| wild_name(part).is_some()) || path.symlink_metadata().is_ok() {
        return Ok(vec![path.to_owned()]);
    }
    let mut found = vec![PathBuf::new()];
    for part in path.components() {
        found = match wild_name(part) {
            Some("**") => {
                let path = path.display();
                return Err(format!(
                    "cannot expand the `**` in {path}; name the folder to search it"
                ));
            }
            Some(name) => found.iter().flat_map(|folder| matches_in(folder, name)).collect(),
            None => found.iter().map(|folder| folder.join(part)).collect(),
        };
    }
    found.retain(|it| it.is_dir() || is_game(it) && it.exists());
    if found.is_empty() {
        return Err(format!("no game matches {}", path.display()));
    }
    Ok(found)
}

/// For a command that takes one game.
pub(super) fn expand_to_one(path: &Path) -> Result<PathBuf, String> {
    match <[PathBuf; 1]>::try_from(expand(path)?) {
        Ok([only]) => Ok(only),
        Err(all) => Err(format!("{} matches {} games; name one", path.display(), all.len())),
    }
}

fn wild_name(part: Component<'_>) -> Option<&str> {
    let Component::Normal(name) = part else { return None };
    name.to_str().filter(|name| name.contains(['*', '?']))
}

fn matches_in(folder: &Path, name: &str) -> Vec<PathBuf> {
    // Brackets are ordinary in the names of Windows.
    let mut pieces: Vec<char> = name.replace('[', "[[]").chars().collect();
    pieces.dedup_by(|one, other| [*one, *other] == ['*'; 2]);
    let Ok(pattern) = Pattern::new(&String::from_iter(pieces)) else { return Vec::new() };
    // As in a search of a folder, `.pip` counts in any capitals.
    let options = MatchOptions { case_sensitive: false, ..MatchOptions::new() };
    let is_match = |found: &str| {
        (name.starts_with('.') || !found.starts_with('.')) && pattern.matches_with(found, options)
    };
    let entries = Path::new(".").join(folder).read_dir().into_iter().flatten().flatten();
    let names = entries.map(|entry| entry.file_name()).filter(|it| is_match(&it.to_string_lossy()));
    let mut found: Vec<PathBuf> = names.map(|name| folder.join(name)).collect();
    found.sort();
    found
}
