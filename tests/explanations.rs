//! `explain`, and proof of each example in `docs/diagnostics.md`, from which it reads.

use pip_analysis::{Code, Severity};

use crate::support::{Folder, pip_lsp};

/// The codes of the diagnostics of `example`, and then that of its fault.
fn problems(kind: &str, code: &str, example: &str) -> Vec<String> {
    let heading =
        if example.contains("Game \"") { "" } else { "Game \"Example\" requires 2 players.\n" };
    let folder = Folder::with(&[("g.pip", &format!("{heading}{example}"))]);
    let strict = if code == "beyond-manual" { &["--strict"][..] } else { &[] };
    let found = folder.run(&[&["check", "--format", "json"], strict].concat()).events().remove(0);
    let mut problems: Vec<String> = found
        .as_array()
        .unwrap()
        .iter()
        .map(|it| format!("{} {}", it["severity"], it["code"]))
        .collect();
    if kind == "fault" || problems.is_empty() {
        let events = folder
            .run(&["run", "g.pip", "--json", "--bots", "all", "--max-steps", "9999"])
            .events();
        problems.extend(
            events
                .iter()
                .filter(|it| it["event"] == "fault")
                .map(|it| format!("fault {}", it["code"])),
        );
    }
    if kind == "hint" {
        let reports = folder.run(&["playtest", "g.pip", "--format", "json"]).events().remove(0);
        let unreached = reports[0]["unreached"].as_array().unwrap();
        problems.extend(unreached.iter().map(|_| "hint never-ran".into()));
    }
    problems.iter().map(|problem| problem.replace('"', "")).collect()
}

#[test]
fn each_wrong_example_has_its_problem_alone_and_each_right_one_has_none() {
    for line in pip_lsp(&["explain"]).stdout.lines() {
        let (kind, code) = line.split_once(' ').map(|(kind, code)| (kind, code.trim())).unwrap();
        let printed = pip_lsp(&["explain", code]).stdout;
        let (_, entry) = printed.split_once(&format!("{kind}[{code}]\n")).unwrap();
        let example = |label| {
            let lines = entry.split_once(label).unwrap().1.lines().skip(2);
            lines.map_while(|line| line.strip_prefix("    ")).collect::<Vec<_>>().join("\n")
        };
        assert_eq!(problems(kind, code, &example("Wrong:")), [format!("{kind} {code}")]);
        assert_eq!(problems(kind, code, &example("Right:")), [""; 0], "{code}");
    }
}

#[test]
fn every_code_is_explained() {
    let listed = pip_lsp(&["explain"]).stdout;
    let of_kind = |kind| {
        listed.lines().filter_map(|line| Some(line.strip_prefix(kind)?.trim())).collect::<Vec<_>>()
    };
    let names = |severity| {
        Code::ALL
            .iter()
            .filter(|it| it.severity() == severity)
            .map(|it| it.name())
            .collect::<Vec<_>>()
    };
    assert_eq!(of_kind("error"), names(Severity::Error));
    assert_eq!(of_kind("warning"), names(Severity::Warning));
    assert_eq!(of_kind("hint"), ["never-ran"]);
    // Between them, the cases meet every fault.
    for case in crate::support::pip_files("tests/cases") {
        let text = std::fs::read_to_string(case).unwrap();
        for code in text.split("#> fault: ").skip(1).filter_map(|rest| rest.split(' ').next()) {
            assert!(of_kind("fault").contains(&code), "{code}");
        }
    }
}

#[test]
fn an_unknown_code_gets_a_suggestion() {
    let outcome = pip_lsp(&["explain", "type-mismach"]);
    assert_eq!(
        (outcome.status, outcome.stderr.as_str()),
        (2, "error: there is no code `type-mismach`; did you mean `type-mismatch`?\n")
    );
}
