//! Keeping the text, and reporting on it.

use serde_json::{Value, json};

use super::client::{Client, URI, range};

const PUBLISH: &str = "textDocument/publishDiagnostics";
const WIDE: &str = "Game \"G\" requires 1 players.\nAction main { message \"é🂡\". nope(). }";

#[test]
fn columns_are_in_the_encoding_that_was_agreed() {
    for (offered, agreed, start) in [
        (json!(null), "utf-16", 29),
        (json!(["utf-8", "utf-16"]), "utf-8", 32),
        (json!(["ebcdic", "utf-32"]), "utf-32", 28),
    ] {
        let mut client = Client::start(json!({"general": {"positionEncodings": offered}}));
        assert_eq!(client.capabilities["positionEncoding"], agreed);
        assert_eq!(client.open(WIDE)[0]["range"], range(1, start, 1, start + 4));
        client.edit(2, range(1, start, 1, start + 7), "");
        assert_eq!(client.notice(PUBLISH)["diagnostics"], json!([]));
    }
}

#[test]
fn positions_inside_a_character_or_past_the_end_are_clamped() {
    let mut client = Client::start(json!({}));
    client.open(WIDE);
    assert_eq!(client.hover(1, 25), "\"é🂡\": String");
    client.edit(2, range(1, 29, 99, 99), "}");
    assert_eq!(client.notice(PUBLISH)["diagnostics"], json!([]));
    assert_eq!(client.hover(99, 99), "");

    let mut client = Client::start(json!({"general": {"positionEncodings": ["utf-8"]}}));
    client.open(WIDE);
    client.edit(2, range(1, 24, 1, 27), "e");
    assert_eq!(client.hover(1, 26), "\"e🂡\": String");
}

#[test]
fn any_line_end_and_a_byte_order_mark_give_the_same_ranges() {
    let mut client = Client::start(json!({}));
    for (start, line_end) in [("", "\r\n"), ("", "\r"), ("\u{feff}", "\n")] {
        let lines =
            ["Game \"G\" requires 1 players.", "# Play.", "Action main {", "  nope().", "}"];
        let found = client.open(&(start.to_owned() + &lines.join(line_end)));
        assert_eq!(found.as_array().unwrap().len(), 1);
        assert_eq!(found[0]["range"], range(3, 2, 3, 6));
        assert!(client.hover(2, 8).starts_with("Action main\n\nPlay.\n"));
    }
}

#[test]
fn a_byte_order_mark_is_a_character_of_the_first_line() {
    let found = Client::start(json!({})).open("\u{feff}Game \"G\" requires 1 players.");
    assert_eq!((&found[0]["range"], &found[1]), (&range(0, 1, 0, 5), &Value::Null));
}

#[test]
fn formatting_keeps_line_ends_and_comments_and_stays_inside_the_text() {
    let mut client = Client::start(json!({}));
    for line_end in ["\n", "\r\n", "\r"] {
        client.open(&["Action main {rotate # Why.", "d.}", "# The end."].join(line_end));
        let params =
            json!({"textDocument": {"uri": URI}, "options": {"tabSize": 2, "insertSpaces": true}});
        let edit = |line, column, text: &str| json!({"range": range(line, column, line, column), "newText": text.replace('\n', line_end)});
        let expected =
            [edit(0, 13, "\n  "), edit(1, 0, "      "), edit(1, 2, "\n"), edit(2, 10, "\n")];
        assert_eq!(client.call("textDocument/formatting", params), json!(expected));
    }
}

#[test]
fn a_burst_of_edits_applies_in_order_and_versions_never_go_back() {
    let mut client = Client::start(json!({}));
    client.open("");
    let text = "Game \"G\" requires 1 players. Action main { }";
    for (column, character) in (0..).zip(text.chars()) {
        client.edit(column + 2, range(0, column, 0, column), &character.to_string());
    }
    let mut published = json!({"version": 1});
    while published["version"] != text.len() + 1 {
        let next = client.notice(PUBLISH);
        assert!(next["version"].as_u64() > published["version"].as_u64());
        published = next;
    }
    assert_eq!(published["diagnostics"], json!([]));
}

#[test]
fn closing_clears_the_diagnostics_and_opening_sends_them_again() {
    let mut client = Client::start(json!({}));
    let found = client.open(WIDE);
    client.notify("textDocument/didClose", json!({"textDocument": {"uri": URI}}));
    assert_eq!(client.notice(PUBLISH)["diagnostics"], json!([]));
    assert_eq!(client.ask_at("textDocument/hover", 0, 0), Value::Null);
    assert_eq!(client.open(WIDE), found);
}

#[test]
fn a_diagnostic_points_at_the_related_place() {
    let takes = json!({"textDocument": {"publishDiagnostics": {"relatedInformation": true}}});
    let found = Client::start(takes)
        .open("Game \"G\" requires 1 players.\nNumber n.\nNumber n.\nAction main { }");
    assert_eq!(found[0]["code"], "duplicate-name");
    assert_eq!(
        found[0]["relatedInformation"][0]["location"],
        json!({"uri": URI, "range": range(1, 7, 1, 8)})
    );
}

#[test]
fn hovers_are_markdown_only_on_request_and_comments_stay_text() {
    let text =
        "Game \"G\" requires 1 players.\n# See [this](command:x).\nNumber n.\nAction main { }";
    let mut plain = Client::start(json!({}));
    plain.open(text);
    assert_eq!(plain.hover(2, 7), "Number n\n\nSee [this](command:x).");

    let mut rich =
        Client::start(json!({"textDocument": {"hover": {"contentFormat": ["markdown"]}}}));
    rich.open(text);
    assert_eq!(rich.hover(2, 7), "```pip\nNumber n\n```\n\nSee \\[this\\](command:x).");
}
