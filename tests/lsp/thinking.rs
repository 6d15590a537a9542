//! Thinking bots and hints, through the language server.

use serde_json::{Value, json};

use super::client::{Client, URI};
use super::games::{EVENT, run, with_events};
use crate::support::{DOORS, Folder, TRICKS};

fn event(client: &mut Client, kind: &str) -> Value {
    client.next(|it| it["params"]["event"] == kind)["params"].clone()
}

#[test]
fn a_table_plays_the_game_that_run_does_with_those_skills() {
    let flags = "run g.pip --json --seed 4 --bots 2,3 --skill easy,normal --answers 1,1,1,1,1,1";
    let events = Folder::with(&[("g.pip", TRICKS)]).run(&Vec::from_iter(flags.split(' '))).events();
    let said: Vec<&Value> = events.iter().filter_map(|it| it.get("text")).collect();
    assert_eq!(said.len(), 7);
    for screen in [false, true] {
        let mut client = with_events();
        client.open(TRICKS);
        let table =
            json!({"seed": 4, "bots": [2, 3], "skill": ["easy", "normal"], "screen": screen});
        let game = run(&mut client, table);
        let mut heard = Vec::new();
        while heard.len() < said.len() {
            let event = client.notice(EVENT);
            if event["event"] == "prompt" {
                client.notify("pip/answer", json!({"game": game, "option": 1}));
            } else if event["event"] == "message" || event["kind"] == "message" {
                heard.push(event["text"].clone());
            }
        }
        assert_eq!(json!(heard), json!(said));
    }
}

#[test]
fn a_wrong_skill_is_refused_with_its_cause() {
    let mut client = with_events();
    client.open(DOORS);
    for command in ["pip.runGame", "pip.playtest"] {
        for (skill, cause) in [
            (json!("hrad"), "did you mean `hard`?"),
            (json!(3), "`skill` is a word"),
            (json!(["easy", null]), "`skill` is a word"),
            (json!(["easy", "easy", "easy"]), "not 3 skills for 2 bots"),
        ] {
            let reply = client.command(command, json!({"uri": URI, "bots": "all", "skill": skill}));
            assert!(reply["error"]["message"].as_str().unwrap().contains(cause), "{reply}");
        }
    }
}

#[test]
fn the_lenses_that_start_a_game_seat_normal_bots() {
    let mut client = with_events();
    client.open(DOORS);
    let lenses = client.call("textDocument/codeLens", json!({"textDocument": {"uri": URI}}));
    let skills = [0, 1, 2].map(|lens| &lenses[lens]["command"]["arguments"][0]["skill"]);
    assert_eq!(json!(skills), json!(["normal", "normal", null]));
    client.call("workspace/executeCommand", lenses[1]["command"].clone());
    assert_eq!(event(&mut client, "answer")["option"], 3);
}

#[test]
fn the_replay_of_a_playtests_fault_carries_its_skills() {
    let mut client = with_events();
    client.open(&TRICKS.replace("\"Done\"", "\"{trick->top}\""));
    let skill = json!(["easy", "random", "easy"]);
    client.command("pip.playtest", json!({"uri": URI, "games": 2, "skill": skill}));
    let range = client.notice("textDocument/publishDiagnostics")["diagnostics"][0]["range"].clone();
    let at = json!({"textDocument": {"uri": URI}, "range": range, "context": {"diagnostics": []}});
    let replay = client.call("textDocument/codeAction", at)[0].clone();
    assert_eq!(replay["arguments"][0]["skill"], skill, "{replay}");
    client.call("workspace/executeCommand", replay);
    assert_eq!(event(&mut client, "fault")["line"], 17);
}

#[test]
fn hard_bots_hold_up_nothing_and_can_be_stopped() {
    let mut client = with_events();
    client
        .open(&TRICKS.replace("repeat 6 {", "forever { for p in players { p->hand = standard. }"));
    let game = run(&mut client, json!({"bots": "all", "skill": "hard"}));
    event(&mut client, "prompt");
    assert!(client.hover(2, 6).contains("stock"));
    assert_eq!(client.command("pip.stopGame", json!({"game": game}))["error"], Value::Null);
    client.unclaimed();
    run(&mut client, json!({}));
    event(&mut client, "prompt");
    assert!(!client.unclaimed().iter().any(|it| it["params"]["game"] == game));
}

#[test]
fn a_hint_rates_the_options_and_leaves_the_prompt_waiting() {
    let mut client = with_events();
    client.open(DOORS);
    let game = run(&mut client, json!({"bots": [2]}));
    event(&mut client, "prompt");
    client.notify("pip/hint", json!({"game": 99}));
    client.notify("pip/hint", json!({"game": game}));
    let hint = event(&mut client, "hint");
    assert_eq!(
        json!([hint["seat"], hint["option"], hint["ratings"][0], hint["ratings"][2]]),
        json!([1, 3, "much-worse", "best"])
    );
    client.notify("pip/answer", json!({"game": game, "option": 3}));
    assert_eq!(event(&mut client, "end")["winners"], json!([1]));
    assert!(!client.unclaimed().iter().any(|it| it["params"]["event"] == "prompt"));
}

#[test]
fn an_answer_need_not_wait_for_the_hint() {
    let mut client = with_events();
    client.open(TRICKS);
    let game = run(&mut client, json!({"bots": [2, 3]}));
    for _ in 0..6 {
        event(&mut client, "prompt");
        client.notify("pip/hint", json!({"game": game}));
        client.notify("pip/answer", json!({"game": game, "option": 1}));
        assert_eq!(event(&mut client, "answer")["option"], 1);
    }
}

#[test]
fn a_hint_on_a_shared_screen_is_in_nobodys_log() {
    let mut client = with_events();
    client.open(DOORS);
    let game = run(&mut client, json!({"screen": true}));
    event(&mut client, "prompt");
    client.notify("pip/hint", json!({"game": game}));
    assert!(event(&mut client, "hint")["text"].as_str().unwrap().contains("would pick"));
    client.notify("pip/answer", json!({"game": game, "option": 2}));
    event(&mut client, "prompt");
    client.notify("pip/answer", json!({"game": game, "option": 3}));
    event(&mut client, "end");
    assert!(!json!(client.unclaimed()).to_string().contains("would pick"));
}

#[test]
fn a_dialog_offers_a_hint_once_if_it_is_asked_to() {
    let mut client = Client::start(json!({}));
    client.open(&DOORS.replace("Pass", "Hint"));
    run(&mut client, json!({"bots": [2], "hints": true}));
    let mut pick = |title: &str| {
        let dialog = client.next(|it| it["method"] == "window/showMessageRequest");
        client.send(json!({"id": dialog["id"], "result": {"title": title}}));
        dialog["params"].clone()
    };
    assert_eq!(pick("Hint (4)")["actions"][3], json!({"title": "Hint (4)"}));
    let again = pick("Win");
    assert!(again["message"].as_str().unwrap().contains("choose? A bot would pick \"Win\"."));
    assert_eq!(again["actions"].as_array().unwrap().len(), 3);
    client.next(|it| it["params"]["message"] == "P1 wins.");
}
