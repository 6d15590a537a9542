//! Which games a command's paths name. Real git is the judge of the ignore rules.

use std::process::Command;

use crate::support::{BINARY, Folder, Outcome, outcome_of};

/// It has one error, so `check` names it once.
const BROKEN: &str = "Game \"G\" requires 1 players.";
const SOUND: &str = "Game \"G\" requires 1 players.\nAction main { }\n";

/// A folder that is also the user's home, so that no real settings count.
struct Home(Folder);

impl Home {
    fn with(games: &[&str], others: &[(&str, &str)]) -> Self {
        let games = games.iter().map(|&name| (name, BROKEN));
        Self(Folder::with(&games.chain(others.iter().copied()).collect::<Vec<_>>()))
    }

    fn command(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        command.env_clear().envs(std::env::vars_os().filter(|(name, _)| name == "PATH"));
        command.env("HOME", self.0.path("")).env("GIT_CONFIG_NOSYSTEM", "1");
        command
    }

    fn git(&self, place: &str, words: &str) -> String {
        let mut git = self.command("git");
        git.args(["-c", "user.name=N", "-c", "user.email=n@example.com"]).args(words.split(' '));
        let outcome = outcome_of(&mut git, &self.0.path(place), "");
        assert_eq!(outcome.status, 0, "{outcome:?}");
        outcome.stdout
    }

    fn run(&self, place: &str, words: &str) -> Outcome {
        outcome_of(self.command(BINARY).args(words.split(' ')), &self.0.path(place), "")
    }

    fn checked(&self, place: &str, path: &str) -> Vec<String> {
        let report = self.run(place, &format!("check --format json {path}")).events().remove(0);
        let file = |it: &serde_json::Value| it["file"].as_str().unwrap().replace('\\', "/");
        let mut files: Vec<String> = report.as_array().unwrap().iter().map(file).collect();
        files.sort();
        files
    }

    /// The games that `check` finds, which must be those that git lists.
    fn agreed(&self, place: &str, path: &str) -> Vec<String> {
        let listed = self.git(place, &format!("ls-files -z -c -o --exclude-standard {path}"));
        let mut games: Vec<&str> = listed.split('\0').filter(|it| it.ends_with(".pip")).collect();
        games.sort_unstable();
        let checked = self.checked(place, path);
        let rules = std::fs::read(self.0.path(place).join(".gitignore")).unwrap_or_default();
        assert_eq!(checked, games, "under {}", rules.escape_ascii());
        checked
    }

    fn write(&self, name: &str, text: impl AsRef<[u8]>) {
        std::fs::write(self.0.path(name), text).unwrap();
    }
}

#[test]
fn patterns_mean_what_they_do_to_git() {
    let games = "a.pip|B.pip|1.pip|a{b.pip|{a,b}.pip|[a.pip|#a.pip|!a.pip|$a.pip|é.pip|a b.pip|\
        games/a.pip|games/b.pip|games/old/a.pip|old/a.pip|old/games/c.pip|a{b/a.pip";
    let home = Home::with(&games.split('|').collect::<Vec<_>>(), &[("old/.gitignore", "!a.pip")]);
    home.git("", "init");
    let rules = "a{b|a{b*|{a,b}.pip|*.{pip,txt}|}|[a.pip|[|[z-a].pip|[[:digit:]].pip|[[:nope:]]*|\
        [!a].pip|[^a].pip|[]a].pip|a.pip\\|\\#a.pip|#a.pip|\\!a.pip|$a.pip|?.pip|??.pip|a.pip  |\
        a.pip\t| a.pip|a\\ b.pip|/a.pip|a.pip/|old|old/|/old|games/*|games/**|**/old|games/**/a.pip|\
        **|***/a.pip|g*/a.pip|*/a.pip|/*.pip|/|!|//a.pip|./a.pip|b.pip|*.pip\n!a.pip|old/\n!old/a.pip|\
        *\n!*/\n!b.pip|/*\n!/games|\u{feff}a.pip|a.pip\r\nB.pip\r\n|games/old\n!games/old/";
    let mut answers = std::collections::HashSet::new();
    for rule in rules.split('|').map(str::as_bytes).chain([&b"# caf\xe9\na.pip"[..]]) {
        home.write(".gitignore", rule);
        answers.insert(home.agreed("", "."));
    }
    assert!(answers.len() > 20, "{}", answers.len());
    home.write(".gitignore", "/old/games/*.pip\na.pip");
    assert_eq!(home.agreed("old", "."), ["a.pip"]);
    home.write(".gitignore", "b.PIP\nOLD/");
    home.git("", "config core.ignoreCase true");
    assert!(!home.agreed("", ".").contains(&"B.pip".into()));
}

#[test]
fn rules_above_a_repository_do_not_reach_into_it() {
    let rules = [(".gitignore", "*.pip"), ("inner/.gitignore", "b.pip"), ("inner/.ignore", "*")];
    let home = Home::with(&["inner/games/a.pip", "inner/games/b.pip", "c.pip"], &rules);
    home.git("inner", "init");
    assert_eq!(home.agreed("inner", "games"), ["games/a.pip"]);
    assert_eq!(home.agreed("inner/games", "."), ["a.pip"]);
    assert_eq!(home.checked("", "."), ["inner/games/a.pip"]);
    home.git("", "init");
    assert_eq!(home.checked("", "."), ["inner/games/a.pip"]);
}

#[test]
fn the_exclude_files_count_in_a_worktree_too() {
    let games = ["main/a.pip", "main/b.pip", "main/c.pip"];
    let home = Home::with(&games, &[(".config/git/ignore", "a.pip\nc.pip"), ("my rules", "a.pip")]);
    home.git("main", "init");
    home.write("main/.git/info/exclude", "b.pip\n!c.pip");
    home.git("main", "commit --allow-empty -m start");
    home.git("main", "worktree add ../side");
    games.iter().for_each(|game| home.write(&game.replace("main", "side"), BROKEN));
    for place in ["main", "side"] {
        assert_eq!(home.agreed(place, "."), ["c.pip"]);
    }
    home.write("main/.git/info/exclude", "");
    home.write(".gitconfig", "[core]\nexcludesFile = \"~/my rules\"");
    assert_eq!(home.agreed("side", "."), ["b.pip", "c.pip"]);
}

#[test]
fn a_tracked_game_is_never_ignored() {
    let games = ["a.pip", "b.pip", "old/deep/c.pip", "old/deep/d.pip"];
    let home = Home::with(&games, &[(".gitignore", "/*.pip\nold/")]);
    home.git("", "init");
    home.git("", "add --force a.pip old/deep/c.pip");
    assert_eq!(home.agreed("", "."), ["a.pip", "old/deep/c.pip"]);

    let without_git =
        outcome_of(home.command(BINARY).env("PATH", "/none").arg("check"), &home.0.path(""), "");
    assert_eq!(without_git.status, 2);
    assert!(without_git.stderr.contains("hides a.pip, which git may track"), "{without_git:?}");
}

#[test]
fn outside_a_repository_no_rule_above_the_working_folder_counts() {
    let rules =
        [(".gitignore", "*.pip"), (".config/git/ignore", "*"), ("mine/.gitignore", "a{b\nb.pip")];
    let home = Home::with(&["mine/games/a.pip", "mine/games/b.pip"], &rules);
    assert_eq!(home.checked("mine", "games"), ["games/a.pip"]);
    assert_eq!(home.run("mine", "check games").status, 1);
}

#[test]
fn what_is_asked_for_by_name_is_not_ignored() {
    let home = Home::with(&["old/a.pip", "old/b.pip"], &[(".gitignore", "old/\nb.pip")]);
    home.git("", "init");
    assert_eq!(home.checked("", "old"), ["old/a.pip"]);
    assert_eq!(home.checked("", "old/b.pip"), ["old/b.pip"]);
}

#[test]
fn no_check_passes_on_nothing_and_the_rules_to_blame_are_named() {
    let others = [(".gitignore", "*.txt\nbuild/\n/*.pip\nold/"), ("build/notes.txt", "")];
    let home = Home::with(&[".trash/t.pip", "a.pip", "b.pip", "old/c.pip"], &others);
    let why = "found no .pip files in this folder: a name that starts with a dot hides .trash/t.pip; \
        the rule `/*.pip` on line 3 of .gitignore hides a.pip; \
        the rule `old/` on line 4 of .gitignore hides old/c.pip\n";
    for command in ["check", "check --fix", "check --format sarif", "fmt --check", "playtest"] {
        let outcome = home.run("", command);
        assert_eq!(
            (outcome.status, outcome.stderr.replace('\\', "/")),
            (2, format!("error: {why}"))
        );
        let empty = home.run("", &format!("{command} build"));
        assert_eq!((empty.status, &*empty.stderr), (2, "error: found no .pip files in build\n"));
    }
    let formatted = home.run("", "fmt");
    assert_eq!(
        (formatted.status, formatted.stderr.replace('\\', "/")),
        (0, format!("note: {why}"))
    );
    home.write("a.pip", SOUND);
    let partly = home.run("", "check a.pip build .");
    assert_eq!((partly.status, partly.stderr.replace('\\', "/")), (0, format!("note: {why}")));
}

#[test]
fn wildcards_that_no_shell_has_expanded_are_expanded() {
    let games = ["a.pip", "É.PIP", ".hidden.pip", "[x].pip", "g1/b.pip", "g2/b.pip", "g2/c.pip"];
    let home = Home::with(&games, &[("notes.txt", "?"), ("g3/sound.pip", SOUND)]);
    assert_eq!(home.checked("", "*.pip"), ["[x].pip", "a.pip", "É.PIP"]);
    assert_eq!(home.checked("", "?.pip"), ["a.pip", "É.PIP"]);
    assert_eq!(home.checked("", "[x]**"), ["[x].pip"]);
    assert_eq!(home.checked("", "g?/b.pip"), ["g1/b.pip", "g2/b.pip"]);
    assert_eq!(home.checked("", "*").len(), 6);
    for command in ["run", "playtest --games 1", "fmt"] {
        assert_eq!(home.run("", &format!("{command} g*/s*.pip")).status, 0);
        let none = home.run("", &format!("{command} z*.pip"));
        assert_eq!((none.status, &*none.stderr), (2, "error: no game matches z*.pip\n"));
    }
    assert_eq!(home.run("", "run *.pip").stderr, "error: *.pip matches 3 games; name one\n");
    assert!(home.run("", "check **/*.pip").stderr.contains("name the folder"));
}

#[test]
fn playtest_searches_folders_as_check_does() {
    let others = [("a.pip", SOUND), ("more/B.PIP", SOUND), (".gitignore", "old/")];
    let home = Home::with(&["old/c.pip"], &others);
    let outcome = home.run("", "playtest . a.pip --games 1 --format json");
    let files: Vec<_> =
        outcome.events()[0].as_array().unwrap().iter().map(|it| it["file"].clone()).collect();
    assert_eq!(files, ["a.pip", &format!("more{}B.PIP", std::path::MAIN_SEPARATOR)]);
    assert_eq!(outcome.status, 0);
}
