//! Games long enough for their snapshots to be thinned out. `tests/bench/step_back.py` times them.

use serde_json::json;

use super::client::{Client, solo};

#[test]
fn ten_million_steps_with_a_big_list_fit_in_bounded_memory_and_can_be_gone_back_through() {
    let game = solo(
        "NumberList big = [0]. Number die. Number total.
        Action main {
          repeat 19 { big = big + big. }
          for i from 1 to 2500000 {
            roll die from 1 to 6.
            total += die.
            big[i mod 500000 + 1] = total.
          }
          message \"{total}\".
        }",
    );
    let mut client = Client::new(&game);
    let early = json!({"line": client.line("total +="), "condition": "i == 1200000"});
    client.set_breakpoints(json!([early, {"line": client.line("message")}]));
    client.launch(json!({}));
    client.event("stopped");
    let state = "[i; die; total; big[1]; big[199999]]";
    let first_time = client.watch(state);
    client.go("continue");
    let total = client.watch("total");
    assert_eq!(client.walk("stepBack", 3)[2], "roll die from 1 to 6.");
    assert_eq!(client.watch("i"), "2500000");
    assert_eq!(client.go("reverseContinue"), "breakpoint");
    assert_eq!(client.watch(state), first_time);
    assert!(
        client.peer.memory_kib("VmHWM").map(|peak| peak >> 10).is_none_or(|peak| peak < 200),
        "{:?}",
        client.peer.memory_kib("VmHWM").map(|peak| peak >> 10)
    );
    client.set_breakpoints(json!([]));
    client.call("continue", json!({"threadId": 1}));
    let run = client.folder.run(&["run", "a game.pip", "--seed", "1"]).stdout;
    assert_eq!(client.finish(), run);
    assert!(run.contains(&total));
}

#[test]
fn the_step_limit_is_a_fault_like_any_other() {
    let mut client = Client::new(&solo("Number n.\nAction main { forever {\nn += 1.\n} }"));
    client.launch(json!({"maxSteps": 2001}));
    assert_eq!(client.event("stopped")["reason"], "exception");
    assert_eq!(client.watch("n"), "1000");
    client.go("stepBack");
    assert_eq!(client.watch("n"), "999");
}

#[test]
fn a_long_string_loses_its_end_going_back_and_gains_none_from_a_watch() {
    let mut client = Client::new(&solo(
        "String log.
        Function longer(String text) returns String {
          repeat 100000 { text = text + \"é\" + \"?\". }
          return text.
        }
        Action main {
          repeat 100000 { log = log + \"♥\". }
          log = log + \"!\".
          message log[log->size].
        }",
    ));
    client.set_breakpoints(json!([{"line": client.line("message")}]));
    client.launch(json!({}));
    client.event("stopped");
    assert_eq!(client.watch("longer(log)->size"), "300001");
    assert_eq!(client.watch("log->size"), "100001");
    client.go("stepBack");
    assert_eq!(client.watch("longer(log)[100001]"), "é");
    client.go("next");
    assert_eq!(client.watch("log[100001]"), "!");
}
