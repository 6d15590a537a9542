//! Steps, forward and back.

use serde_json::json;

use super::client::{Client, TRICK, solo};

#[test]
fn steps_go_over_into_and_out_of_calls() {
    let mut client = Client::stopped_at(TRICK, "play hearts");
    assert_eq!(client.walk("next", 3), ["count().", "play hearts from p to table.", "count()."]);
    assert_eq!(client.walk("stepIn", 1), ["turns += 1."]);
    let frames = client.frames();
    let calls: Vec<_> =
        frames.iter().map(|it| json!([it["name"], it["line"], it["column"]])).collect();
    assert_eq!(calls, [json!(["count", 12, 3]), json!(["main", 26, 5])]);
    assert_eq!(client.walk("stepOut", 1), ["winner players->last."]);
    client.call("stepOut", json!({"threadId": 1}));
    assert_eq!(client.event("exited")["exitCode"], 0);
    assert!(client.finish().ends_with("Turn 2.\nP2 wins.\n"));
}

#[test]
fn stepping_in_enters_a_rule_once_for_each_card() {
    let mut client = Client::stopped_at(TRICK, "play hearts");
    for card in ["Q♠", "5♦", "K♥"] {
        assert_eq!(client.walk("stepIn", 1), ["card->suit == H."]);
        let locals = ["player = Player (P1)".into(), format!("card = {card}"), "pile = []".into()];
        assert_eq!(client.shown(&["Locals"]), locals);
    }
    assert_eq!(client.walk("stepIn", 1), ["count()."]);
}

#[test]
fn a_rule_shows_which_of_its_tests_refuses_the_card() {
    let tests = "not (card->rank < 5 or\n card ==\n best) and (card->suit == H)";
    let mut client = Client::stopped_at(&TRICK.replace("card->suit == H", tests), "not (");
    let verdict = client.shown(&["Rule"]);
    assert!(verdict[2].starts_with("card == best = <`best` has no value"), "{verdict:?}");
    assert_eq!([&verdict[1], &verdict[3]], ["card->rank < 5 = False", "card->suit == H = False"]);
    assert_eq!(Client::stopped_at(TRICK, "card->suit").shown(&["Rule"])[0], "allowed = False");
}

#[test]
fn each_test_of_a_condition_is_a_step() {
    let game = solo(
        "Number n.
        Action main {
          while n < 1 {
            n += 1.
          }
          if n == 0 {
          } elseif n == 1 {
            repeat {
              n += 1.
            } until n == 3.
          }
          forever { }
        }",
    );
    let mut client = Client::stopped_at(&game, "while");
    let lines = client.walk("next", 11).join(" ");
    let until = "n += 1. } until n == 3.";
    let tests = "n += 1. while n < 1 { if n == 0 { } elseif n == 1 {";
    assert_eq!(lines, format!("{tests} repeat {{ {until} {until} forever {{ }} forever {{ }}"));
}

#[test]
fn a_step_back_returns_the_card_to_the_hand() {
    let mut client = Client::stopped_at(TRICK, "count().");
    assert_eq!(client.watch("p->hand"), "[Q♠; 5♦]");
    assert_eq!(client.go("stepBack"), "step");
    assert_eq!(client.here(), "play hearts from p to table.");
    assert_eq!(client.watch("p->hand"), "[Q♠; 5♦; K♥]");
    let first = "deal 3 from stock to players->first->hand.";
    assert_eq!(client.walk("stepBack", 4), ["for p in players {", "deal all", first, first]);
    assert_eq!(client.watch("stock->size"), "6");
}

#[test]
fn steps_back_undo_steps_of_any_kind_and_print_nothing() {
    let mut client = Client::stopped_at(TRICK, "deal all");
    let mut lines = vec![client.here()];
    for command in ["next", "next", "stepIn", "stepIn", "stepOut", "stepIn", "next", "next", "next"]
    {
        lines.extend(client.walk(command, 1));
    }
    assert!(client.output().contains("Turn 1."));
    lines.pop();
    lines.reverse();
    assert_eq!(client.walk("stepBack", lines.len()), lines);
    assert_eq!(client.output(), "");
}

#[test]
fn reverse_continue_goes_to_each_earlier_breakpoint_and_then_to_the_start() {
    let mut client = Client::stopped_at(TRICK, "winner");
    let log = json!({"line": client.line("count()."), "logMessage": "never"});
    client.set_breakpoints(json!([{"line": client.line("turns += 1")}, log]));
    client.output();
    for turns in ["1", "0"] {
        assert_eq!(client.go("reverseContinue"), "breakpoint");
        assert_eq!(client.watch("turns"), turns);
    }
    for _ in 0..2 {
        assert_eq!(client.go("reverseContinue"), "entry");
        assert!(client.here().starts_with("deal 3"));
    }
    assert_eq!(client.output(), "");
    assert_eq!(client.go("continue"), "breakpoint");
}

#[test]
fn entry_is_the_start_of_main_and_an_initializer_can_be_stopped_in() {
    let mut client = Client::new(TRICK);
    client.break_at("Deck stock", json!({}));
    client.launch(json!({"stopOnEntry": true}));
    assert_eq!(client.event("stopped")["reason"], "breakpoint");
    assert_eq!(client.frames()[0]["name"], "(set-up)");
    assert_eq!(client.shown(&["Game variables"])[0], "stock = no value");
    assert_eq!(client.walk("next", 2)[1], "deal 3 from stock to players->first->hand.");

    let mut client = Client::new(&solo("Number n = 5.\nAction main { }"));
    client.launch(json!({"stopOnEntry": true}));
    assert_eq!(client.event("stopped")["reason"], "entry");
    assert_eq!((client.frames().len(), client.watch("n")), (1, "5".into()));
}

#[test]
fn any_endless_loop_can_be_paused() {
    let filters = (0..8)
        .fold("False".to_owned(), |inner, _| format!("([c in standard where {inner}])->size < 0"));
    for body in [
        "forever { }",
        "forever { { } }",
        "while True { n += 1. }",
        &format!("let b be {filters}."),
    ] {
        let mut client = Client::new(&solo(&format!("Number n.\nAction main {{ {body} }}")));
        client.launch(json!({"maxSteps": 1_u64 << 50}));
        assert!(client.refusal("stackTrace", json!({"threadId": 1})).contains("running"));
        assert_eq!(client.go("pause"), "pause", "{body}");
        assert_eq!(client.frames()[0]["line"], 3);
        assert_eq!(client.go("stepBack"), "step");
    }
}
