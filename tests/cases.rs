//! Runs the Pip files in `cases/`, whose comments say what must happen.

#![allow(
    clippy::disallowed_methods,
    clippy::disallowed_macros,
    reason = "tests have files, processes, threads and a clock"
)]

#[expect(dead_code, reason = "the other tests use the rest")]
mod support;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use libtest_mimic::{Arguments, Trial};

use support::{directive, pip_files, pip_lsp, repository, transcript};

/// Each case is a test of its own, such as `cases::faults::nothing-to-play`.
fn main() -> ExitCode {
    let trial = |case: PathBuf| {
        let path = case.strip_prefix(repository().join("tests")).unwrap().with_extension("");
        Trial::test(path.to_string_lossy().replace(['/', '\\'], "::"), move || {
            let text = std::fs::read_to_string(&case)?;
            Ok(check(&case, &text).and_then(|()| play(&case, &text))?)
        })
    };
    let trials = pip_files("tests/cases").into_iter().map(trial).collect();
    libtest_mimic::run(&Arguments::from_args(), trials).exit_code()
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
