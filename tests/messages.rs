//! The wording of every message that the cases meet, so that a change of it is seen and reviewed.

use std::collections::BTreeSet;

use expect_test::expect_file;

use crate::support::{directive, pip_files, pip_lsp};

#[test]
fn every_message_of_the_cases_is_as_recorded() {
    let found = pip_lsp(&["check", "--strict", "--format", "concise", "tests/cases"]).stdout;
    let mut messages: BTreeSet<String> =
        found.lines().map(|line| line.split_once(": ").unwrap().1.into()).collect();
    messages.retain(|message| {
        !message.starts_with("warning[unused-name]") || message.contains("`spare`")
    });
    for case in pip_files("tests/cases") {
        let text = std::fs::read_to_string(&case).unwrap();
        if let Some(flags) = directive(&text, "run").filter(|_| text.contains("#> fault:")) {
            let played =
                pip_lsp(&[&["run", "--json", case.to_str().unwrap()], &flags[..]].concat());
            let fault = played.events().pop().unwrap();
            let [code, message] = ["code", "message"].map(|key| fault[key].as_str().unwrap());
            messages.insert(format!("fault[{code}]: {message}"));
        }
    }
    let lines: String = messages.into_iter().map(|message| message + "\n").collect();
    expect_file!["snapshots/messages.txt"].assert_eq(&lines);
}
