//! Runs the Pip files in `cases/`, whose comments say what must happen.

use std::path::Path;

use crate::support::{pip_files, pip_lsp, transcript};

macro_rules! folders {
    ($($folder:ident)*) => {
        $(#[test] fn $folder() { run_folder(stringify!($folder)); })*

        #[test]
        fn every_folder_is_run() {
            for case in pip_files("tests/cases") {
                let folder = case.parent().unwrap().file_name().unwrap();
                assert!([$(stringify!($folder)),*].iter().any(|&it| it == folder), "{case:?}");
            }
        }
    };
}

folders!(extensions faults labels names recovery running strict syntax types warnings);

fn run_folder(folder: &str) {
    let mut failures = String::new();
    for case in pip_files(&format!("tests/cases/{folder}")) {
        let text = std::fs::read_to_string(&case).unwrap();
        if let Err(problem) = check(&case, &text).and_then(|()| play(&case, &text)) {
            failures += &format!("{}: {problem}\n", case.display());
        }
    }
    assert!(failures.is_empty(), "{failures}");
}

/// The words after `#: name`.
pub(crate) fn directive<'a>(text: &'a str, name: &str) -> Option<Vec<&'a str>> {
    let mut lines = text.lines().map(|line| line.split_whitespace().collect::<Vec<_>>());
    lines.find(|words| words.starts_with(&["#:", name])).map(|words| words[2..].to_vec())
}

fn check(case: &Path, text: &str) -> Result<(), String> {
    let mut wanted = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        wanted.extend(
            line.split("#! ").skip(1).map(|mark| format!("line {number}: {}", mark.trim())),
        );
    }
    let flags = directive(text, "check").unwrap_or_default();
    let outcome =
        pip_lsp(&[&["check", "--format", "json", case.to_str().unwrap()], &flags[..]].concat());
    let quiet = directive(text, "quiet").is_some();
    let mut found = Vec::new();
    for it in outcome.events()[0].as_array().unwrap() {
        let (severity, code) = (it["severity"].as_str().unwrap(), it["code"].as_str().unwrap());
        let mark = format!("line {}: {severity} {code}", it["line"]);
        if severity == "error" || quiet || wanted.contains(&mark) {
            found.push(mark);
        }
    }
    wanted.sort();
    found.sort();
    let status = i32::from(wanted.iter().any(|mark| mark.contains(": error ")));
    compare((wanted, status), (found, outcome.status))
}

fn play(case: &Path, text: &str) -> Result<(), String> {
    let Some(flags) = directive(text, "run") else { return Ok(()) };
    let lines = text.lines().filter_map(|line| line.strip_prefix("#> "));
    let wanted: Vec<String> = lines.map(|line| line.trim_end().to_owned()).collect();
    let outcome = pip_lsp(&[&["run", "--json", case.to_str().unwrap()], &flags[..]].concat());
    let status = i32::from(wanted.last().unwrap().starts_with("fault:"));
    compare((wanted, status), (transcript(&outcome.events()), outcome.status))
}

fn compare(wanted: (Vec<String>, i32), found: (Vec<String>, i32)) -> Result<(), String> {
    if wanted == found { Ok(()) } else { Err(format!("\n  wanted {wanted:?}\n   found {found:?}")) }
}
