//! The order of requests, the client's conventions, bad input, and the adapter's end.

use serde_json::{Value, json};

use super::client::{Client, TRICK, solo, text};

#[test]
fn the_game_starts_after_launch_and_configuration_in_any_order() {
    for order in [
        ["launch", "setBreakpoints", "configurationDone"],
        ["setBreakpoints", "launch", "configurationDone"],
        ["setBreakpoints", "configurationDone", "launch"],
    ] {
        let mut client = Client::uninitialized(TRICK);
        assert_eq!(
            client.call("initialize", json!({"adapterID": "pip"}))["supportsStepBack"],
            true
        );
        assert_eq!(
            client.peer.next(|_| true),
            json!({"type": "event", "event": "initialized", "body": {}, "seq": 2})
        );
        for command in order {
            assert_eq!(client.peer.unclaimed(), [] as [Value; 0], "the game has started too soon");
            match command {
                "launch" => client.call(command, json!({"program": client.path})),
                "setBreakpoints" => client.break_at("deal all", json!({})),
                _ => client.call(command, json!({})),
            };
        }
        let stop = client.event("stopped");
        assert_eq!((&stop["reason"], &stop["threadId"]), (&json!("breakpoint"), &json!(1)));
        assert_eq!(
            client.call("threads", Value::Null)["threads"],
            json!([{"id": 1, "name": "Trick"}])
        );
    }
}

#[test]
fn lines_columns_and_paths_are_written_as_the_client_asks() {
    let mut client =
        Client::uninitialized(&solo("Action main {\r\nmessage \"🂡\". message \"b\". }"));
    let conventions =
        json!({"linesStartAt1": false, "columnsStartAt1": false, "pathFormat": "uri"});
    client.call("initialize", conventions);
    client.path = format!("file://{}", client.path.replace(' ', "%20"));
    let placed = client.set_breakpoints(json!([{"line": 2, "column": 14}])).remove(0);
    assert_eq!((&placed["line"], &placed["column"]), (&json!(2), &json!(14)));
    client.launch(json!({}));
    client.event("stopped");
    let frame = client.frames().remove(0);
    assert_eq!((&frame["line"], &frame["column"]), (&json!(2), &json!(14)));
    assert_eq!(frame["source"], json!({"name": "a game.pip", "path": client.path}));
}

#[test]
fn breakpoints_of_another_file_leave_the_game_alone() {
    let mut client = Client::new(TRICK);
    let other = client.folder.path("other.pip");
    std::fs::write(&other, TRICK).unwrap();
    client.break_at("winner", json!({}));
    client.call("setBreakpoints", json!({"source": {"path": other}, "lines": [18]}));
    client.launch(json!({"bots": "all"}));
    assert!(text(&client.event("breakpoint")["breakpoint"]["message"]).contains("not the game"));
    client.event("stopped");
    assert_eq!(client.here(), "winner players->last.");
}

#[test]
fn relative_paths_start_at_the_launchs_folder() {
    for (scheme, is_set_first) in [("", true), ("", false), ("file://", true)] {
        let mut client = Client::new(TRICK);
        let cwd = format!("{scheme}{}", client.folder.path("").display());
        let whole = std::mem::replace(&mut client.path, "./a game.pip".into());
        if is_set_first {
            client.break_at("winner", json!({}));
        }
        client.call("launch", json!({"program": "a game.pip", "cwd": cwd, "bots": "all"}));
        if !is_set_first {
            assert_eq!(client.break_at("winner", json!({}))["verified"], true);
        }
        client.call("configurationDone", json!({}));
        assert_eq!(client.event("stopped")["reason"], "breakpoint");
        assert_eq!(client.frames()[0]["source"]["path"], whole);
    }
    let mut client = Client::new(TRICK);
    client.launch(json!({"cwd": "/nowhere", "stopOnEntry": true}));
    assert_eq!(client.event("stopped")["reason"], "entry");
}

#[test]
fn a_launch_that_cannot_be_met_names_the_cause() {
    let mut client = Client::new(TRICK);
    let (game, broken) = (client.path.clone(), client.folder.path("broken.pip"));
    std::fs::write(&broken, solo("Action main { x = 1. }")).unwrap();
    for (arguments, cause) in [
        (json!({}), "`program`"),
        (json!({"program": ""}), "`program`"),
        (json!({"program": 7}), "program: invalid type"),
        (json!({"program": "lost.pip"}), "lost.pip: there is no such file"),
        (json!({"program": "lost.pip", "cwd": "/nowhere"}), "nowhere"),
        (json!({"program": game, "cwd": 7}), "cwd: invalid type"),
        (json!({"program": "-"}), "no such file"),
        (json!({"program": client.folder.path("")}), "folder"),
        (json!({"program": broken}), "line 2 has an error (unknown-name)"),
        (json!({"program": game, "players": 3}), "for 2 players"),
        (json!({"program": game, "seed": -1}), "seed: invalid value"),
        (json!({"program": game, "bots": "some"}), "`bots`"),
    ] {
        let refusal = client.refusal("launch", arguments);
        assert!(refusal.contains(cause), "{refusal}");
    }
    client.launch(json!({"bots": [1, 2], "names": ["\u{1b}[2J", "Bo"], "seed": 9}));
    assert!(client.finish().starts_with("Trick: �[2J (bot) and Bo (bot). Seed 9.\n"));
}

#[test]
fn malformed_messages_get_errors_and_the_adapter_serves_on() {
    let mut client = Client::new(TRICK);
    for body in [&b"{oops"[..], b"[1]", b"\xff", br#"{"seq": 77, "type": "request"}"#] {
        client.peer.send_body(body);
        let response = client.peer.next(|_| true);
        assert_eq!((&response["type"], &response["success"]), (&json!("response"), &json!(false)));
    }
    client.peer.write(b"Content-Type: none\r\n\r\n");
    assert!(text(&client.peer.next(|_| true)["message"]).contains("Content-Length"));
    for (command, arguments, cause) in [
        ("dance", json!({}), "no request `dance`"),
        ("next", json!({"threadId": 1}), "no game has started"),
        ("next", json!({"threadId": 2}), "threadId"),
        ("evaluate", json!([1]), "must be an object"),
        ("setBreakpoints", json!({"source": {"path": "x"}, "breakpoints": [{}]}), "`line`"),
    ] {
        let refusal = client.refusal(command, arguments);
        assert!(refusal.contains(cause), "{refusal}");
    }
    client.launch(json!({"bots": "all"}));
    client.finish();
    assert_eq!(client.refusal("stepBack", json!({"threadId": 1})), "the game is over");
}

#[test]
fn the_adapter_ends_with_its_client_even_in_an_endless_loop() {
    // The second game fills the pipe, as nothing is read after its launch.
    for (body, disconnects) in [("", true), ("", false), ("message \"more\".", false)] {
        let mut client = Client::new(&solo(&format!("Action main {{ forever {{ {body} }} }}")));
        client.launch(json!({"maxSteps": 1_u64 << 50}));
        if disconnects {
            client.call("terminate", json!({}));
            client.event("terminated");
            client.call("disconnect", json!({}));
        } else {
            client.peer.close_input();
        }
        assert_eq!(client.peer.exit_status(), 0);
    }
}
