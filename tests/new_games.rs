//! `pip-lsp new`

use std::fs::read_to_string;

use crate::support::{Folder, pip_files};

#[test]
fn a_starter_game_is_titled_clean_and_playable() {
    let folder = Folder::with(&[]);
    let written = folder.run(&["new", "ann's {last}-card"]);
    assert_eq!((written.status, written.stderr.as_str()), (0, ""));
    assert!(written.stdout.contains(r#"pip-lsp run "ann's {last}-card.pip""#), "{written:?}");
    assert_eq!(folder.run(&["check", "--deny-warnings"]).status, 0);
    assert_eq!(folder.run(&["fmt", "--check"]).status, 0);
    let events = folder.run(&["run", "ann's {last}-card.pip", "--bots", "all", "--json"]).events();
    assert_eq!(events[0]["game"], "Ann's Last Card");
    assert_eq!(events.last().unwrap()["event"], "end");
}

#[test]
fn every_example_is_listed_and_written_by_its_name() {
    let folder = Folder::with(&[]);
    let list = folder.run(&["new", "--list"]).stdout;
    for example in pip_files("examples") {
        let name = example.file_stem().unwrap().to_str().unwrap();
        assert!(list.lines().any(|line| line.starts_with(name) && line.ends_with('.')), "{name}");
        assert_eq!(folder.run(&["new", name]).status, 0);
        let written = read_to_string(folder.path(&format!("{name}.pip"))).unwrap();
        assert_eq!(written, read_to_string(&example).unwrap());
    }
    let renamed = folder.run(&["new", "mine.pip", "--example", "Go Fish", "--print"]);
    assert!(renamed.stdout.starts_with("# Go Fish") && !folder.path("mine.pip").exists());
}

#[test]
fn a_refusal_names_its_cause_and_loses_nothing() {
    let folder = Folder::with(&[("mine.pip", "my work")]);
    for (arguments, cause) in [
        (&["new", "mine"][..], "exists already"),
        (&["new", "nowhere/game"], "no such folder"),
        (&["new", ".."], "not a name"),
        (&["new", "x", "--example", "haerts"], "did you mean `hearts`"),
    ] {
        let refused = folder.run(arguments);
        assert!(refused.status == 2 && refused.stderr.contains(cause), "{refused:?}");
    }
    assert_eq!(read_to_string(folder.path("mine.pip")).unwrap(), "my work");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
}
