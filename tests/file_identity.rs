//! Writing a file changes its contents alone. Under root, these tests also bring in a second user.
#![cfg(unix)]

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, chown, symlink};
use std::os::unix::process::CommandExt;
use std::path::Path;
use std::process::Command;

use crate::support::{BINARY, Folder, Outcome, outcome_of};

const NOBODY: u32 = 65534;
const TIDY: &str = "Game \"G\" requires 1 players.\nAction main {\n  message \"Hi\".\n}\n";

/// Each command, with a text that it makes tidy. One shrinks, and the others grow.
const REWRITES: [(&[&str], &str); 3] = [
    (&["fmt", "g.pip"], "Game \"G\" requires 1 players.\nAction main{message \"Hi\".}"),
    (
        &["fmt", "g.pip"],
        "Game \"G\" requires 1 players.\nAction main {\n      message  \"Hi\".\n}\n",
    ),
    (&["check", "--fix"], "Game \"G\" requires 1 players.\nAction main {\n  message \"Hi\"\n}\n"),
];

fn is_root() -> bool {
    tempfile::tempfile().unwrap().metadata().unwrap().uid() == 0
}

fn give_to_nobody(path: &Path) {
    if is_root() {
        chown(path, Some(NOBODY), Some(NOBODY)).unwrap();
    }
}

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

fn identity(path: &Path) -> (u32, u32, u32, u64) {
    let file = path.metadata().unwrap();
    (file.uid(), file.gid(), file.mode(), file.nlink())
}

fn text(folder: &Folder, name: &str) -> String {
    fs::read_to_string(folder.path(name)).unwrap()
}

fn file_count(folder: &Folder) -> usize {
    folder.path("").read_dir().unwrap().count()
}

/// Runs the binary without root's powers, from a place that any user can reach.
struct OrdinaryUser(Folder);

impl OrdinaryUser {
    fn new() -> Self {
        let home = Folder::with(&[]);
        set_mode(&home.path(""), 0o755);
        // A copy made by this process could still be open in a child that another test starts.
        if fs::hard_link(BINARY, home.path("pip-lsp")).is_err() {
            assert!(Command::new("cp").arg(BINARY).arg(home.path("")).status().unwrap().success());
        }
        Self(home)
    }

    fn run(&self, folder: &Folder, arguments: &[&str]) -> Outcome {
        let mut command = Command::new(self.0.path("pip-lsp"));
        if is_root() {
            command.uid(NOBODY).gid(NOBODY);
        }
        outcome_of(command.args(arguments), &folder.path(""), "")
    }
}

#[test]
fn owner_group_and_mode_stay_and_the_file_is_replaced_in_one_step() {
    for (command, before) in REWRITES {
        let folder = Folder::with(&[("g.pip", before)]);
        let game = folder.path("g.pip");
        give_to_nobody(&game);
        set_mode(&game, 0o4750);
        let (was, reader) = (identity(&game), fs::File::open(&game).unwrap());
        assert_eq!(folder.run(command).status, 0);
        assert_eq!((identity(&game), text(&folder, "g.pip")), (was, TIDY.into()));
        assert_eq!(std::io::read_to_string(reader).unwrap(), before);
    }
}

#[test]
fn hard_links_stay_together() {
    for (command, before) in REWRITES {
        let folder = Folder::with(&[("real.txt", before)]);
        fs::hard_link(folder.path("real.txt"), folder.path("twin.txt")).unwrap();
        symlink("real.txt", folder.path("g.pip")).unwrap();
        assert_eq!(folder.run(command).status, 0);
        assert_eq!((text(&folder, "twin.txt"), file_count(&folder)), (TIDY.into(), 3));
        assert_eq!(folder.path("g.pip").metadata().unwrap().nlink(), 2);
    }
}

#[test]
fn a_file_that_may_be_written_is_written_whoever_owns_it_or_its_folder() {
    let user = OrdinaryUser::new();
    for (command, before) in REWRITES {
        for folder_mode in [0o555, 0o777, 0o1777] {
            let folder = Folder::with(&[("g.pip", before)]);
            let game = folder.path("g.pip");
            set_mode(&game, 0o666);
            set_mode(&folder.path(""), folder_mode);
            let (was, outcome) = (identity(&game), user.run(&folder, command));
            set_mode(&folder.path(""), 0o700);
            assert_eq!(outcome.status, 0, "{outcome:?}");
            assert_eq!((identity(&game), text(&folder, "g.pip")), (was, TIDY.into()));
            assert_eq!(file_count(&folder), 1);
        }
    }
}

#[test]
fn a_file_that_only_others_may_write_is_refused_even_in_ones_own_folder() {
    let user = OrdinaryUser::new();
    for (command, before) in REWRITES {
        let folder = Folder::with(&[("g.pip", before)]);
        give_to_nobody(&folder.path(""));
        // It is root's, or else the user's own and writable by its group alone.
        set_mode(&folder.path("g.pip"), if is_root() { 0o644 } else { 0o464 });
        let outcome = user.run(&folder, command);
        assert_eq!(outcome.stderr, "error: cannot write g.pip: permission is denied\n");
        assert_eq!((outcome.status, text(&folder, "g.pip")), (2, before.into()));
    }
}

#[test]
fn a_failed_write_leaves_a_linked_file_as_it_was() {
    let game = |statements| {
        format!("Game \"G\" requires 1 players.\nAction main{{{}}}", "main().".repeat(statements))
    };
    // With 2,048 bytes allowed, there is no room to grow, and then none for a copy either.
    for before in [game(280), game(1000)] {
        let folder = Folder::with(&[("g.pip", &before)]);
        fs::hard_link(folder.path("g.pip"), folder.path("twin.txt")).unwrap();
        let outcome = folder.run_limited("-f 4", "fmt");
        assert!(outcome.status == 2 && outcome.stderr.contains("File too large"), "{outcome:?}");
        assert_eq!((text(&folder, "g.pip"), file_count(&folder)), (before, 2));
    }
}

/// A list that lets one more user read and write, as Linux stores it.
#[cfg(target_os = "linux")]
fn access_list(user: u32) -> Vec<u8> {
    let entries: [(u16, u16, u32); 5] =
        [(1, 6, !0), (2, 6, user), (4, 4, !0), (16, 6, !0), (32, 0, !0)];
    let bytes = |(kind, rights, id): (u16, u16, u32)| {
        [&kind.to_le_bytes()[..], &rights.to_le_bytes(), &id.to_le_bytes()].concat()
    };
    2_u32.to_le_bytes().into_iter().chain(entries.into_iter().flat_map(bytes)).collect()
}

#[cfg(target_os = "linux")]
#[test]
fn attributes_and_access_lists_are_neither_lost_nor_gained() {
    const ACCESS: &str = "system.posix_acl_access";
    let untidy = REWRITES[0].1;
    let folder = Folder::with(&[("listed.pip", untidy), ("plain.pip", untidy)]);
    let (listed, plain) = (folder.path("listed.pip"), folder.path("plain.pip"));
    // A file system without these has none to lose, and the two readings still agree.
    _ = xattr::set(&listed, "user.origin", b"a friend");
    _ = xattr::set(&listed, ACCESS, &access_list(1234));
    _ = xattr::set(folder.path(""), "system.posix_acl_default", &access_list(4321));
    let read = || {
        let attributes = [(&listed, "user.origin"), (&listed, ACCESS), (&plain, ACCESS)];
        (attributes.map(|(file, name)| xattr::get(file, name).ok()), identity(&listed))
    };
    let was = read();
    assert_eq!(folder.run(&["fmt"]).stdout, "Formatted listed.pip\nFormatted plain.pip\n");
    assert_eq!(read(), was);
}

#[test]
fn a_record_keeps_its_links_and_never_replaces_the_game() {
    let folder = Folder::with(&[("g.pip", TIDY), ("old.json", "")]);
    fs::hard_link(folder.path("old.json"), folder.path("twin.json")).unwrap();
    fs::hard_link(folder.path("g.pip"), folder.path("game.json")).unwrap();
    symlink("unborn.json", folder.path("link.json")).unwrap();
    symlink("loop.json", folder.path("loop.json")).unwrap();
    let record = |name| folder.run(&["run", "g.pip", "--record", name]);
    for (name, lands_in) in [("old.json", "twin.json"), ("link.json", "unborn.json")] {
        assert_eq!(record(name).status, 0);
        assert!(text(&folder, lands_in).contains("\"finished\":true"));
    }
    assert!(record("game.json").stderr.contains("names the game itself"));
    assert_eq!((record("loop.json").status, text(&folder, "g.pip")), (2, TIDY.into()));
    assert!(folder.path("link.json").is_symlink() && folder.path("loop.json").is_symlink());
}

#[test]
fn new_refuses_a_read_only_folder_and_a_broken_link() {
    let folder = Folder::with(&[]);
    symlink("elsewhere", folder.path("linked.pip")).unwrap();
    assert!(folder.run(&["new", "linked"]).stderr.contains("it exists already"));
    set_mode(&folder.path(""), 0o555);
    let outcome = OrdinaryUser::new().run(&folder, &["new", "war"]);
    set_mode(&folder.path(""), 0o700);
    assert_eq!(outcome.stderr, "error: cannot write war.pip: permission is denied\n");
    assert_eq!(file_count(&folder), 1);
}
