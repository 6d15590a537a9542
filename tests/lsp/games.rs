//! `pip.runGame` and `pip.stopGame`, in both forms.

use serde_json::{Value, json};

use super::client::{Client, URI, range};

pub(super) const EVENT: &str = "pip/gameEvent";
const DIALOG: &str = "window/showMessageRequest";
const MESSAGE: &str = "window/showMessage";

const BROKEN: &str = r#"Game "High Card" requires 2 players.
Area pile labeled "Pile" is faceup.
# Any card will do.
Rule any(p, c, a) = True.
Action main {
  for p in players {
    let cards be 2..5~H.
    deal 2 from cards to p.
    message p "Good luck, {p->name}".
    play any from p to pile.
  }
  ask players->first { "Give up" { winner players->last. } "Win" { winner players->first. } }
}
"#;

pub(super) fn with_events() -> Client {
    Client::start(json!({"experimental": {"pipGame": true}}))
}

pub(super) fn game(body: &str) -> String {
    format!("Game \"G\" requires 1 players.\nAction main {{ {body} }}")
}

pub(super) fn run(client: &mut Client, mut argument: Value) -> Value {
    argument["uri"] = URI.into();
    let response = client.command("pip.runGame", argument);
    assert_eq!(response["error"], Value::Null);
    response["result"]["game"].clone()
}

/// Opens the broken game, is refused, mends it, hovers, and starts it.
fn mend_and_start(client: &mut Client) -> Value {
    let found = client.open(BROKEN);
    assert_eq!(
        (&found[0]["code"], &found[0]["range"]),
        (&json!("type-mismatch"), &range(7, 25, 7, 26))
    );
    let refusal =
        client.command("pip.runGame", json!({"uri": URI}))["error"]["message"].to_string();
    assert!(refusal.contains("Line 8") && refusal.contains("`p` is a Player"), "{refusal}");

    client.edit(2, range(7, 26, 7, 26), "->hand");
    let published = client.notice("textDocument/publishDiagnostics");
    assert_eq!((&published["version"], &published["diagnostics"]), (&json!(2), &json!([])));
    assert!(client.hover(6, 21).contains("4 cards, 2♥ 3♥ 4♥ 5♥"));
    assert!(client.hover(9, 10).starts_with("Rule any(p, c, a)\n\nAny card will do."));

    let id = run(client, json!({"names": ["Ann", "Bo"], "bots": [2], "seed": 1}));
    assert_eq!(client.unclaimed(), [Value::Null; 0], "the id comes before the first event");
    id
}

#[test]
fn a_game_is_mended_and_played_through_events() {
    let mut client = with_events();
    let id = mend_and_start(&mut client);
    let (mut events, mut answers) = (Vec::new(), [9, 1, 2].into_iter());
    while events.last().is_none_or(|event: &Value| event["event"] != "end") {
        let mut event = client.next(|it| it["method"] == EVENT && it["params"]["event"] != "view")
            ["params"]
            .clone();
        assert_eq!(event.as_object_mut().unwrap().shift_remove("game").unwrap(), id);
        if event["event"] == "prompt" {
            client.notify("pip/answer", json!({"game": id, "option": answers.next()}));
        }
        events.push(event);
    }
    let play = json!({
        "event": "prompt", "seat": 1, "kind": "play", "options": ["4H", "5H"],
        "targets": [{"card": "4H"}, {"card": "5H"}],
    });
    assert_eq!(
        events,
        [
            json!({"event": "start", "title": "High Card", "seed": 1, "players": ["Ann", "Bo"], "teams": []}),
            json!({"event": "message", "to": [1], "text": "Good luck, Ann"}),
            play.clone(),
            play,
            json!({"event": "answer", "seat": 1, "option": 1}),
            json!({"event": "prompt", "seat": 1, "kind": "ask", "options": ["Give up", "Win"]}),
            json!({"event": "answer", "seat": 1, "option": 2}),
            json!({"event": "end", "winners": [1]}),
        ]
    );
    assert_eq!(client.command("pip.stopGame", json!({"game": id}))["error"], Value::Null);
}

#[test]
fn a_game_is_mended_and_played_through_dialogs() {
    let mut client = Client::start(json!({}));
    mend_and_start(&mut client);
    let mut said = Vec::new();
    while said.last().is_none_or(|line: &String| !line.ends_with("wins.")) {
        let message = client.next(|it| it["method"] == MESSAGE || it["method"] == DIALOG);
        said.push(message["params"]["message"].as_str().unwrap().to_owned());
        if message["method"] == DIALOG {
            client.send(json!({"id": message["id"], "result": message["params"]["actions"][1]}));
        }
    }
    assert_eq!(
        said,
        [
            "High Card: Ann and Bo (bot). Seed 1.",
            "To Ann: Good luck, Ann",
            "Ann, which card do you play? (Your hand: 4♥ 5♥)",
            "Ann, what do you choose? (Your hand: 4♥)",
            "Ann wins.",
        ]
    );
}

#[test]
fn options_that_read_the_same_can_be_told_apart() {
    let mut client = Client::start(json!({}));
    client.open(&game(r#"ask players->first { "Go" { } "Go" { message "[second](x)". } }"#));
    run(&mut client, json!({}));
    let dialog = client.next(|it| it["method"] == DIALOG);
    assert_eq!(dialog["params"]["actions"], json!([{"title": "Go"}, {"title": "Go (2)"}]));
    client.notice(MESSAGE);
    client.send(json!({"id": dialog["id"], "result": {"title": "Go (2)"}}));
    assert_eq!(client.notice(MESSAGE)["message"], "[second] (x)");
}

#[test]
fn a_dismissed_or_unsupported_dialog_ends_the_game() {
    let unsupported = json!({"error": {"code": -32601, "message": "no"}});
    for (mut reply, said) in [
        (json!({"result": null}), "dismissed"),
        (json!({}), "dismissed"),
        (unsupported, "pip-lsp run"),
    ] {
        let mut client = Client::start(json!({}));
        client.open(&game(r#"forever { ask players->first { "Again" { } } }"#));
        run(&mut client, json!({}));
        client.notice(MESSAGE);
        reply["id"] = client.next(|it| it["method"] == DIALOG)["id"].clone();
        client.send(reply);
        assert!(client.notice(MESSAGE)["message"].as_str().unwrap().contains(said));
    }
}

#[test]
fn waiting_games_hold_up_nothing_and_late_replies_are_ignored() {
    let mut client = Client::start(json!({}));
    client.open(&game(r#"ask players->first { "Go" { message "went". } }"#));
    let mut waiting = Vec::new();
    for _ in 0..120 {
        waiting.push((run(&mut client, json!({})), client.next(|it| it["method"] == DIALOG)));
    }
    assert!(client.hover(1, 8).starts_with("Action main"));
    for (id, dialog) in waiting {
        assert_eq!(client.command("pip.stopGame", json!({"game": id}))["error"], Value::Null);
        client.send(json!({"id": dialog["id"], "result": {"title": "Go"}}));
    }
    assert!(client.hover(1, 8).starts_with("Action main"));
    assert!(!client.unclaimed().iter().any(|it| it["params"]["message"] == "went"));
}

#[test]
fn a_looping_game_holds_up_nothing_and_can_be_stopped() {
    let mut client = with_events();
    client.open(&game(r#"forever { message "again". }"#));
    let id = run(&mut client, json!({}));
    client.notice(EVENT);
    client.edit(2, range(1, 0, 1, 0), "Number n.\n");
    assert_eq!(client.notice("textDocument/publishDiagnostics")["version"], 2);
    assert_eq!(client.hover(1, 7), "Number n");
    client.command("pip.stopGame", json!({"game": id}));

    // A whole game later, the stopped one has long been silent.
    client.edit(3, range(2, 14, 2, 99), "}");
    for expected_stragglers in [true, false] {
        client.unclaimed();
        run(&mut client, json!({}));
        client.next(|it| it["params"]["event"] == "end");
        assert!(
            expected_stragglers || !client.unclaimed().iter().any(|it| it["params"]["game"] == id)
        );
    }
}

#[test]
fn the_end_of_input_ends_the_server_whatever_its_games_do() {
    for body in [r#"forever { message "unread". }"#, r#"ask players->first { "Go" { } }"#] {
        let mut client = Client::start(json!({}));
        client.open(&game(body));
        run(&mut client, json!({}));
        client.notice(MESSAGE);
        client.close_input();
        assert_eq!(client.exit_status(), 1);
    }
}

#[test]
fn a_fault_names_its_line() {
    let mut client = with_events();
    client.open(&game("\nwinner (2~C)->last_played_by."));
    run(&mut client, json!({"bots": "all"}));
    let fault = client.next(|it| it["params"]["event"] == "fault")["params"].clone();
    assert_eq!((&fault["code"], &fault["line"]), (&json!("undefined-value"), &json!(3)));
}

#[test]
fn a_wrong_argument_is_refused_with_its_cause() {
    let mut client = with_events();
    client.open(&game(""));
    for (argument, cause) in [
        (json!({"uri": 3}), "invalid type"),
        (json!({"uri": "file:///other.pip"}), "is not open"),
        (json!({"uri": URI, "players": 3}), "is for 1 player, not 3 players"),
        (json!({"uri": URI, "bots": [2]}), "seat 2"),
        (json!({"uri": URI, "bots": "some"}), "`bots`"),
        (json!({"uri": URI, "seed": 1_u64 << 53}), "a seed is from 0"),
    ] {
        let error = client.command("pip.runGame", argument)["error"].clone();
        assert!(error["message"].as_str().unwrap().contains(cause), "{error}");
    }
}

#[test]
fn each_person_gets_a_view_after_each_move_and_it_holds_no_hidden_card() {
    let mut client = with_events();
    client.open(
        r#"Game "G" requires 2 teams of 1. Area stock labeled "Stock". Area up labeled "Up" is faceup.
        Action main {
          stock->cards = 2..7~H.
          for p in players { deal 2 from stock to p->hand. }
          deal 2 from stock to up.
          players->last->team->score = 3.
        }"#,
    );
    run(&mut client, json!({"bots": [2]}));
    client.next(|it| it["params"]["event"] == "end");
    let views: Vec<Value> = client
        .unclaimed()
        .into_iter()
        .map(|it| it["params"].clone())
        .filter(|it| it["event"] == "view")
        .collect();
    let moves: Vec<&Value> = views.iter().map(|view| &view["move"]).collect();
    let from_stock =
        |to, cards| json!({"from": {"area": "Stock"}, "to": to, "count": 2, "cards": cards});
    let expected = [
        from_stock(json!({"hand": 1}), json!(["6H", "7H"])),
        from_stock(json!({"hand": 2}), json!([])),
        from_stock(json!({"area": "Up"}), json!([])),
        Value::Null,
    ];
    assert_eq!(json!(moves), json!(expected));
    let last = &views[3];
    assert_eq!((&last["seat"], &last["teams"][1]["score"]), (&json!(1), &json!(3)));
    assert_eq!(last["players"][1]["hand"], json!({"size": 2, "cards": []}));
    assert_eq!(
        last["areas"][1],
        json!({"label": "Up", "faceUp": true, "spreadOut": false, "size": 2, "cards": ["3H"]})
    );
    assert!(["2H", "4H", "5H"].iter().all(|hidden| !json!(views).to_string().contains(hidden)));
}
