//! What a client gets of a game with a deck and a table of its own.

use serde_json::{Value, json};

use super::client::{Client, URI};

const GAME: &str = r#"Game "Own" requires 2 players.
Using extensions.
Suits Red, Coins colored "gold" marked "●".
Ranks 1 to 3, Wild.
Cards 1..3~%.
Cards Wild times 2 saying "Any".
Area stock labeled "Stock".
Area square[2 by 1] labeled "Square" is faceup.
Player has Area called hole labeled "Hole".
Player has String called role labeled "Role" is facedown.
Number pot labeled "Pot" = 5.
Action main {
  let ann be players->first.
  let bo be players->last.
  deal all from standard to stock.
  ann->role = "Cook".
  bo->role = "Thief".
  deal 1~Red from stock to ann->hand.
  hide ann->hand from ann.
  deal 2~Red from stock to ann->hand.
  deal 3~Red from stock to bo->hand.
  deal 1~Coins from stock to bo->hand.
  show 1~Coins to ann.
  deal 2~Coins from stock to bo->hole.
  ask ann "Which?" for pair in ann->hand taking 1 to 2.
  ask ann "Where?" for spot in square.
  ask ann "Say?" for clue like ["High"; "Low"].
  message "{pair->size} {spot} {clue}".
  winner nobody.
}"#;

fn events(is_screen: bool) -> Vec<Value> {
    let mut client = Client::start(json!({"experimental": {"pipGame": true}}));
    client.open(GAME);
    let table = json!({"uri": URI, "bots": [2], "screen": is_screen, "seed": 1});
    let game = client.command("pip.runGame", table)["result"]["game"].clone();
    let mut events: Vec<Value> = Vec::new();
    while events.last().is_none_or(|last| last["event"] != "end") {
        let event = client.notice("pip/gameEvent");
        assert_ne!(event["event"], "fault", "{event}");
        if event["free"] == true {
            client.notify("pip/answer", json!({"game": game, "text": " <b>mine</b> "}));
        } else if event["event"] == "prompt" {
            client.notify("pip/answer", json!({"game": game, "option": 2}));
        }
        events.push(event);
    }
    events
}

fn of_kind<'a>(events: &'a [Value], kind: &str) -> Vec<&'a Value> {
    events.iter().filter(|event| event["event"] == kind).collect()
}

#[test]
fn a_view_has_groups_owned_areas_labeled_values_and_shown_cards() {
    let events = events(false);
    let view = *of_kind(&events, "view").last().unwrap();
    assert_eq!(view["values"], json!([{"label": "Pot", "text": "5"}]));
    let [ann, bo] = [0, 1].map(|place| &view["players"][place]);
    assert_eq!(ann["values"], json!([{"label": "Role", "text": "Cook"}]));
    assert_eq!(ann["hand"]["cards"], json!(["Red 2"]));
    assert_eq!((&bo["values"], &bo["hand"]["cards"]), (&json!([]), &json!(["1 of Coins"])));
    let areas = view["areas"].as_array().unwrap();
    let named = |area: &Value| format!("{} {}", area["label"].as_str().unwrap(), area["seat"]);
    assert_eq!(
        areas.iter().map(named).collect::<Vec<_>>(),
        ["Stock null", "Square 1 null", "Square 2 null", "Hole 1", "Hole 2"]
    );
    assert_eq!(areas[2]["group"]["columns"], 2);
}

#[test]
fn a_table_is_told_the_deck_and_what_each_option_points_at() {
    let events = events(false);
    let deck = &events[0]["deck"];
    assert_eq!((&deck[1]["color"], &deck[1]["mark"]), (&json!("#ffd700"), &json!("●")));
    assert_eq!(deck[6]["saying"], "Any");
    let prompts = of_kind(&events, "prompt");
    assert_eq!(prompts[0]["options"], json!(["Red 2", "Card 2", "Red 2, Card 2"]));
    assert_eq!(prompts[0]["sets"], json!([[0], [1], [0, 1]]));
    assert_eq!(prompts[1]["targets"], json!([{"area": 1}, {"area": 2}]));
    assert_eq!(of_kind(&events, "answer")[2]["text"], "<b>mine</b>");
    assert_eq!(of_kind(&events, "message")[0]["text"], "1 Square 2 <b>mine</b>");
    assert_eq!(events.last().unwrap()["winners"], json!([]));
}

#[test]
fn what_a_seat_may_not_see_is_in_none_of_its_events() {
    for events in [events(false), events(true)] {
        let is_hiding = |event: &Value| event["players"][0]["hand"]["places"].is_array();
        let hidden_from = events.iter().position(is_hiding).unwrap();
        let told = json!(events[1..]).to_string();
        for secret in ["Thief", "Red 3", "2 of Coins"] {
            assert!(!told.contains(secret), "{secret}");
        }
        let is_news = |event: &&Value| event["event"] != "line";
        assert!(
            events[hidden_from..]
                .iter()
                .filter(is_news)
                .all(|it| !it.to_string().contains("Red 1"))
        );
    }
}
