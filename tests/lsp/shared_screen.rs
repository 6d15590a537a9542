//! `"screen": true`: a client gets only what the person at the screen may see.

use serde_json::{Value, json};

use super::client::{Client, URI};

const GAME: &str = r#"Game "Secrets" requires 3 players.
Deck stock = 2..7~H.
Area pile labeled "Pile" is faceup, spreadout.
Rule any(p, c, a) = True.
Action main {
  for p in players {
    deal 1 from stock to p->hand.
    deal 1 from stock to p->hand.
    message p "Psst, {p->name}".
  }
  for p in players { play any from p to pile. }
  winner players->first.
}"#;

fn events(bots: Value) -> Vec<Value> {
    let mut client = Client::start(json!({"experimental": {"pipGame": true}}));
    client.open(GAME);
    let table =
        json!({"uri": URI, "names": ["Ann", "Bo", "Cy"], "bots": bots, "screen": true, "seed": 1});
    let game = client.command("pip.runGame", table)["result"]["game"].clone();
    let mut events: Vec<Value> = Vec::new();
    while events.last().is_none_or(|last| last["event"] != "end") {
        events.push(client.notice("pip/gameEvent"));
        if events.last().unwrap()["event"] == "prompt" {
            client.notify("pip/answer", json!({"game": game, "option": 1}));
        }
    }
    events
}

fn texts(log: &Value) -> Vec<&str> {
    log.as_array().unwrap().iter().map(|line| line["text"].as_str().unwrap()).collect()
}

#[test]
fn the_screen_is_covered_and_handed_over_before_each_person_sees_their_secrets() {
    let events = events(json!([2]));
    let of_kind = |kinds: &'static [&str]| {
        events.iter().filter(|it| kinds.iter().any(|&kind| it["event"] == kind))
    };
    let turns: Vec<String> = of_kind(&["screen", "handOver", "prompt", "botTurn"])
        .map(|it| format!("{} {}", it["event"].as_str().unwrap(), it["seat"]))
        .collect();
    assert_eq!(
        turns.join(", "),
        "handOver 1, screen 1, prompt 1, botTurn 2, screen null, handOver 3, screen 3, prompt 3, screen null"
    );
    let logs: Vec<_> = of_kind(&["screen"]).map(|it| texts(&it["log"])).collect();
    assert_eq!(logs[0], ["→ Ann: 7♥ 6♥", "Psst, Ann", "→ Bo: 2 cards", "→ Cy: 2 cards"]);
    let secrets =
        |log: &Vec<&str>| log.iter().filter(|it| it.starts_with("Psst")).copied().collect();
    let secrets: Vec<String> = logs.iter().map(secrets).collect();
    assert_eq!(secrets, ["Psst, Ann", "", "Psst, Cy", "Psst, AnnPsst, Cy"]);

    let mut viewer = &Value::Null;
    for event in of_kind(&["screen", "view"]) {
        if event["event"] == "screen" {
            viewer = &event["seat"];
        }
        assert_eq!(&event["seat"], viewer);
    }
    assert_eq!(of_kind(&["view"]).next_back().unwrap()["playedBy"]["6H"], 1);
    assert_eq!(events.last().unwrap()["text"], "Ann wins.");
}

#[test]
fn whoever_watches_bots_reads_their_messages_but_sees_no_hand() {
    let events = events(json!("all"));
    let private: Vec<&Value> = events.iter().filter_map(|it| it.get("to")).collect();
    assert_eq!(private, ["Ann", "Bo", "Cy"]);
    assert!(events.iter().filter(|it| it["event"] == "view").all(|it| it["seat"].is_null()));
}
