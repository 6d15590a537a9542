//! `--record`, `--replay`, and the command that a fault prints.

use serde_json::{Value, json};

use crate::support::{DOORS, Folder, Outcome, TRICKS, transcript};

const GAME: &str = r#"Game "G" requires 2 players.
Deck stock = standard.
Rule any(p, c, a) = True.
Action main {
  shuffle stock.
  for round in 2..3 {
    for p in players {
      deal 2 from stock to p->hand.
      play any from p to p->stash.
    }
  }
  message "{players->first->stash->top}, {players->last->stash->top}".
}
"#;

/// Never change this: it stands for the records that users already have.
const VERSION_1: &str = r#"{"version":1,"game":"G","sourceHash":"sha256:a9d71351ec8dd565f23ea832200d6ddfd5c8dd7b781977eab87052ca9e799295","names":["Ann","Bo"],"teams":0,"bots":[2],"seed":9,"maxSteps":50000000,"answers":[2,3],"finished":true}
"#;

const VERSION_2: &str = r#"{"version":2,"game":"G","sourceHash":"sha256:a9d71351ec8dd565f23ea832200d6ddfd5c8dd7b781977eab87052ca9e799295","names":["Ann","Bo"],"teams":0,"bots":[2],"skill":["random"],"seed":9,"maxSteps":50000000,"answers":[2,2,3,3],"answeredBy":[1,2,1,2],"finished":true}
"#;

fn record(folder: &Folder) -> Value {
    serde_json::from_slice(&std::fs::read(folder.path("r.json")).unwrap()).unwrap()
}

fn run(folder: &Folder, flags: &str, input: &str) -> Outcome {
    folder
        .run_with_input(&format!("run g.pip --json {flags}").split(' ').collect::<Vec<_>>(), input)
}

#[test]
fn a_record_of_version_1_replays_whole_and_version_2_is_written() {
    let folder = Folder::with(&[("g.pip", &GAME.replace('\n', "\r\n")), ("old.json", VERSION_1)]);
    let replayed = run(&folder, "--replay old.json", "");
    assert_eq!(replayed.stderr, "");
    expect_test::expect![[r#"
        play 1: 7H | 9D
        play 2: QD | 4H
        play 1: 3S | 2D | 7H
        play 2: AH | 6D | QD
        say: Nine of Diamonds, Four of Hearts
        winners: 1,2"#]]
    .assert_eq(&transcript(&replayed.events()).join("\n"));
    assert_eq!(
        run(&folder, "--names Ann,Bo --bots 2 --seed 9 --record new.json", "2\nx\n3\n").status,
        0
    );
    assert_eq!(std::fs::read_to_string(folder.path("new.json")).unwrap(), VERSION_2);
    assert_eq!(run(&folder, "--replay new.json", "").stdout, replayed.stdout);
}

#[test]
fn a_game_left_half_way_resumes() {
    let folder = Folder::with(&[("g.pip", GAME)]);
    assert_eq!(run(&folder, "--names Ann,Bo --bots 2 --seed 9 --record r.json", "2\n").status, 2);
    assert_eq!(run(&folder, "--replay r.json --record r.json", "3\n").status, 0);
    assert_eq!(std::fs::read_to_string(folder.path("r.json")).unwrap(), VERSION_2);
}

#[test]
fn a_game_left_half_way_in_version_1_resumes_as_version_2() {
    let left = VERSION_1.replace("[2,3],\"finished\":true", "[2],\"finished\":false");
    let folder = Folder::with(&[("g.pip", GAME), ("r.json", &left)]);
    assert_eq!(run(&folder, "--replay r.json --record r.json", "3\n").status, 0);
    assert_eq!(std::fs::read_to_string(folder.path("r.json")).unwrap(), VERSION_2);
}

#[test]
fn bots_answer_as_the_record_says_and_think_again_where_it_ends() {
    let folder = Folder::with(&[("g.pip", DOORS)]);
    run(&folder, "--bots all --skill hard,normal --record r.json", "");
    let mut edited = record(&folder);
    assert_eq!((&edited["skill"], &edited["answers"]), (&json!(["hard", "normal"]), &json!([3])));
    // No bot that thinks would pass.
    edited["answers"] = json!([2]);
    std::fs::write(folder.path("r.json"), edited.to_string()).unwrap();
    let events = run(&folder, "--replay r.json --record r.json", "").events();
    assert_eq!(events.last().unwrap()["winners"], json!([2]));
    assert_eq!(record(&folder)["answers"], json!([2, 3]));
}

#[test]
fn a_game_that_is_left_keeps_all_that_its_bots_have_done() {
    let folder = Folder::with(&[("g.pip", TRICKS)]);
    let left = run(&folder, "--bots 2,3 --skill normal --record r.json", "1\n1\n");
    assert_eq!(record(&folder)["answeredBy"], json!([1, 2, 3, 1, 2, 3]));
    let resumed = run(&folder, "--replay r.json --record r.json", "1\n1\n1\n1\n");
    assert!(resumed.status == 0 && resumed.stdout.starts_with(&left.stdout), "{resumed:?}");
    assert_eq!(run(&folder, "--replay r.json", "").stdout, resumed.stdout);
}

#[test]
fn the_command_that_a_fault_prints_carries_the_skills() {
    let folder = Folder::with(&[("g.pip", &TRICKS.replace("\"Done\"", "\"{trick->top}\""))]);
    let first = folder.run(&["run", "g.pip", "--bots", "all", "--skill", "easy,random,normal"]);
    let command = shlex::split(first.stderr.lines().last().unwrap()).unwrap();
    assert!(command.contains(&"easy,random,normal".into()), "{command:?}");
    let again = folder.run(&command.iter().skip(1).map(String::as_str).collect::<Vec<_>>());
    assert_eq!((again.status, again.stdout), (1, first.stdout));
}

#[test]
fn a_command_that_will_ask_who_plays_keeps_its_bots_random() {
    let folder = Folder::with(&[(
        "g.pip",
        &GAME.replace("shuffle stock.", "winner stock->top->last_played_by."),
    )]);
    let stderr = folder.run(&["run", "g.pip", "--bots", "2", "--seed", "1"]).stderr;
    assert!(stderr.ends_with("--players 2 --bots 2 --skill random --seed 1\n"), "{stderr}");
}

#[test]
fn a_changed_game_is_warned_of_and_its_record_survives_a_misfit() {
    let folder =
        Folder::with(&[("g.pip", &GAME.replace("deal 2", "deal 1")), ("r.json", VERSION_1)]);
    let outcome = run(&folder, "--replay r.json --record r.json", "");
    let expected =
        "warning: g.pip has changed since it was recorded, so the game may go differently
error: the record gives 2 for Ann, but the only option is 1\n";
    assert_eq!((outcome.status, outcome.stderr.as_str()), (2, expected));
    assert_eq!(std::fs::read_to_string(folder.path("r.json")).unwrap(), VERSION_1);
}

#[test]
fn a_wrong_record_is_refused_with_its_cause() {
    let changed = |from, to| VERSION_1.replace(from, to);
    for (record, flags, cause) in [
        (changed("\"version\":1", "\"version\":3"), "--replay r.json", "it has version 3"),
        (VERSION_2.replace("[1,2,1,2]", "[1]"), "--replay r.json", "a seat for each"),
        (VERSION_2.replace("random", "wise"), "--replay r.json", "no skill called"),
        (VERSION_2.replace("[\"random\"]", "[]"), "--replay r.json", "0 skills for 1 bot"),
        (String::new(), "--replay r.json --skill hard", "cannot be used with"),
        (changed("\"seed\":9,", ""), "--replay r.json", "missing field `seed`"),
        (changed("\"bots\":[2]", "\"bots\":[0]"), "--replay r.json", "seat 0"),
        (VERSION_1[..40].into(), "--replay r.json", "not a record"),
        (String::new(), "--replay r.json --seed 1", "cannot be used with"),
        (String::new(), "--record g.pip", "the game itself"),
        (String::new(), "--record no/r.json", "cannot write no/r.json"),
    ] {
        let outcome = run(&Folder::with(&[("g.pip", GAME), ("r.json", &record)]), flags, "");
        assert!(
            outcome.status == 2
                && outcome.stderr.lines().count() == 1
                && outcome.stderr.contains(cause),
            "{outcome:?}"
        );
    }
}

#[test]
fn a_fault_prints_a_command_that_meets_it_again() {
    let folder = Folder::with(&[(
        "g.pip",
        &GAME.replace("last->stash->top", "last->hand->top->last_played_by"),
    )]);
    let first =
        folder.run_with_input(&["run", "g.pip", "--names", "Ann Lee,Bo", "--bots", "2"], "2\n1\n");
    let command = shlex::split(first.stderr.lines().last().unwrap()).unwrap();
    let again = folder.run(&command.iter().skip(1).map(String::as_str).collect::<Vec<_>>());
    assert_eq!((again.status, again.stderr), (1, first.stderr));
}

#[test]
fn typed_answers_are_kept_in_a_record_and_in_the_command_that_a_fault_prints() {
    let game = r#"Game "G" requires 1 player.
Using extensions.
Action main {
  for i from 1 to 4 {
    ask players->first "?" for clue like ["High"; "Low"].
    message "<{clue}>".
  }
  message "{nobody->first}".
}"#;
    let (folder, typed) = (Folder::with(&[("g.pip", game)]), "1, 50%\n2\n007\n\n");
    let said = |outcome: Outcome| -> Vec<String> {
        let texts = outcome.events().into_iter().filter(|it| it["event"] == "message");
        texts.map(|it| it["text"].as_str().unwrap().into()).collect()
    };
    let expected = ["<1, 50%>", "<Low>", "<007>", "<>"];
    assert_eq!(said(run(&folder, "--record r.json", typed)), expected);
    assert_eq!(said(run(&folder, "--replay r.json", "")), expected);
    let answers = "1%2C 50%25,2,007, ";
    assert!(folder.run_with_input(&["run", "g.pip"], typed).stderr.contains(answers));
    assert_eq!(said(folder.run(&["run", "g.pip", "--json", "--answers", answers])), expected);
}
