//! The ignore rules that are in force in one folder.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use gix_ignore::glob::pattern::Case;
use gix_ignore::glob::{Pattern, wildmatch};

use super::repository::Repository;

#[derive(Clone)]
pub(super) struct IgnoreRules {
    /// Absolute, and free of links.
    folder: PathBuf,
    /// The way from the topmost folder that counts, with a `/` after each name.
    prefix: Vec<u8>,
    repository: Option<Rc<Repository>>,
    /// A later one overrules an earlier one.
    files: Vec<Rc<RuleFile>>,
}

struct RuleFile {
    path: PathBuf,
    /// How much of a path from the top lies above the folder that these rules are for.
    prefix_length: usize,
    /// Each with its line.
    patterns: Vec<(Pattern, usize)>,
}

#[derive(PartialEq, Eq)]
pub(super) enum Verdict {
    Unmentioned,
    /// By a rule with a `!`.
    Included,
    /// By this rule, in words.
    Ignored(String),
}

impl IgnoreRules {
    /// Nothing above the repository counts. Outside one, nothing above the working folder does.
    pub(super) fn in_force_in(folder: &Path) -> Self {
        let folder = folder.canonicalize().unwrap_or_else(|_| folder.to_owned());
        let working = working_folder();
        let top = (folder.ancestors().find(|it| Repository::is_at(it)))
            .or_else(|| folder.ancestors().find(|&it| it == working))
            .unwrap_or(&folder);
        let names = folder.iter().skip(top.iter().count());
        names.fold(Self::at_the_top(top.to_owned()), |rules, name| rules.inside(name))
    }

    fn at_the_top(folder: PathBuf) -> Self {
        let repository = Repository::is_at(&folder).then(|| Rc::new(Repository::open(&folder)));
        let excludes = repository.iter().flat_map(|it| it.exclude_files());
        let files = excludes.filter_map(|path| RuleFile::read(path, 0)).collect();
        Self { folder, prefix: Vec::new(), repository, files }.with_own_file()
    }

    /// The rules for a folder in this one. A repository of its own starts afresh.
    pub(super) fn inside(&self, name: &OsStr) -> Self {
        let folder = self.folder.join(name);
        if Repository::is_at(&folder) {
            return Self::at_the_top(folder);
        }
        let prefix = [&self.path_of(name)[..], b"/"].concat();
        Self { folder, prefix, ..self.clone() }.with_own_file()
    }

    fn with_own_file(mut self) -> Self {
        let path = self.folder.join(".gitignore");
        // Git does not read one through a link.
        if !path.is_symlink() {
            self.files.extend(RuleFile::read(path, self.prefix.len()));
        }
        self
    }

    pub(super) fn are_at_the_top(&self) -> bool {
        self.prefix.is_empty()
    }

    pub(super) fn verdict(&self, name: &OsStr, is_folder: bool) -> Verdict {
        let ignores_case = self.repository.as_ref().is_some_and(|it| it.ignores_case);
        let case = if ignores_case { Case::Fold } else { Case::Sensitive };
        let path = self.path_of(name);
        let mut files = self.files.iter().rev();
        files.find_map(|file| file.verdict(&path, is_folder, case)).unwrap_or(Verdict::Unmentioned)
    }

    /// Whether git tracks this file, or any in this folder. `None` if git cannot say.
    pub(super) fn is_tracked(&self, name: &OsStr) -> Option<bool> {
        self.repository.as_ref().map_or(Some(false), |it| it.tracks(&self.path_of(name)))
    }

    fn path_of(&self, name: &OsStr) -> Vec<u8> {
        [&self.prefix, name.as_encoded_bytes()].concat()
    }
}

impl RuleFile {
    /// As for git, a file that cannot be read has no rules.
    fn read(path: PathBuf, prefix_length: usize) -> Option<Rc<Self>> {
        let bytes = path.is_file().then(|| std::fs::read(&path))?.ok()?;
        let patterns = gix_ignore::parse(&bytes, false).map(|(it, line, _)| (it, line)).collect();
        Some(Rc::new(Self { path, prefix_length, patterns }))
    }

    fn verdict(&self, path_from_top: &[u8], is_folder: bool, case: Case) -> Option<Verdict> {
        let path = &path_from_top[self.prefix_length..];
        let name_start = path.iter().rposition(|&byte| byte == b'/').map(|slash| slash + 1);
        let mode = wildmatch::Mode::NO_MATCH_SLASH_LITERAL;
        let (pattern, line) = self.patterns.iter().rfind(|(pattern, _)| {
            pattern.matches_repo_relative_path(path.into(), name_start, Some(is_folder), case, mode)
        })?;
        if pattern.is_negative() {
            return Some(Verdict::Included);
        }
        let file = self.path.strip_prefix(working_folder()).unwrap_or(&self.path).display();
        Some(Verdict::Ignored(format!("the rule `{pattern}` on line {line} of {file}")))
    }
}

fn working_folder() -> PathBuf {
    Path::new(".").canonicalize().unwrap_or_default()
}
