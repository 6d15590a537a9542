//! What a git repository adds to its `.gitignore` files. Its settings and its index are asked of git.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub(super) struct Repository {
    root: PathBuf,
    pub(super) ignores_case: bool,
    /// Asked for only once a rule matches.
    tracked: OnceCell<Option<BTreeSet<Vec<u8>>>>,
}

impl Repository {
    pub(super) fn is_at(folder: &Path) -> bool {
        folder.join(".git").exists()
    }

    pub(super) fn open(root: &Path) -> Self {
        let ignores_case =
            setting(root, "--bool", "core.ignoreCase").is_some_and(|it| it == "true");
        Self { root: root.to_owned(), ignores_case, tracked: OnceCell::new() }
    }

    /// The user's own file, and then the repository's, which overrules it.
    pub(super) fn exclude_files(&self) -> impl Iterator<Item = PathBuf> {
        let chosen = setting(&self.root, "--path", "core.excludesFile");
        let users = chosen.map(|path| self.root.join(path)).or_else(usual_exclude_file);
        let own = self.git_folder();
        let shared = path_in(&own.join("commondir"), "").unwrap_or(own);
        users.into_iter().chain([shared.join("info").join("exclude")])
    }

    /// Whether `path`, or anything under it, is in the index. `None` if git cannot say.
    pub(super) fn tracks(&self, path: &[u8]) -> Option<bool> {
        let tracked = self.tracked.get_or_init(|| self.tracked_files()).as_ref()?;
        let path = self.comparable(path);
        let folder = [&path[..], b"/"].concat();
        let next = tracked.range(folder.clone()..).next();
        Some(tracked.contains(&path) || next.is_some_and(|it| it.starts_with(&folder)))
    }

    fn tracked_files(&self) -> Option<BTreeSet<Vec<u8>>> {
        if !self.git_folder().join("index").exists() {
            return Some(BTreeSet::new());
        }
        let listed = git(&self.root, &["ls-files", "-z"])?;
        Some(listed.split(|&byte| byte == 0).map(|path| self.comparable(path)).collect())
    }

    fn comparable(&self, path: &[u8]) -> Vec<u8> {
        if self.ignores_case { path.to_ascii_lowercase() } else { path.to_owned() }
    }

    /// In a worktree or a submodule, `.git` is a file that says where it is.
    fn git_folder(&self) -> PathBuf {
        let usual = self.root.join(".git");
        path_in(&usual, "gitdir: ").unwrap_or(usual)
    }
}

/// The path that `file` holds after `label`.
fn path_in(file: &Path, label: &str) -> Option<PathBuf> {
    let text = file.is_file().then(|| std::fs::read_to_string(file))?.ok()?;
    file.parent()?.join(text.strip_prefix(label)?.trim_end()).canonicalize().ok()
}

fn usual_exclude_file() -> Option<PathBuf> {
    let chosen = std::env::var_os("XDG_CONFIG_HOME").filter(|it| !it.is_empty());
    let settings =
        chosen.map(PathBuf::from).or_else(|| Some(std::env::home_dir()?.join(".config")));
    Some(settings?.join("git").join("ignore"))
}

fn setting(root: &Path, kind: &str, name: &str) -> Option<String> {
    let value = git(root, &["config", "--null", kind, "--get", name])?;
    Some(String::from_utf8(value).ok()?.trim_end_matches('\0').to_owned())
}

/// What git prints, if it is installed and succeeds.
fn git(root: &Path, arguments: &[&str]) -> Option<Vec<u8>> {
    let mut git = Command::new("git");
    // This setting names a program to run, and the repository may be a stranger's.
    git.args(["-c", "core.fsmonitor="]).args(arguments).current_dir(root);
    // A hook is given these for its own repository, which need not be this one.
    for variable in ["GIT_DIR", "GIT_COMMON_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"] {
        git.env_remove(variable);
    }
    let output = git.stdin(Stdio::null()).output().ok()?;
    output.status.success().then_some(output.stdout)
}
