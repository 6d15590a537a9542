//! People's answers, typed in the console, and what becomes of them when the game goes back.

use serde_json::json;

use super::client::{Client, solo};

/// Stopped at its first prompt, with a breakpoint at its end.
fn asked() -> Client {
    let mut client = Client::new(&solo(
        "Number bid. String way.
        Action main {
          let p be players->first.
          ask p { \"Left\" { way = \"left\". } \"Right\" { way = \"right\". } }
          ask p \"Bid?\" for bid from 5 to 7.
          message \"{way} {bid}\".
          winner p.
        }",
    ));
    client.break_at("winner", json!({}));
    client.launch(json!({"names": ["Ann"]}));
    assert_eq!(client.event("stopped")["reason"], "prompt");
    client
}

fn answer(client: &mut Client, option: usize, then: &str) -> String {
    client.answer(option);
    assert_eq!(client.event("stopped")["reason"], then);
    client.output()
}

#[test]
fn a_prompt_waits_for_an_option_in_the_console() {
    let mut client = asked();
    assert!(client.output().contains("Ann, what do you choose?\n  1) Left\n  2) Right\n"));
    for wrong in ["0", "3", "99999999999999999999999"] {
        let refusal = client.refusal("evaluate", json!({"expression": wrong, "context": "repl"}));
        assert!(refusal.ends_with("the options are 1 to 2"), "{refusal}");
    }
    assert_eq!(client.watch("2"), "2");
    let sum = client.call("evaluate", json!({"expression": "1 + 1", "context": "repl"}));
    assert_eq!(sum["result"], "2");
    assert_eq!([client.go("continue"), client.go("next")], ["prompt", "prompt"]);
    client.go("continue");
    assert!(answer(&mut client, 2, "prompt").contains("(Ann picks Right)\nAnn: Bid?\n  1) 5\n"));
    assert!(answer(&mut client, 3, "breakpoint").ends_with("right 7\n"));
}

#[test]
fn an_answer_finishes_the_step_that_came_to_it() {
    let mut client = asked();
    client.go("stepBack");
    assert_eq!(client.go("next"), "prompt");
    answer(&mut client, 1, "step");
    assert_eq!(client.watch("way"), "");
    client.go("next");
    assert_eq!(client.watch("way"), "left");
}

#[test]
fn nobody_is_asked_twice() {
    let mut client = asked();
    answer(&mut client, 2, "prompt");
    answer(&mut client, 3, "breakpoint");
    assert_eq!(client.go("reverseContinue"), "entry");
    assert_eq!(client.walk("next", 4)[3], "message \"{way} {bid}\".");
    assert!(!client.output().contains("1)"));
    client.go("reverseContinue");
    assert_eq!(client.go("continue"), "breakpoint");
    assert!(client.output().ends_with("right 7\n"));
}

#[test]
fn another_answer_makes_another_game_and_the_same_one_does_not() {
    let mut client = asked();
    answer(&mut client, 2, "prompt");
    answer(&mut client, 3, "breakpoint");
    let back_to_first_prompt = |client: &mut Client| {
        client.walk("stepBack", 5);
        assert!(
            client
                .output()
                .ends_with("2) Right\nThe answer was 2. Type another number to change it.\n")
        );
    };
    back_to_first_prompt(&mut client);
    assert!(answer(&mut client, 2, "breakpoint").ends_with("right 7\n"));
    back_to_first_prompt(&mut client);
    answer(&mut client, 1, "prompt");
    assert!(answer(&mut client, 1, "breakpoint").ends_with("left 5\n"));

    // The start of the statement that asks will do as well.
    client.break_at("Bid?", json!({}));
    client.go("reverseContinue");
    client.answer(2);
    assert!(client.finish().contains("left 6\n"));
}
