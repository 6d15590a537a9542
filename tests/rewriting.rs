//! `fmt` and `check --fix`, which change users' files.

use crate::support::{Folder, pip_lsp};

const UNTIDY: &str = "Game \"Café à côté\" requires 1 players.\r\nAction main{message \"Où?\".}";
const TIDY: &str =
    "Game \"Café à côté\" requires 1 players.\r\nAction main {\r\n  message \"Où?\".\r\n}\r\n";

#[test]
fn fmt_rewrites_checks_and_filters() {
    let folder = Folder::with(&[("a.pip", UNTIDY), ("b.pip", TIDY)]);
    let checked = folder.run(&["fmt", "--check"]);
    assert_eq!((checked.status, checked.stdout.as_str()), (1, "Would format a.pip\n"));
    assert_eq!(std::fs::read_to_string(folder.path("a.pip")).unwrap(), UNTIDY);
    assert_eq!(folder.run(&["fmt"]).stdout, "Formatted a.pip\n");
    assert_eq!(std::fs::read_to_string(folder.path("a.pip")).unwrap(), TIDY);
    assert_eq!(folder.run(&["fmt", "--check"]).status, 0);
    assert_eq!(folder.run_with_input(&["fmt", "-"], UNTIDY).stdout, TIDY);
    assert!(folder.run_with_input(&["fmt", "-"], "Number n").stderr.contains("left alone"));
}

#[test]
fn a_file_keeps_its_encoding() {
    let encodings: [fn(&str) -> Vec<u8>; 4] = [
        |text| format!("\u{feff}{text}").into_bytes(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| encoding_rs::WINDOWS_1252.encode(text).0.into_owned(),
    ];
    let folder = Folder::with(&[]);
    for encode in encodings {
        std::fs::write(folder.path("g.pip"), encode(UNTIDY)).unwrap();
        assert_eq!(folder.run(&["fmt", "g.pip"]).status, 0);
        assert_eq!(std::fs::read(folder.path("g.pip")).unwrap(), encode(TIDY));
    }
}

#[cfg(unix)]
#[test]
fn links_and_permissions_stay_and_a_read_only_file_is_refused() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = Folder::with(&[("real.txt", UNTIDY), ("locked.pip", UNTIDY)]);
    symlink("real.txt", folder.path("link.pip")).unwrap();
    for (name, mode) in [("real.txt", 0o751), ("locked.pip", 0o444)] {
        std::fs::set_permissions(folder.path(name), PermissionsExt::from_mode(mode)).unwrap();
    }
    let outcome = folder.run(&["fmt", "locked.pip", "link.pip"]);
    assert_eq!(
        (outcome.status, outcome.stderr.as_str()),
        (2, "error: cannot write locked.pip: it is read-only\n")
    );
    assert!(folder.path("link.pip").is_symlink());
    assert_eq!(std::fs::read_to_string(folder.path("real.txt")).unwrap(), TIDY);
    assert_eq!(folder.path("real.txt").metadata().unwrap().permissions().mode() & 0o777, 0o751);
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);
}

#[cfg(unix)]
#[test]
fn a_write_that_fails_half_way_leaves_the_file_as_it_was() {
    let long = UNTIDY.to_owned() + &"\r\n# A comment.".repeat(1000);
    let folder = Folder::with(&[("a.pip", &long), ("b.pip", UNTIDY)]);
    let outcome = folder.run_limited("-f 4", "fmt");
    assert_eq!(outcome.status, 2);
    assert!(outcome.stderr.starts_with("error: cannot write a.pip: File too large"), "{outcome:?}");
    assert_eq!(std::fs::read_to_string(folder.path("a.pip")).unwrap(), long);
    assert_eq!(std::fs::read_to_string(folder.path("b.pip")).unwrap(), TIDY);
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn fix_mends_what_is_certain_and_reports_the_rest() {
    let game = |rest| {
        format!(
            "Game \"G\" requires 1 players.\r\nNumber total.\r\nAction main {{\r\n  {rest}\r\n  totl = 1.\r\n}}"
        )
    };
    let folder = Folder::with(&[("g.pip", &game("If total = 0 { total = 1 }"))]);
    assert!(folder.run(&["check"]).stdout.ends_with("`--fix` can mend 3.\n"));
    let outcome = folder.run(&["check", "--fix"]);
    assert_eq!(outcome.status, 1);
    assert!(
        outcome.stdout.ends_with("Checked 1 file: 1 error. Mended 3 problems.\n"),
        "{}",
        outcome.stdout
    );
    assert_eq!(
        std::fs::read_to_string(folder.path("g.pip")).unwrap(),
        game("if total == 0 { total = 1. }")
    );
}

#[test]
fn the_examples_are_formatted() {
    assert_eq!(pip_lsp(&["fmt", "--check", "examples"]).stdout, "");
}
