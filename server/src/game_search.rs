//! Finds the games in a folder, less those that are hidden or that git would ignore.

mod ignore_rules;
mod repository;

use std::fs::DirEntry;
use std::io;
use std::path::{Path, PathBuf};

use crate::source_file::{cause, is_game};
use ignore_rules::{IgnoreRules, Verdict};

#[derive(Default)]
pub(crate) struct Search {
    /// In order. An error is one line that names a folder which cannot be read.
    pub(crate) games: Vec<Result<PathBuf, String>>,
    pub(crate) left_out: Vec<LeftOut>,
}

/// A game or a folder that the search passed over.
pub(crate) struct LeftOut {
    path: PathBuf,
    /// In words. Without one, it is a dot at the start of the name that hides it.
    pub(crate) rule: Option<String>,
    /// The rule holds only if git does not track it, and git could not be asked.
    pub(crate) may_be_tracked: bool,
}

/// `path` itself, or the `.pip` files under it. No rule hides `path`, for it was asked for by name.
pub(crate) fn games_in(path: &Path) -> Search {
    let mut search = Search::default();
    if path.is_dir() {
        search.walk(path, &IgnoreRules::in_force_in(path), None);
    } else {
        search.games.push(Ok(path.to_owned()));
    }
    search
}

impl Search {
    /// `ignored_by` is the rule that ignores `folder`, which then counts for its tracked files alone.
    fn walk(&mut self, folder: &Path, rules: &IgnoreRules, ignored_by: Option<&str>) {
        let entries = match entries(folder) {
            Ok(entries) => entries,
            Err(error) => {
                let line = format!("cannot read {}: {}", folder.display(), cause(&error));
                return self.games.push(Err(line));
            }
        };
        for Entry { path, is_folder } in entries {
            let name = path.file_name().unwrap_or_default();
            let verdict = rules.verdict(name, is_folder);
            let rule = match &verdict {
                Verdict::Ignored(rule) => ignored_by.or(Some(rule)),
                Verdict::Unmentioned | Verdict::Included => ignored_by,
            };
            let is_hidden = name.as_encoded_bytes().starts_with(b".");
            let is_tracked = rule.and_then(|_| rules.is_tracked(name));
            if is_hidden && verdict != Verdict::Included {
                self.left_out.push(LeftOut { path, rule: None, may_be_tracked: false });
            } else if rule.is_some() && is_tracked != Some(true) {
                let (rule, may_be_tracked) = (rule.map(str::to_owned), is_tracked.is_none());
                self.left_out.push(LeftOut { path, rule, may_be_tracked });
            } else if is_folder {
                let inner = rules.inside(name);
                self.walk(&path, &inner, rule.filter(|_| !inner.are_at_the_top()));
            } else {
                self.games.push(Ok(path));
            }
        }
    }
}

impl LeftOut {
    /// The game that it is, or the first that it holds.
    pub(crate) fn game(&self) -> Option<PathBuf> {
        if self.path.is_dir() { first_game_in(&self.path) } else { Some(self.path.clone()) }
    }
}

fn first_game_in(folder: &Path) -> Option<PathBuf> {
    let mut entries = entries(folder).ok()?.into_iter();
    entries.find_map(|it| if it.is_folder { first_game_in(&it.path) } else { Some(it.path) })
}

struct Entry {
    path: PathBuf,
    is_folder: bool,
}

/// A folder's games and folders, in order. As for git, a link to a folder is not followed.
fn entries(folder: &Path) -> io::Result<Vec<Entry>> {
    let mut listed: Vec<DirEntry> = folder.read_dir()?.collect::<Result<_, _>>()?;
    listed.sort_by_cached_key(DirEntry::file_name);
    let entry = |listed: &DirEntry| {
        let (path, is_folder) = (listed.path(), listed.file_type().is_ok_and(|it| it.is_dir()));
        // To open a named pipe would wait for ever. A broken link is an error to report.
        let can_be_opened = || path.metadata().map_or(true, |it| it.is_file());
        let counts = if is_folder {
            listed.file_name() != ".git"
        } else {
            is_game(&path) && can_be_opened()
        };
        counts.then(|| Entry { path: path.strip_prefix(".").unwrap_or(&path).into(), is_folder })
    };
    Ok(listed.iter().filter_map(entry).collect())
}
