//! `launch` with other first values.

use serde_json::json;

use super::client::Client;
use crate::what_if::RULES;

#[test]
fn expressions_and_the_game_see_what_was_set() {
    let mut client = Client::new(RULES);
    let refusal = client.refusal("launch", json!({"program": client.path, "set": {"limt": 1}}));
    assert!(refusal.contains("did you mean `limit`?"), "{refusal}");
    client.break_at("100 / limit", json!({}));
    client.launch(json!({"set": {"limit": "100000000000000000000", "wild": true}}));
    client.event("stopped");
    assert_eq!(client.watch("\"{wild} {twice / limit}!\""), "True 2!");
    assert!(client.output().contains("Set: limit=100000000000000000000, wild=True."));
}

#[test]
fn thinking_bots_know_what_was_set() {
    let mut client = Client::new(
        r#"Game "G" requires 2 players.
Number door = 1.
Action main {
  ask players->first {
    "One" { if door == 1 { winner players->first. } }
    "Two" { if door == 2 { winner players->first. } }
  }
  winner players->last.
}"#,
    );
    client.launch(json!({"bots": "all", "skill": "normal", "set": {"door": 2}}));
    let output = client.finish();
    assert!(output.contains("P1 wins"), "{output}");
}
