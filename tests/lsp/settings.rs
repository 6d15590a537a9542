//! Settings, laid over the options of `initialize`.

use serde_json::{Value, json};

use super::client::Client;

const GAME: &str = "Game \"G\" requires 1 players.
Action main { let spare be \"♥\". }";

fn started(capabilities: Value) -> Client {
    let options = json!({"allow": ["unused-name"]});
    Client::initialized(json!({"capabilities": capabilities, "initializationOptions": options}))
}

fn next_codes(client: &mut Client) -> Value {
    let found = client.notice("textDocument/publishDiagnostics");
    found["diagnostics"].as_array().unwrap().iter().map(|it| it["code"].clone()).collect()
}

#[test]
fn what_the_settings_leave_out_is_as_in_the_options() {
    let mut client = started(json!({}));
    assert_eq!(client.open(GAME), json!([]));
    for (settings, codes) in [
        (json!({"pip": {"strict": true}}), json!(["beyond-manual"])),
        (json!({"pip": {"allow": []}}), json!(["unused-name"])),
        (json!({"pip.strict": true, "pip.allow": "all"}), json!(["beyond-manual"])),
        (json!({"pip": []}), json!([])),
    ] {
        client.notify("workspace/didChangeConfiguration", json!({"settings": settings}));
        assert_eq!(next_codes(&mut client), codes, "{settings}");
    }
}

#[test]
fn a_section_that_is_removed_leaves_the_options() {
    let mut client = started(json!({"workspace": {"configuration": true}}));
    client.open(GAME);
    for (section, codes) in
        [(json!({"strict": true}), json!(["beyond-manual"])), (Value::Null, json!([]))]
    {
        let request = client.next(|message| message["method"] == "workspace/configuration");
        client.send(json!({"id": request["id"], "result": [section]}));
        assert_eq!(next_codes(&mut client), codes);
        client.notify("workspace/didChangeConfiguration", json!({}));
    }
}
