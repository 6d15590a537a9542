//! What the table shows of the examples, to someone who has no seat at it.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::replay::{cards_in, source};
use crate::peer::Peer;

/// The events of a game between bots, as the language server sends them.
fn watch(example: &str, seed: u64) -> Vec<Value> {
    let uri = "file:///games/example.pip";
    let mut server = Peer::spawn(&["--stdio"]);
    let capabilities = json!({"experimental": {"pipGame": true}});
    let document = json!({"uri": uri, "languageId": "pip", "version": 1, "text": source(example)});
    let run =
        json!({"command": "pip.runGame", "arguments": [{"uri": uri, "bots": "all", "seed": seed}]});
    for mut message in [
        json!({"id": 1, "method": "initialize", "params": {"capabilities": capabilities}}),
        json!({"method": "initialized", "params": {}}),
        json!({"method": "textDocument/didOpen", "params": {"textDocument": document}}),
        json!({"id": 2, "method": "workspace/executeCommand", "params": run}),
    ] {
        message["jsonrpc"] = "2.0".into();
        server.send_body(message.to_string().as_bytes());
        if !message["id"].is_null() {
            server.next(|it| it["id"] == message["id"] && !it["result"].is_null());
        }
    }
    let next = || server.next(|it| it["method"] == "pip/gameEvent")["params"].take();
    std::iter::repeat_with(next).take_while(|event| event["event"] != "end").collect()
}

/// The codes of the cards that a view shows in Areas or on the move, or that a message tells to all.
fn public_cards(event: &Value) -> BTreeSet<String> {
    if event["event"] == "message" && event["to"].is_null() {
        let ranks = ["2", "3", "4", "5", "6", "7", "8", "9", "10", "J", "Q", "K", "A"];
        let named = cards_in(event["text"].as_str().unwrap());
        return named.iter().map(|it| format!("{}{}", ranks[it.rank - 2], &it.suit[..1])).collect();
    }
    let piles = event["areas"].as_array().into_iter().flatten().chain([&event["move"]]);
    let cards = piles.filter_map(|pile| pile["cards"].as_array()).flatten();
    cards.map(|card| card.as_str().unwrap().to_owned()).collect()
}

/// The table shows no new card in a round that the round's messages do not name. Returns the rounds.
fn rounds_without_leaks(example: &str, seed: u64, last_words: &str) -> Vec<Vec<Value>> {
    let events = watch(example, seed);
    let ends_round = |it: &Value| it["text"].as_str().is_some_and(|text| text.contains(last_words));
    let rounds: Vec<_> = events.split_inclusive(ends_round).map(<[Value]>::to_vec).collect();
    let (mut shown_in_all, mut left_lying) = (0, BTreeSet::new());
    for round in &rounds {
        let cards = |kind: &str| -> BTreeSet<String> {
            round.iter().filter(|it| it["event"] == kind).flat_map(public_cards).collect()
        };
        let (shown, named) = (&cards("view") - &left_lying, cards("message"));
        assert!(shown.is_subset(&named), "{example}, seed {seed}: {:?}", &shown - &named);
        shown_in_all += shown.len();
        left_lying =
            round.iter().rfind(|it| it["event"] == "view").map_or(left_lying, public_cards);
    }
    assert!(shown_in_all > 0, "{example} showed no card");
    rounds
}

#[test]
fn war_shows_neither_face_down_cards_nor_the_order_of_the_spoils() {
    let battles: Vec<_> =
        (0..3).flat_map(|seed| rounds_without_leaks("war", seed, " cards and has ")).collect();
    let events = || battles.iter().flatten();
    assert!(events().any(|it| it["text"].as_str().is_some_and(|text| text.contains("War!"))));
    for event in events().filter(|it| !it["move"]["to"]["stash"].is_null()) {
        assert_eq!(event["move"]["cards"], json!([]));
    }
}

#[test]
fn the_other_games_show_only_the_cards_that_they_announce() {
    // A patience lays its columns out for all to see, and Go Fish turns no card up.
    for (example, last_words) in [
        ("blackjack", "\nRound "),
        ("crazy-eights", "is out of cards"),
        ("euchre", " scores "),
        ("gin-rummy", "last deal"),
        ("hearts", "takes the trick"),
        ("oh-hell", "takes the trick"),
        ("old-maid", "and loses"),
        ("spades", "takes the trick"),
        ("texas-holdem", "\nHand "),
        ("whist", "takes the trick"),
    ] {
        rounds_without_leaks(example, 1, last_words);
    }
}
