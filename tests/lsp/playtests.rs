//! `pip.playtest`.

use serde_json::{Value, json};

use super::client::{Client, URI, range};

const PUBLISH: &str = "textDocument/publishDiagnostics";

const FAULTY: &str = r#"Game "G" requires 2 players.
Player nobody.
Action main {
  ask players->first {
    "Safe" { }
    "Risky" { winner nobody. }
    "Closed" if False { nobody = players->last. }
  }
}"#;

#[test]
fn faults_and_unreached_code_are_marked_until_the_next_edit() {
    let mut client = Client::start(json!({"experimental": {"pipGame": true}}));
    client.open(FAULTY);
    let lenses = client.call("textDocument/codeLens", json!({"textDocument": {"uri": URI}}));
    let report = client.call("workspace/executeCommand", lenses[2]["command"].clone())[0].clone();
    let count = report["faults"][0]["count"].as_u64().unwrap();
    assert!((4500..5500).contains(&count), "{report}");

    let summary = client.notice("window/showMessage")["message"].to_string();
    assert!(
        summary.contains("on line 6")
            && summary.contains("Every game is a tie")
            && summary.contains("That is with 2 players, among random bots."),
        "{summary}"
    );

    let found = client.notice(PUBLISH)["diagnostics"].clone();
    let happened = format!("happened in {},{:03} of 10,000 games", count / 1000, count % 1000);
    assert!(found[0]["message"].as_str().unwrap().contains(&happened), "{found}");
    assert_eq!(
        (&found[0]["range"], &found[1]["range"]),
        (&range(5, 21, 5, 27), &range(6, 4, 6, 12))
    );
    assert_eq!(found[1]["severity"], 4);

    let params = json!({"textDocument": {"uri": URI}, "range": found[0]["range"], "context": {"diagnostics": []}});
    let replay = client.call("textDocument/codeAction", params)[0].clone();
    client.call("workspace/executeCommand", replay);
    assert_eq!(client.next(|it| it["params"]["event"] == "fault")["params"]["line"], 6);

    client.edit(2, range(0, 0, 0, 0), " ");
    assert_eq!(client.notice(PUBLISH)["diagnostics"], json!([]));
}

#[test]
fn options_and_winners_show_their_shares_until_the_next_edit() {
    let mut client = Client::start(json!({"workspace": {"inlayHint": {"refreshSupport": true}}}));
    client.open(crate::support::DOORS);
    let labels = |client: &mut Client| {
        let params = json!({"textDocument": {"uri": URI}, "range": range(4, 0, 7, 0)});
        let hints = client.call("textDocument/inlayHint", params);
        let label =
            |it: &Value| format!("{} {}", it["position"]["line"], it["label"].as_str().unwrap());
        hints.as_array().unwrap().iter().map(label).collect::<Vec<_>>().join(", ")
    };
    let request = json!({"uri": URI, "games": 4, "seed": 1, "skill": "normal", "quiet": true});
    client.call(
        "workspace/executeCommand",
        json!({"command": "pip.playtest", "arguments": [request]}),
    );
    client.next(|it| it["method"] == "workspace/inlayHint/refresh");
    assert_eq!(
        labels(&mut client),
        "4 taken 0%, 4 ends 0% of games, 4 ends 0% of games, 5 taken 0%, 6 taken 100%, 6 ends 100% of games"
    );
    client.edit(2, range(0, 0, 0, 0), " ");
    assert_eq!(labels(&mut client), "");
}

#[test]
fn a_long_playtest_shows_progress_and_can_be_cancelled_in_both_ways() {
    for by_request in [false, true] {
        let mut client = Client::start(json!({"window": {"workDoneProgress": true}}));
        client.open(FAULTY);
        let params =
            json!({"command": "pip.playtest", "arguments": [{"uri": URI, "games": 1_u64 << 50}]});
        client.send(json!({"id": "long", "method": "workspace/executeCommand", "params": params}));
        let create = client.next(|it| it["method"] == "window/workDoneProgress/create");
        client.send(json!({"id": create["id"], "result": null}));
        client.next(|it| it["params"]["value"]["kind"] == "report");
        assert_eq!(client.hover(1, 8), "Player nobody");
        match by_request {
            true => client.notify("$/cancelRequest", json!({"id": "long"})),
            false => client.notify("window/workDoneProgress/cancel", create["params"].clone()),
        }
        let response = client.next(|it| it["id"] == "long");
        let outcome = (&response["error"]["code"], &response["result"][0]["stopped"]);
        assert_eq!(
            json!(outcome),
            if by_request {
                json!([-32800, Value::Null])
            } else {
                json!([Value::Null, "interrupted"])
            }
        );
        client.next(|it| it["params"]["value"]["kind"] == "end");
    }
}

#[test]
fn progress_on_the_clients_token_ends_before_the_reply() {
    let mut client = Client::start(json!({}));
    assert_eq!(client.capabilities["executeCommandProvider"]["workDoneProgress"], true);
    client.open(FAULTY);
    let (endless, cancel) = (1_u64 << 50, "window/workDoneProgress/cancel");
    for (games, stop) in [(1, None), (endless, Some("$/cancelRequest")), (endless, Some(cancel))] {
        let arguments = json!([{"uri": URI, "games": games}]);
        let params = json!({"command": "pip.playtest", "arguments": arguments, "workDoneToken": 7});
        client.send(json!({"id": "test", "method": "workspace/executeCommand", "params": params}));
        // This cancellation must count even before the progress has begun.
        if stop != Some(cancel) {
            client.next(|it| it["params"]["value"]["kind"] == "begin");
        }
        if let Some(method) = stop {
            client.notify(method, json!({"id": "test", "token": 7}));
        }
        client.next(|it| it["id"] == "test");
        let last = client.unclaimed().into_iter().rfind(|it| it["method"] == "$/progress");
        assert_eq!(last.unwrap()["params"], json!({"token": 7, "value": {"kind": "end"}}));
    }
}
