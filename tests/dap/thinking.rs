//! Games with bots that think.

use serde_json::json;

use super::client::Client;
use crate::support::{Folder, TRICKS};

fn tricks(output: &str) -> Vec<String> {
    output.lines().filter(|line| line.starts_with("Trick:")).map(str::to_owned).collect()
}

fn tricks_of_run(flags: &str) -> Vec<String> {
    let arguments = format!("run g.pip --seed 1 {flags}");
    let outcome = Folder::with(&[("g.pip", TRICKS)]).run(&Vec::from_iter(arguments.split(' ')));
    assert_eq!(tricks(&outcome.stdout).len(), 6, "{outcome:?}");
    tricks(&outcome.stdout)
}

#[test]
fn it_is_the_game_that_run_plays_and_again_after_going_back() {
    let mut client = Client::new(TRICKS);
    client.break_at("Done", json!({}));
    client.launch(json!({"bots": "all", "skill": ["normal", "random", "easy"]}));
    client.event("stopped");
    let played = tricks_of_run("--bots all --skill normal,random,easy");
    assert_ne!(played, tricks_of_run("--bots all"));
    assert_eq!(tricks(&client.output()), played);
    client.walk("stepBack", 12);
    assert_eq!(client.go("reverseContinue"), "entry");
    assert_eq!(client.go("continue"), "breakpoint");
    assert_eq!(tricks(&client.output()), played);
}

#[test]
fn after_a_changed_answer_the_bots_play_as_they_would_have() {
    let mut client = Client::new(TRICKS);
    client.break_at("Done", json!({}));
    client.launch(json!({"bots": [2, 3], "skill": "normal"}));
    client.event("stopped");
    let play = |client: &mut Client, answers: [usize; 6]| {
        for option in answers {
            client.answer(option);
            client.event("stopped");
        }
        tricks(&client.output())
    };
    let flags = "--bots 2,3 --skill normal --answers";
    assert_eq!(play(&mut client, [1; 6]), tricks_of_run(&format!("{flags} 1,1,1,1,1,1")));

    client.go("reverseContinue");
    while !client.output().contains("(P1 picks") {
        client.go("stepIn");
    }
    while !client.output().contains("The answer was 1") {
        client.go("stepBack");
    }
    let changed = play(&mut client, [6, 2, 1, 3, 1, 1]);
    assert_eq!(changed, tricks_of_run(&format!("{flags} 6,2,1,3,1,1")));
}

#[test]
fn a_thinking_bot_can_be_paused_and_stopped() {
    let endless =
        TRICKS.replace("repeat 6 {", "forever { for p in players { p->hand = standard. }");
    let mut client = Client::new(&endless);
    client.launch(json!({"bots": "all", "skill": "hard"}));
    // Nearly all of this game's time is thought, so the first pause is likely to do.
    while client.go("pause") != "pause" || !client.here().contains("play any") {
        client.call("continue", json!({"threadId": 1}));
    }
    assert_eq!(client.watch("p->is_bot"), "True");
    assert_eq!(client.go("next"), "step");
    client.call("continue", json!({"threadId": 1}));
    client.call("terminate", json!({}));
    assert!(client.finish().contains("(P1 picks"));
}

#[test]
fn a_wrong_skill_is_refused() {
    let mut client = Client::new(TRICKS);
    for (skill, cause) in [(json!("expert"), "no skill called"), (json!(["easy"]), "1 skill for 3")]
    {
        let arguments = json!({"program": client.path, "bots": "all", "skill": skill});
        let refusal = client.refusal("launch", arguments);
        assert!(refusal.contains(cause), "{refusal}");
    }
}
