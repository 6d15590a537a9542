//! Breakpoints, their conditions, hit counts and log messages, and the stop at a fault.

use serde_json::json;

use super::client::{Client, TRICK, solo, text};

fn counting() -> Client {
    Client::new(&solo(
        "Number total. Deck none = [].
        Action main {
          for i from 1 to 9 {
            total += i.
          }
          message \"done\".
        }",
    ))
}

/// The values of `i` at which a breakpoint in the loop stops.
fn stops(breakpoint: serde_json::Value) -> Vec<String> {
    let (mut client, mut stops) = (counting(), Vec::new());
    assert_eq!(client.break_at("total +=", breakpoint)["verified"], true);
    client.launch(json!({}));
    let is_last = |it: &serde_json::Value| it["event"] == "terminated";
    while !is_last(&client.peer.next(|it| it["event"] == "stopped" || is_last(it))) {
        stops.push(client.watch("i"));
        client.call("continue", json!({"threadId": 1}));
    }
    stops
}

#[test]
fn a_breakpoint_moves_to_the_nearest_statement() {
    let mut client = Client::new(TRICK);
    for (asked, moved) in [
        ("Game", "Deck stock"),
        ("Rule hearts", "card->suit"),
        ("Action count", "turns += 1"),
        ("# Nothing more", "message"),
        ("# The rest", "deal all"),
        ("    from stock", "deal all"),
        ("count().", "count()."),
    ] {
        let breakpoint = client.break_at(asked, json!({}));
        assert_eq!(breakpoint["verified"], true);
        assert_eq!(breakpoint["line"], client.line(moved), "{asked}");
    }
    let last = TRICK.lines().count();
    let placed = client.set_breakpoints(json!([{"line": 9999}, {"line": -1}, {"line": last}]));
    assert_eq!(placed[0]["message"], "the game has no such line");
    assert_eq!(placed[1]["verified"], false);
    client.launch(json!({"bots": "all"}));
    assert_eq!(client.event("stopped")["hitBreakpointIds"], json!([placed[2]["id"]]));
    assert_eq!(client.here(), "winner players->last.");
}

#[test]
fn conditions_and_hit_counts_pick_the_turns() {
    assert_eq!(stops(json!({"condition": "i mod 4 == 0 or total == 0"})), ["1", "4", "8"]);
    assert_eq!(stops(json!({"hitCondition": "3"})), ["3"]);
    assert_eq!(stops(json!({"hitCondition": ">= 8"})), ["8", "9"]);
    assert_eq!(stops(json!({"hitCondition": "%4"})), ["4", "8"]);
    assert_eq!(stops(json!({"condition": "i > 5", "hitCondition": "== 2"})), ["7"]);
    assert_eq!(stops(json!({"condition": " ", "hitCondition": ""})).len(), 9);
}

#[test]
fn a_condition_or_a_column_picks_a_statement_within_its_line() {
    let mut client = Client::new(&solo("Action main { for i from 1 to 9 { message \"{i}\". } }"));
    client.break_at("for", json!({"condition": "i == 4"}));
    client.launch(json!({}));
    client.event("stopped");
    assert_eq!(client.watch("i"), "4");
    assert_eq!(client.break_at("for", json!({"column": 30}))["column"], 35);
    client.go("continue");
    assert_eq!(client.watch("i"), "5");
}

#[test]
fn a_breakpoint_that_cannot_work_says_why() {
    let mut client = counting();
    for (breakpoint, cause) in [
        (json!({"condition": "totl == 1"}), "`totl`"),
        (json!({"condition": "total"}), "True or False"),
        (json!({"hitCondition": "% 0"}), "no hit count"),
        (json!({"hitCondition": "often"}), "no hit count"),
    ] {
        let placed = client.break_at("total +=", breakpoint);
        assert_eq!(placed["verified"], false);
        assert!(text(&placed["message"]).contains(cause), "{placed}");
    }
    client.launch(json!({}));
    assert!(client.finish().contains("done"));
}

#[test]
fn a_condition_that_faults_stops_the_game_and_says_so() {
    let mut client = counting();
    client.break_at("total +=", json!({"condition": "i > 2 and none->top == A~S"}));
    client.launch(json!({}));
    client.event("stopped");
    assert!(client.output().contains("line 5 has failed: `none->top` has no value"));
    assert_eq!(client.watch("i"), "3");
}

#[test]
fn a_log_point_prints_and_goes_on() {
    let mut client = counting();
    let message = r#"{i * 2} {"i={i}"} {Q~S} \{ {none->top} {"#;
    client.break_at("total +=", json!({"logMessage": message, "condition": "i > 8"}));
    client.launch(json!({}));
    let output = client.finish();
    assert!(output.contains("\n18 i=9 Queen of Spades { <`none->top` has no value"), "{output}");
    assert!(output.contains("> {\ndone\n"), "{output}");
}

#[test]
fn hits_are_counted_backward_too_and_outlast_other_changes() {
    let mut client = counting();
    let third = json!({"line": client.line("total +="), "hitCondition": "% 3"});
    client.set_breakpoints(json!([third]));
    client.launch(json!({}));
    client.event("stopped");
    client.go("next");
    client.set_breakpoints(json!([{"line": client.line("done")}, third]));
    let mut visit = |command| {
        client.go(command);
        client.watch("i")
    };
    let commands = ["continue", "stepBack", "continue", "reverseContinue", "continue", "continue"];
    assert_eq!(commands.map(&mut visit), ["6", "5", "6", "3", "6", "9"]);
}

#[test]
fn a_fault_stops_the_game_where_it_can_be_examined_and_undone() {
    let mut client = Client::new(&solo(
        "Deck stock = [A~S].
        Action draw(Number n) {
          message \"{n}\".
          let c be
            stock->top.
          deal 1 from stock to players->first->hand.
        }
        Action main { for i from 1 to 3 { draw(i). } }",
    ));
    client.launch(json!({}));
    assert_eq!(client.event("stopped")["reason"], "exception");
    assert!(client.output().contains("fault[undefined-value] on line 6: `stock->top` has no"));
    assert_eq!(client.call("exceptionInfo", json!({}))["exceptionId"], "undefined-value");
    assert_eq!(client.here(), "stock->top.");
    assert_eq!(client.shown(&["Locals"]), ["n = 2"]);
    assert_eq!(client.walk("stepBack", 2), ["let c be", "message \"{n}\"."]);
    assert_eq!(client.go("continue"), "exception");
    client.call("continue", json!({"threadId": 1}));
    assert_eq!(client.event("exited")["exitCode"], 1);
    client.finish();
}

#[test]
fn without_debugging_nothing_stops_the_game() {
    let mut client = Client::new(&solo("Number n = 0.\nAction main { n = 1 / n. }"));
    client.break_at("main", json!({}));
    client.launch(json!({"noDebug": true, "stopOnEntry": true}));
    assert_eq!(client.event("breakpoint")["breakpoint"]["verified"], false);
    assert_eq!(client.event("exited")["exitCode"], 1);
    assert!(client.finish().contains("fault[division-by-zero] on line 3"));
}
