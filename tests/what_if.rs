//! `--set`: other first values for a game's Numbers and Booleans.

use pip_analysis::{Analysis, Lines, Options};
use pip_play::WhatIf;
use serde_json::{Value, json};

use crate::support::{Folder, Outcome, pip_lsp, repository, transcript};

pub(crate) const RULES: &str = r#"Game "Rules" requires 2 players.
Using extensions.
Number limit = 10.
Number twice = limit * 2.
Boolean wild.
String title = "x".
Player has Number called bid = 1.
Action main {
  let mine be 1.
  message "{limit} {twice} {wild}".
  message "{100 / limit}".
}"#;

fn run(folder: &Folder, flags: &str) -> Outcome {
    folder.run(&Vec::from_iter(format!("run g.pip {flags}").split_whitespace()))
}

fn rules(flags: &str) -> Outcome {
    run(&Folder::with(&[("g.pip", RULES)]), flags)
}

#[test]
fn a_value_takes_the_place_of_the_initializer() {
    let huge = "9007199254740993";
    for (flags, said, set) in [
        ("", "10 20 False", Value::Null),
        ("--set wild=TRUE --set limit=-4", "-4 -8 True", json!({"wild": true, "limit": -4})),
        ("--set twice=3000000000", "10 3000000000 False", json!({"twice": 3_000_000_000_u64})),
        (&format!("--set twice={huge}"), &format!("10 {huge} False"), json!({"twice": huge})),
    ] {
        let events = rules(&format!("--json {flags}")).events();
        assert_eq!(transcript(&events)[0], format!("say: {said}"));
        assert_eq!(events[0].get("set"), Some(&set).filter(|it| !it.is_null()));
    }
}

#[test]
fn the_game_is_the_one_that_an_edit_would_give_also_to_thinking_bots() {
    let text = r#"Game "Take" requires 2 players.
Using extensions.
Boolean left_wins = True.
Action main {
  let pack be standard. shuffle pack. let luck be pack->first.
  message "{luck}".
  ask players->first {
    "Left" { if left_wins { winner players->first. } }
    "Right" { if not left_wins { winner players->first. } }
  }
  winner players->last.
}"#;
    let play = |text: &str, set| {
        let flags = format!("--json --bots all --skill easy --seed 3 {set}");
        transcript(&run(&Folder::with(&[("g.pip", text)]), &flags).events())
    };
    let set = play(text, "--set left_wins=false");
    assert_eq!(set, play(&text.replace("True", "False"), ""));
    assert_eq!(set.last().unwrap(), "winners: 1");
}

#[test]
fn an_example_plays_as_if_it_were_edited() {
    let text = std::fs::read_to_string(repository().join("examples/hearts.pip")).unwrap();
    let edited = Folder::with(&[("g.pip", &text.replace("limit = 100", "limit = 30"))]);
    let command = "run examples/hearts.pip --json --bots all --seed 5 --set limit=30";
    let set = pip_lsp(&Vec::from_iter(command.split(' ')));
    assert_eq!(set.events()[1..], run(&edited, "--json --bots all --seed 5").events()[1..]);
}

#[test]
fn the_opening_and_the_replay_command_say_what_was_set() {
    let outcome = rules("--seed 1 --set limit=0 --set wild=true");
    assert!(outcome.stdout.contains("Set: limit=0, wild=True. Seed 1."), "{outcome:?}");
    assert!(outcome.stderr.contains("--set limit=0 --set wild=True --seed 1"), "{outcome:?}");
}

#[test]
fn a_record_keeps_what_was_set() {
    let folder = Folder::with(&[("g.pip", RULES)]);
    let played = run(&folder, "--json --record r.json --set limit=123456789012345678901234567890");
    assert_eq!(played.status, 0);
    assert_eq!(run(&folder, "--json --replay r.json").stdout, played.stdout);
    assert!(run(&folder, "--replay r.json --set limit=1").stderr.contains("cannot be used with"));

    std::fs::write(folder.path("g.pip"), RULES.replace("limit", "most")).unwrap();
    let changed = run(&folder, "--replay r.json");
    assert!(changed.stderr.contains("does not fit: the game has no `limit`"), "{changed:?}");

    run(&folder, "--record r.json");
    assert!(!std::fs::read_to_string(folder.path("r.json")).unwrap().contains("\"set\""));
}

#[test]
fn a_wrong_name_or_value_is_refused_with_the_names_that_can_be_set() {
    const NAMES: &str = "You can set `limit` (Number), `twice` (Number), `wild` (Boolean).";
    let too_long = format!("limit={}", "9".repeat(100_001));
    for (word, cause) in [
        ("limt=5", "did you mean `limit`?"),
        ("\u{1b}[2J=5", "the game has no `\u{fffd}[2J` to set."),
        ("title=5", "its type is String"),
        ("mine=5", "it is a name from `let`"),
        ("bid=5", "it is a property"),
        ("limit=true", "takes a whole number, not `true`"),
        ("limit=1.5", "takes a whole number"),
        ("limit=1_0", "takes a whole number"),
        ("limit=", "a value for `limit` is missing"),
        ("wild=1", "takes True or False"),
        (&too_long, "at most 100,000 digits"),
    ] {
        let Outcome { status, stderr, .. } = rules(&format!("--set {word}"));
        assert!(status == 2 && stderr.contains(cause) && stderr.contains(NAMES), "{stderr}");
    }
    for (words, cause) in [
        ("limit", "a name and a value"),
        ("limit=5,6", "use `playtest`"),
        ("limit=1,000", "without commas"),
        ("limit=5,+5", "the value `+5` twice"),
        ("limit=5 --set limit=6", "set twice"),
    ] {
        let Outcome { status, stderr, .. } = rules(&format!("--set {words}"));
        assert!(status == 2 && stderr.contains(cause), "{stderr}");
    }
    let bare = Folder::with(&[("g.pip", crate::support::DOORS)]);
    assert!(run(&bare, "--set limit=5").stderr.contains("such as `Number limit = 50.`"));
}

#[test]
fn variants_are_every_combination_in_the_order_written() {
    let analysis = Analysis::new(Lines::new(RULES.into()), Options::default());
    let variants = |set: Value| {
        let found = serde_json::from_value::<WhatIf>(set).unwrap().variants(&analysis);
        found.map(|all| all.iter().map(ToString::to_string).collect::<Vec<_>>())
    };
    assert_eq!(variants(json!({})).unwrap(), [""]);
    assert_eq!(
        variants(json!({"wild": [true, false], "twice": "7", "limit": [2, 1]})).unwrap(),
        [
            "wild=True, twice=7, limit=2",
            "wild=True, twice=7, limit=1",
            "wild=False, twice=7, limit=2",
            "wild=False, twice=7, limit=1"
        ]
    );
    assert_eq!(variants(json!({"limit": [1, 2, 3, 4], "twice": [1, 2, 3, 4]})).unwrap().len(), 16);
    let refusal = variants(json!({"limit": [1, 2, 3], "twice": [1, 2, 3], "wild": [true, false]}));
    assert!(refusal.unwrap_err().to_string().contains("more than 16"));
}
