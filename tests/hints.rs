//! Hints where a game is printed as lines.

use crate::support::{DOORS, Folder, Outcome, TRICKS};

fn run(game: &str, flags: &str, input: &str) -> Outcome {
    let arguments = format!("run g.pip --seed 3 {flags}");
    let arguments: Vec<&str> = arguments.split(' ').collect();
    Folder::with(&[("g.pip", game)]).run_with_input(&arguments, input)
}

#[test]
fn a_hint_names_the_best_option_and_compares_the_others() {
    for word in ["?", "hint", "HINT"] {
        let outcome = run(DOORS, "--bots 2", &format!("{word}\n3\n"));
        assert_eq!((outcome.status, outcome.stderr.as_str()), (0, ""));
        let (_, after) = outcome.stdout.split_once("3) Win\n").unwrap();
        assert!(
            after.starts_with("A bot would pick \"Win\".") && after.contains("Resign"),
            "{after}"
        );
        assert!(after.ends_with("worse.\nP1 wins.\n"), "{after}");
    }
}

#[test]
fn hints_change_nothing_in_the_game_and_one_asked_for_twice_is_the_same() {
    let flags = "--bots 2,3 --skill normal,random";
    let hinted = run(TRICKS, flags, "1\n1\n?\n?\n1\n?\n1\n1\n1\n").stdout;
    let (hints, rest): (Vec<&str>, Vec<&str>) =
        hinted.lines().partition(|line| line.starts_with("A bot would pick"));
    assert_eq!((hints.len(), hints[0]), (3, hints[1]));
    assert_eq!(rest, Vec::from_iter(run(TRICKS, flags, &"1\n".repeat(6)).stdout.lines()));
}

#[test]
fn a_word_that_can_be_an_answer_is_one() {
    let game = r#"Game "G" requires 1 player. Using extensions.
    Action main {
      ask players->first { "Pass" { } "Hint" { message "Took the option". } }
      ask players->first "Clue?" for clue like ["High"; "Low"].
      message "<{clue}>".
    }"#;
    let printed = run(game, "--plain", "hint\n?\n").stdout;
    assert!(printed.contains("Took the option") && printed.contains("<?>"), "{printed}");
}

#[test]
fn a_script_gets_its_prompt_again_instead() {
    let events = run(DOORS, "--json", "?\n3\n").events();
    let kinds: Vec<_> = events.iter().map(|it| it["event"].as_str().unwrap()).collect();
    assert_eq!(kinds, ["start", "prompt", "prompt", "answer", "end"]);
}
