//! What real clients send that the protocol, or tower-lsp, does not expect.

use serde_json::{Value, json};

use super::client::Client;

#[test]
fn exit_ends_the_server_with_success_only_after_shutdown() {
    for params in [json!(null), json!({})] {
        let mut client = Client::start(json!({}));
        assert_eq!(client.call("shutdown", params), Value::Null);
        client.send(json!({"method": "exit"}));
        assert_eq!(client.exit_status(), 0);
    }
    let mut client = Client::start(json!({}));
    client.send(json!({"method": "exit"}));
    assert_eq!(client.exit_status(), 1);
}

#[test]
fn a_malformed_message_gets_an_error_and_the_server_serves_on() {
    let mut client = Client::start(json!({}));
    for (body, code) in
        [("{\"id\": ", -32700), ("[1]", -32600), ("{\"method\": 3}", -32600), ("", -32700)]
    {
        client.send_body(body.as_bytes());
        assert_eq!(client.next(|it| it["error"].is_object())["error"]["code"], code, "{body}");
    }
    client.write(b"Content-Type: none\r\n\r\n");
    assert_eq!(client.next(|it| it["error"].is_object())["error"]["code"], -32700);
    assert_eq!(client.request("$/unknown", json!({}))["error"]["code"], -32601);
    assert_eq!(client.request("textDocument/hover", json!({}))["error"]["code"], -32602);
    assert_eq!(client.open("")[0]["code"], "missing-heading");
}

#[test]
fn odd_headers_and_an_empty_root_are_accepted() {
    let mut client = Client::uninitialized();
    let body = r#"{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"rootUri":"","capabilities":{}}}"#;
    let header =
        format!("X-Extra: 1\r\ncontent-length: {}\r\nContent-Type: a; charset=UTF-8", body.len());
    client.write(format!("{header}\r\n\r\n{body}").as_bytes());
    assert_eq!(client.next(|it| it["id"] == 1)["result"]["serverInfo"]["name"], "pip-lsp");
}

#[test]
fn broken_characters_become_replacement_characters() {
    let mut client = Client::start(json!({}));
    let start = br#"{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{
        "uri":"file:///games/test.pip","languageId":"pip","version":1,"text":"String s = \""#;
    client.send_body(&[&start[..], b"\xff", br#"\ud83d \ud83c\udca1 \\ud83d\"."}}}"#].concat());
    client.notice("textDocument/publishDiagnostics");
    assert_eq!(client.hover(0, 12), "\"�� 🂡 \\ud83d\": String");
}

#[test]
fn unusual_uris_work_for_everything() {
    let mut client = Client::start(json!({"experimental": {"pipGame": true}}));
    for uri in [
        "untitled:Untitled-1",
        "file:///[id].pip",
        "file:///c%3A/a%20b.pip",
        "file://%5c%5cserver%5cshare/g.pip",
        "file:////server/share/g.pip",
        "file://SERVER/share/g.pip",
        "file://localhost/a/../é b.pip",
        "file:/g.pip",
        "C:\\games\\g.pip",
        "g.pip",
        "pip-as-written:%41",
    ] {
        assert_eq!(
            client.open_as(
                uri,
                "Game \"G\" requires 1 players.\nNumber n.\nAction main { n = n + 1. }"
            )["uri"],
            uri
        );
        let at = json!({"textDocument": {"uri": uri}, "position": {"line": 1, "character": 7}, "newName": "m"});
        assert_eq!(client.call("textDocument/definition", at.clone())["uri"], uri);
        assert!(client.call("textDocument/rename", at.clone())["changes"][uri].is_array());
        let watch = client.call("textDocument/codeLens", at)[1]["command"].clone();
        assert_eq!(watch["arguments"][0]["uri"], uri);
        let game = client.call("workspace/executeCommand", watch)["game"].clone();
        assert_eq!(client.next(|it| it["params"]["event"] == "end")["params"]["game"], game);
        let report = client.command("pip.playtest", json!({"uri": uri, "games": 1}));
        assert_eq!(report["result"][0]["file"], uri);
        assert_eq!(client.notice("textDocument/publishDiagnostics")["uri"], uri);
    }
}

#[test]
#[cfg(unix)]
fn a_command_finds_a_file_by_another_spelling_of_its_uri() {
    let mut client = Client::start(json!({}));
    client.open_as("file:///a b.pip", "Game \"G\" requires 1 players. Action main { }");
    assert_eq!(client.call("pip/tables", json!({"uri": "file:///a%20b.pip"}))["title"], "G");
    let refusal = client.request("pip/tables", json!({"uri": "file:///c d.pip"}));
    assert_eq!(refusal["error"]["message"], "file:///c d.pip is not open in the editor");
}

#[test]
#[cfg(debug_assertions)]
fn a_panic_fails_its_request_alone() {
    let mut client = Client::start(json!({}));
    client.send(json!({"id": "p", "method": "pip/panic"}));
    assert_eq!(client.next(|it| it["id"] == "p")["error"]["code"], -32603);
    assert_eq!(client.open("")[0]["code"], "missing-heading");
}

#[test]
fn deep_nesting_is_a_diagnostic_and_every_query_still_answers() {
    let mut client = Client::start(json!({}));
    for (depth, errors) in [(199, json!(null)), (100_000, json!("too-complex"))] {
        let value = "(1 + ".repeat(depth) + "1" + &")".repeat(depth);
        let text =
            format!("Game \"G\" requires 1 players. Number n.\nAction main {{ n = {value}. }}");
        assert_eq!(client.open(&text)[0]["code"], errors);
        for (method, params) in super::soak::queries(1, 1000) {
            assert_ne!(client.request(&method, params)["error"]["code"], -32603, "{method}");
        }
    }
}
