//! Starting games in an editor that has no code lenses, and sends commands without arguments.

use serde_json::{Value, json};

use super::client::{Client, URI, range};
use crate::support::{BINARY, DOORS, Folder};

const OTHER: &str = "file:///other.pip";

fn bare(client: &mut Client, command: &str) -> Value {
    client.request("workspace/executeCommand", json!({"command": command}))
}

#[test]
fn a_command_without_arguments_is_for_the_document_last_touched() {
    let mut client = Client::start(json!({"experimental": {"pipGame": true}}));
    assert_eq!(bare(&mut client, "pip.playtest")["error"]["message"], "Open a Pip game first.");
    assert_eq!(bare(&mut client, "pip.stopGame")["error"], Value::Null);
    client.open(DOORS);
    client.open_as(OTHER, DOORS);
    let playtested =
        |client: &mut Client| bare(client, "pip.playtest")["result"][0]["file"].clone();
    assert_eq!(playtested(&mut client), OTHER);
    client.ask_at("textDocument/hover", 1, 8);
    client.call("textDocument/semanticTokens/full", json!({"textDocument": {"uri": OTHER}}));
    assert_eq!(playtested(&mut client), URI);
    client.notify("textDocument/didClose", json!({"textDocument": {"uri": URI}}));
    assert_eq!(playtested(&mut client), OTHER);
    assert_eq!(client.command("pip.playtest", json!({"games": 3}))["result"][0]["games"], 3);
}

#[test]
fn a_game_without_arguments_is_against_bots_and_can_be_stopped() {
    let mut client = Client::start(json!({"experimental": {"pipGame": true}}));
    client.open(DOORS);
    let start = |client: &mut Client| {
        let game = bare(client, "pip.runGame")["result"]["game"].clone();
        client.next(|it| it["params"]["event"] == "prompt" && it["params"]["game"] == game);
        game
    };
    let stopped = start(&mut client);
    assert_eq!(bare(&mut client, "pip.stopGame")["result"], Value::Null);
    client.notify("pip/answer", json!({"game": stopped, "option": 3}));
    let game = start(&mut client);
    client.notify("pip/answer", json!({"game": game, "option": 2}));
    let end = client.next(|it| it["params"]["event"] == "end")["params"].clone();
    assert_eq!((&end["game"], &end["winners"]), (&game, &json!([2])));
}

#[test]
fn the_heading_offers_playing_and_playtesting_as_actions() {
    let mut client = Client::start(json!({}));
    client.open(DOORS);
    let mut actions = |line, context| {
        let params = json!({"textDocument": {"uri": URI}, "range": range(line, 3, line, 3), "context": context});
        client.call("textDocument/codeAction", params)
    };
    let offered = actions(0, json!({"diagnostics": []}));
    let titles: Vec<_> = offered.as_array().unwrap().iter().map(|it| &it["title"]).collect();
    assert_eq!(titles, ["Play against bots", "Watch bots play", "Playtest"]);
    assert_eq!(actions(1, json!({"diagnostics": []})), json!([]));
    assert_eq!(actions(0, json!({"diagnostics": [], "only": ["source"]})), json!([]));
    assert_eq!(client.call("workspace/executeCommand", offered[2].clone())[0]["games"], 10_000);
}

#[cfg(unix)]
#[test]
fn an_editor_that_cannot_ask_is_told_the_command_that_plays_the_game() {
    let folder = Folder::with(&[("it's a game.pip", DOORS)]);
    let uri = format!("file://{}", folder.path("it's%20a%20game.pip").display());
    let advice = |text: &str| {
        let mut client = Client::start(json!({}));
        client.open_as(&uri, text);
        bare(&mut client, "pip.runGame");
        let asked = client.next(|it| it["method"] == "window/showMessageRequest");
        client.send(
            json!({"id": asked["id"], "error": {"code": -32601, "message": "Method not found"}}),
        );
        client.next(|it| it["params"]["type"] == 1)["params"]["message"]
            .as_str()
            .unwrap()
            .to_owned()
    };
    assert!(advice(&DOORS.replace("Pass", "Wait")).starts_with("Save, then play in a terminal: `"));
    let advice = advice(DOORS);
    assert!(advice.starts_with("Play in a terminal: `pip-lsp run "), "{advice}");
    let command = advice.split('`').nth(1).unwrap().replacen("pip-lsp", "\"$0\"", 1);
    let mut shell = std::process::Command::new("sh");
    let played =
        crate::support::outcome_of(shell.args(["-c", &command, BINARY]), "/".as_ref(), "2\n3\n");
    assert!(played.status == 0 && played.stdout.contains("P2 wins"), "{played:?}");
}
