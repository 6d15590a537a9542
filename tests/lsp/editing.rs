//! The editing features, as the protocol carries them. What they say is tested in `analysis`.

use serde_json::{Value, json};

use super::client::{Client, URI, range};
use crate::support::Folder;

const GAME: &str = "Game \"G\" requires 3 to 4 players.
Deck stock = 2..5~H.
Action turn {
  deal 1 from stock to players->first->hand.
}
Action main {
  let spare be \"🂡\".  turn().
  stock = standard.
}
";

fn opened(capabilities: Value) -> Client {
    let mut client = Client::start(capabilities);
    client.open_quietly(URI, GAME);
    client
}

fn ask(client: &mut Client, method: &str, mut params: Value) -> Value {
    params["textDocument"] = json!({"uri": URI});
    client.call(&format!("textDocument/{method}"), params)
}

fn each<'a>(list: &'a Value, pointer: &'a str) -> Value {
    list.as_array()
        .unwrap()
        .iter()
        .map(|item| item.pointer(pointer).cloned().unwrap_or_default())
        .collect()
}

#[test]
fn a_completion_inside_a_word_replaces_all_of_it() {
    let text = "Game \"G\" requires 1 players.\nAction tidy { }\nAction main { tidy(). }";
    let edit = |item: Value| {
        let mut client =
            Client::start(json!({"textDocument": {"completion": {"completionItem": item}}}));
        client.open(text);
        client.ask_at("textDocument/completion", 2, 16)["items"][0]["textEdit"].take()
    };
    let (typed, word) = (range(2, 14, 2, 16), range(2, 14, 2, 18));
    assert_eq!(edit(json!({})), json!({"range": word, "newText": "tidy"}));
    assert_eq!(
        edit(json!({"insertReplaceSupport": true})),
        json!({"insert": typed, "replace": word, "newText": "tidy"})
    );
}

#[test]
fn snippets_and_markdown_go_only_to_clients_that_take_them() {
    let item = json!({"snippetSupport": true, "documentationFormat": ["markdown"]});
    let shuffle = |capabilities| {
        let list = opened(capabilities).ask_at("textDocument/completion", 7, 3);
        list["items"]
            .as_array()
            .unwrap()
            .iter()
            .find(|item| item["label"] == "shuffle")
            .unwrap()
            .clone()
    };
    let rich = shuffle(json!({"textDocument": {"completion": {"completionItem": item}}}));
    assert_eq!(
        rich["textEdit"],
        json!({"range": range(7, 2, 7, 3), "newText": "shuffle ${1:pile}."})
    );
    assert_eq!(
        (&rich["insertTextFormat"], &rich["documentation"]["kind"]),
        (&json!(2), &json!("markdown"))
    );
    let plain = shuffle(json!({}));
    assert_eq!(
        (&plain["textEdit"]["newText"], &plain["insertTextFormat"]),
        (&json!("shuffle"), &Value::Null)
    );
    assert!(!plain["documentation"].as_str().unwrap().contains("```"));
}

#[test]
fn a_trigger_character_opens_the_list_only_where_it_calls_for_a_name() {
    let mut client = opened(json!({}));
    let mut triggered = |line, character| {
        let params = json!({"position": {"line": line, "character": character}, "context": {"triggerKind": 2}});
        ask(&mut client, "completion", params)
    };
    assert_eq!(triggered(2, 13), Value::Null);
    assert_eq!(triggered(3, 39)["items"][0]["label"], "hand");
}

#[test]
fn navigation_answers_with_ranges() {
    let mut client = opened(json!({}));
    assert_eq!(
        client.ask_at("textDocument/definition", 6, 23),
        json!({"uri": URI, "range": range(2, 7, 2, 11)})
    );
    assert_eq!(
        each(&client.ask_at("textDocument/documentHighlight", 1, 6), "/kind"),
        json!([3, 2, 3])
    );
    let params =
        json!({"position": {"line": 1, "character": 6}, "context": {"includeDeclaration": false}});
    assert_eq!(each(&ask(&mut client, "references", params), "/range/start/line"), json!([3, 7]));
    assert_eq!(each(&ask(&mut client, "foldingRange", json!({})), "/endLine"), json!([3, 7]));
    let selections =
        ask(&mut client, "selectionRange", json!({"positions": [{"line": 7, "character": 3}]}));
    assert_eq!(selections[0]["parent"]["range"], range(7, 2, 7, 19));
    assert_eq!(client.ask_at("textDocument/signatureHelp", 3, 16)["activeParameter"], 2);
    let hints = ask(&mut client, "inlayHint", json!({"range": range(0, 0, 99, 0)}));
    assert_eq!(each(&hints, "/label"), json!(["4 cards", ": String"]));

    let turn = client.ask_at("textDocument/prepareCallHierarchy", 6, 23)[0].clone();
    let callers = client.call("callHierarchy/incomingCalls", json!({"item": turn}));
    assert_eq!(callers[0]["fromRanges"], json!([range(6, 22, 6, 26)]));
    let callees = client.call("callHierarchy/outgoingCalls", json!({"item": callers[0]["from"]}));
    assert_eq!(callees[0]["to"], turn);
}

#[test]
fn each_position_has_a_selection_even_in_an_empty_file() {
    let mut client = Client::start(json!({}));
    client.open("");
    let positions = json!({"positions": [{"line": 0, "character": 0}]});
    assert_eq!(ask(&mut client, "selectionRange", positions)[0]["range"], range(0, 0, 0, 0));
}

#[test]
fn symbols_come_from_open_buffers_and_from_the_workspaces_files() {
    let folder = Folder::with(&[
        ("other.pip", "Action take_turn { }\nNumber n."),
        ("open.pip", "Action stale_turn { }"),
    ]);
    let uri =
        |name| tower_lsp::lsp_types::Url::from_file_path(folder.path(name)).unwrap().to_string();
    let mut client = Client::uninitialized();
    client.call("initialize", json!({"capabilities": {}, "rootUri": uri("")}));
    client.open_as(&uri("open.pip"), GAME);
    assert_eq!(
        each(&client.call("workspace/symbol", json!({"query": "TRN"})), "/name"),
        json!(["turn", "take_turn"])
    );
    let outline = client
        .call("textDocument/documentSymbol", json!({"textDocument": {"uri": uri("open.pip")}}));
    assert_eq!(each(&outline, "/location/range/start/line"), json!([1, 2, 5]));
}

#[test]
fn a_rename_gives_edits_or_its_reason() {
    let mut client = opened(json!({}));
    assert_eq!(client.ask_at("textDocument/prepareRename", 6, 23), range(6, 22, 6, 26));
    let params = |name| json!({"textDocument": {"uri": URI}, "position": {"line": 1, "character": 6}, "newName": name});
    let edit = client.call("textDocument/rename", params("pack"));
    assert_eq!(each(&edit["changes"][URI], "/range/start/line"), json!([1, 3, 7]));
    let refusal = client.request("textDocument/rename", params("spare"));
    assert!(refusal["error"]["message"].as_str().unwrap().contains("on line 8"), "{refusal}");
}

#[test]
fn a_delta_turns_the_old_tokens_into_the_new() {
    let mut client = opened(json!({}));
    let old = ask(&mut client, "semanticTokens/full", json!({}));
    client.edit(2, range(3, 0, 3, 0), "  rotate players.\n");
    let delta =
        ask(&mut client, "semanticTokens/full/delta", json!({"previousResultId": old["resultId"]}));
    let (mut data, edit) = (old["data"].as_array().unwrap().clone(), &delta["edits"][0]);
    let [start, removed] = ["start", "deleteCount"].map(|key| edit[key].as_u64().unwrap() as usize);
    data.splice(start..start + removed, edit["data"].as_array().unwrap().clone());
    let stale = ask(&mut client, "semanticTokens/full/delta", json!({"previousResultId": "gone"}));
    assert_eq!(json!(data), stale["data"]);
    let part = ask(&mut client, "semanticTokens/range", json!({"range": range(3, 0, 4, 0)}));
    assert_eq!(part["data"], json!([3, 2, 6, 0, 0, 0, 7, 7, 3, 4]));
}

#[test]
fn the_lenses_play_in_a_client_without_a_plugin() {
    let mut client = opened(json!({}));
    let lenses = ask(&mut client, "codeLens", json!({}));
    for (lens, opening) in [
        (0, "G: P1, P2 (bot) and P3 (bot). Skill: normal."),
        (1, "G: P1 (bot), P2 (bot) and P3 (bot). Skill: normal."),
    ] {
        client.call("workspace/executeCommand", lenses[lens]["command"].clone());
        assert!(
            client.notice("window/showMessage")["message"].as_str().unwrap().starts_with(opening)
        );
        assert!(
            client.notice("window/showMessage")["message"]
                .as_str()
                .unwrap()
                .ends_with("share the win.")
        );
    }
}

#[test]
fn code_actions_are_of_the_kinds_asked_for() {
    let literals = json!({"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}});
    let mut client = opened(json!({"textDocument": {"codeAction": literals}}));
    client.edit(2, range(7, 18, 7, 19), "");
    let mut actions = |range, only| {
        ask(
            &mut client,
            "codeAction",
            json!({"range": range, "context": {"diagnostics": [], "only": only}}),
        )
    };
    let at_error = actions(range(7, 12, 7, 12), json!(null));
    assert_eq!(each(&at_error, "/kind"), json!(["quickfix", "source.fixAll"]));
    assert_eq!(
        at_error[0]["edit"]["changes"][URI],
        json!([{"range": range(7, 18, 7, 18), "newText": "."}])
    );
    assert_eq!(actions(range(0, 0, 0, 0), json!(["source"]))[0]["edit"], at_error[0]["edit"]);
    assert_eq!(
        each(&actions(range(3, 0, 4, 0), json!(["refactor"])), "/title"),
        json!(["Extract into an Action"])
    );
}

#[test]
fn formatting_sends_small_edits() {
    let mut client = opened(json!({}));
    let options = json!({"tabSize": 8, "insertSpaces": false});
    let edits = json!([{"range": range(6, 20, 6, 20), "newText": "\n"}]);
    assert_eq!(ask(&mut client, "formatting", json!({"options": options})), edits);
    assert_eq!(
        ask(
            &mut client,
            "rangeFormatting",
            json!({"options": options, "range": range(6, 0, 7, 0)})
        ),
        edits
    );
    assert_eq!(
        ask(
            &mut client,
            "rangeFormatting",
            json!({"options": options, "range": range(0, 0, 3, 0)})
        ),
        json!([])
    );
    client.edit(2, range(7, 19, 7, 19), "\n");
    let typed = json!({"options": options, "ch": "\n", "position": {"line": 8, "character": 0}});
    assert_eq!(
        ask(&mut client, "onTypeFormatting", typed),
        json!([{"range": range(8, 0, 8, 0), "newText": "  "}])
    );
}

#[test]
fn a_client_that_pulls_is_never_pushed_to_and_is_told_when_to_pull_again() {
    let mut client = opened(
        json!({"textDocument": {"diagnostic": {"tagSupport": {"valueSet": [1]}}}, "workspace": {"diagnostics": {"refreshSupport": true}}}),
    );
    assert!(client.capabilities["diagnosticProvider"].is_object());
    assert_eq!(each(&ask(&mut client, "diagnostic", json!({}))["items"], "/tags"), json!([[1]]));
    client.notify(
        "workspace/didChangeConfiguration",
        json!({"settings": {"pip": {"allow": ["unused-name"]}}}),
    );
    let refresh = client.next(|it| it["method"] == "workspace/diagnostic/refresh");
    assert_eq!(refresh.get("params"), None);
    assert_eq!(ask(&mut client, "diagnostic", json!({})), json!({"kind": "full", "items": []}));
    assert_eq!(client.unclaimed(), [Value::Null; 0]);
    assert_eq!(Client::start(json!({})).capabilities["diagnosticProvider"], Value::Null);
}

#[test]
fn settings_take_effect_at_once_whether_sent_or_asked_for() {
    let mut client = Client::start(json!({"workspace": {"configuration": true}}));
    let answer = |client: &mut Client, settings: Value| {
        let request = client.next(|message| message["method"] == "workspace/configuration");
        client.send(json!({"id": request["id"], "result": [settings]}));
    };
    let codes = |client: &mut Client| {
        each(&client.notice("textDocument/publishDiagnostics")["diagnostics"], "/code")
    };
    answer(&mut client, Value::Null);
    client.open_quietly(URI, GAME);
    assert_eq!(codes(&mut client), json!(["unused-name"]));
    client.notify("workspace/didChangeConfiguration", json!({"settings": null}));
    answer(&mut client, json!({"strict": true, "allow": ["unused-name", "nonsense"]}));
    assert_eq!(codes(&mut client), json!(["beyond-manual"]));
    assert!(client.notice("window/showMessage")["message"].as_str().unwrap().contains("nonsense"));
    assert_eq!(client.command("pip.runGame", json!({"uri": URI}))["error"], Value::Null);
    client.notify("workspace/didChangeConfiguration", json!({"settings": {"pip": {}}}));
    assert_eq!(codes(&mut client), json!(["unused-name"]));
}
