//! A client is sent only what it has said that it takes, and what it says never fails the start.

use serde_json::{Value, json};

use super::client::{Client, URI, range};
use crate::support::Folder;

const NO_DOT: &str = "Game \"G\" requires 1 players.\nAction main { shuffle players }";

fn actions(client: &mut Client, only: Value) -> Value {
    let context = json!({"diagnostics": [], "only": only});
    let params =
        json!({"textDocument": {"uri": URI}, "range": range(1, 0, 2, 0), "context": context});
    client.call("textDocument/codeAction", params)
}

#[test]
fn unknown_values_are_passed_over_and_the_rest_still_counts() {
    let capabilities = json!({
        "textDocument": {
            "hover": {"contentFormat": ["html", "markdown"]},
            "semanticTokens": {"requests": {"range": {}}},
            "foldingRange": {"foldingRangeKind": {"valueSet": ["novel"]}},
            "rename": [],
        },
        "workspace": {"workspaceEdit": {"resourceOperations": ["copy"], "failureHandling": "new"}},
        "window": 7,
    });
    let mut client = Client::initialized(json!({
        "capabilities": capabilities,
        "trace": "compact",
        "processId": -1,
        "clientInfo": {"version": 3},
        "workspaceFolders": [{"uri": "no uri"}],
    }));
    client.open(NO_DOT);
    assert!(client.hover(1, 8).starts_with("```pip"));
    for params in [json!({}), json!({"capabilities": []}), json!({"capabilities": null})] {
        assert_eq!(Client::initialized(params).capabilities["hoverProvider"], true);
    }
}

#[test]
fn the_oldest_form_of_a_root_is_searched_for_symbols() {
    let folder = Folder::with(&[("game.pip", "Action turn { }")]);
    let mut client = Client::initialized(json!({"rootPath": folder.path(""), "rootUri": null}));
    assert_eq!(client.call("workspace/symbol", json!({"query": ""}))[0]["name"], "turn");
}

#[test]
fn a_client_without_action_literals_gets_commands_that_make_the_edit() {
    let mut client = Client::start(json!({"workspace": {"applyEdit": true}}));
    assert_eq!(client.capabilities["codeActionProvider"], true);
    client.open(NO_DOT);
    let fix = actions(&mut client, Value::Null)[0].clone();
    let declared = &client.capabilities["executeCommandProvider"]["commands"];
    assert!(declared.as_array().unwrap().contains(&fix["command"]), "{fix}");
    for (reply, code) in
        [(json!({"applied": true}), Value::Null), (json!({"applied": false}), json!(-32803))]
    {
        client.send(json!({"id": "fix", "method": "workspace/executeCommand", "params": fix}));
        let request = client.next(|it| it["method"] == "workspace/applyEdit");
        assert_eq!(
            request["params"]["edit"]["changes"][URI],
            json!([{"range": range(1, 29, 1, 29), "newText": "."}])
        );
        client.send(json!({"id": request["id"], "result": reply}));
        assert_eq!(client.next(|it| it["id"] == "fix")["error"]["code"], code);
    }
    client.edit(2, range(0, 0, 0, 0), "\n");
    let stale = client.request("workspace/executeCommand", fix);
    assert!(stale["error"]["message"].as_str().unwrap().contains("has changed"), "{stale}");

    let mut unable = Client::start(json!({}));
    unable.open(NO_DOT);
    assert_eq!(actions(&mut unable, Value::Null), json!([]));
}

#[test]
fn an_actions_kind_passes_the_filter_that_was_asked_for() {
    let literals = json!({"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}});
    let mut client = Client::start(json!({"textDocument": {"codeAction": literals}}));
    client.open(NO_DOT);
    for (asked, kind) in [
        ("source.fixAll.pip", json!("source.fixAll.pip")),
        ("source.fixAll", json!("source.fixAll")),
        ("", json!("quickfix")),
        ("source.fix", Value::Null),
        ("source.fixAll.other", Value::Null),
        ("quickfix.pip", Value::Null),
    ] {
        let first = actions(&mut client, json!([asked]))[0].clone();
        assert_eq!(first["kind"], kind, "{asked}");
    }
}

#[test]
fn tags_and_related_places_go_only_to_clients_that_take_them() {
    let text = "Game \"G\" requires 1 players.\nAction main { let n be 1. }\nAction main { }";
    let takes = json!({"relatedInformation": true, "tagSupport": {"valueSet": [1]}});
    for (ability, is_sent) in [(takes, true), (json!({}), false)] {
        let mut client = Client::start(json!({"textDocument": {"publishDiagnostics": ability}}));
        let found = client.open(text);
        for field in ["tags", "relatedInformation"] {
            let has_it = found.as_array().unwrap().iter().any(|it| it.get(field).is_some());
            assert_eq!(has_it, is_sent, "{field} in {found}");
        }
    }
}

#[test]
fn folds_keep_to_the_clients_limit_and_to_its_lines() {
    let text = "# One\r# line.\nAction a {\n  b().\n}\nAction b {\n  a().\n}\n";
    for (params, starts) in [
        (json!({"capabilities": {"textDocument": {"foldingRange": {"rangeLimit": 2}}}}), [0, 2]),
        (json!({"clientInfo": {"name": "Neovim"}}), [1, 4]),
    ] {
        let mut client = Client::initialized(params);
        client.open(text);
        let folds = client.call("textDocument/foldingRange", json!({"textDocument": {"uri": URI}}));
        let found: Value =
            folds.as_array().unwrap().iter().map(|it| it["startLine"].clone()).collect();
        assert_eq!(found, json!(starts));
    }
}
