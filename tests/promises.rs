//! Our two promises: a seed gives the game that it always has, and what was recorded still opens.
//!
//! `promises/` holds games as they were released, and what that release made of them. None of its
//! files may ever change. Later releases may add events and fields, which readers ignore.

use serde_json::{Value, json};

use crate::lsp::client::{Client, URI};
use crate::support::{pip_lsp_in, repository};

const GAMES: [&str; 3] = ["crazy-eights", "euchre", "oh-hell"];

fn kept(name: &str) -> String {
    std::fs::read_to_string(repository().join("tests/promises").join(name)).unwrap()
}

fn output(arguments: &str) -> Vec<Value> {
    let arguments: Vec<&str> = arguments.split(' ').collect();
    pip_lsp_in(&repository().join("tests/promises"), &arguments, "").events()
}

fn assert_holds(found: &Value, released: &Value, place: &str) {
    match (found, released) {
        (Value::Object(found), Value::Object(released)) => {
            for (key, value) in released {
                let field = found.get(key).unwrap_or_else(|| panic!("{place}/{key} is missing"));
                assert_holds(field, value, &format!("{place}/{key}"));
            }
        }
        (Value::Array(found), Value::Array(released)) => {
            for (index, (item, value)) in found.iter().zip(released).enumerate() {
                assert_holds(item, value, &format!("{place}/{index}"));
            }
            assert_eq!(found.len(), released.len(), "{place}");
        }
        _ => assert_eq!(found, released, "{place}"),
    }
}

fn assert_as_released(found: Vec<Value>, file: &str) {
    let released =
        kept(file).lines().map(|line| serde_json::from_str::<Value>(line).unwrap()).collect();
    assert_holds(&found.into(), &released, file);
}

#[test]
fn a_seed_gives_the_released_game() {
    for game in GAMES {
        let events = output(&format!("run {game}.pip --json --bots all --seed 5"));
        let ending = events[events.len() - 60..].to_vec();
        assert_as_released(ending, &format!("{game}.ending.jsonl"));
    }
}

#[test]
fn a_playtest_gives_the_released_figures() {
    for game in GAMES {
        let reports = output(&format!("playtest {game}.pip --format json --games 300 --seed 5"));
        assert_as_released(reports, &format!("{game}.playtest.jsonl"));
    }
}

#[test]
fn a_record_of_version_1_replays() {
    let events = output("run crazy-eights.pip --json --replay record-1.json");
    assert_as_released(events, "record-1.events.jsonl");
}

#[test]
fn an_unfinished_record_of_version_1_replays_up_to_where_it_was_left() {
    let events = output("run euchre.pip --json --replay record-1-unfinished.json");
    assert_as_released(events, "record-1-unfinished.events.jsonl");
}

#[test]
fn a_record_of_version_2_replays_whatever_its_bots_would_do_now() {
    let events = output("run euchre.pip --json --replay record-2.json");
    assert_as_released(events[events.len() - 60..].to_vec(), "record-2.ending.jsonl");
}

#[test]
fn a_client_gets_the_released_views() {
    let mut client = Client::start(json!({"experimental": {"pipGame": true}}));
    client.open(&kept("euchre.pip"));
    let table = json!({"uri": URI, "seed": 5, "bots": [2, 3, 4], "onlooker": true});
    client.command("pip.runGame", table);
    let next = |_| {
        let event = client.notice("pip/gameEvent");
        if event["event"] == "prompt" {
            client.notify("pip/answer", json!({"game": 1, "option": 1}));
        }
        event
    };
    assert_as_released((0..60).map(next).collect(), "euchre.views.jsonl");
}
