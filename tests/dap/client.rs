//! A small client of the debugger. Tests name a line by some text that stands on it.

use serde_json::{Value, json};

use crate::peer::Peer;
use crate::support::Folder;

pub(super) const TRICK: &str = include_str!("trick.pip");

/// A game for one player, with the extensions. `declarations` start on line 2.
pub(super) fn solo(declarations: &str) -> String {
    format!("Game \"G\" requires 1 players. Using extensions.\n{declarations}")
}

pub(super) struct Client {
    pub(super) peer: Peer,
    pub(super) folder: Folder,
    pub(super) path: String,
    text: String,
    last_seq: u64,
}

impl Client {
    pub(super) fn uninitialized(text: &str) -> Self {
        let folder = Folder::with(&[("a game.pip", text)]);
        let path = folder.path("a game.pip").to_str().unwrap().to_owned();
        Self { peer: Peer::spawn(&["debug"]), folder, path, text: text.into(), last_seq: 0 }
    }

    pub(super) fn new(text: &str) -> Self {
        let mut client = Self::uninitialized(text);
        client.call("initialize", json!({"adapterID": "pip"}));
        client.event("initialized");
        client
    }

    /// A game of bots that has stopped at the line with `needle`, and has no breakpoints.
    pub(super) fn stopped_at(text: &str, needle: &str) -> Self {
        let mut client = Self::new(text);
        client.break_at(needle, json!({}));
        client.launch(json!({"bots": "all"}));
        assert_eq!(client.event("stopped")["reason"], "breakpoint");
        client.set_breakpoints(json!([]));
        client
    }

    /// The whole response.
    pub(super) fn request(&mut self, command: &str, arguments: Value) -> Value {
        self.last_seq += 1;
        let seq = self.last_seq;
        let request =
            json!({"seq": seq, "type": "request", "command": command, "arguments": arguments});
        self.peer.send_body(request.to_string().as_bytes());
        let response = self.peer.next(|message| message["request_seq"] == seq);
        assert_eq!(
            (&response["type"], &response["command"]),
            (&json!("response"), &json!(command))
        );
        response
    }

    /// The body of a request that must succeed.
    pub(super) fn call(&mut self, command: &str, arguments: Value) -> Value {
        let response = self.request(command, arguments);
        assert_eq!(response["success"], true, "{response}");
        response["body"].clone()
    }

    /// The message of a request that must fail.
    pub(super) fn refusal(&mut self, command: &str, arguments: Value) -> String {
        let response = self.request(command, arguments);
        assert_eq!(response["success"], false, "{response}");
        text(&response["message"])
    }

    pub(super) fn event(&mut self, event: &str) -> Value {
        // A game that ends instead of stopping fails the test at once.
        let ends = |message: &Value| message["event"] == "terminated" && event == "stopped";
        let message = self.peer.next(|message| message["event"] == event || ends(message));
        assert_eq!(message["event"], event, "{:?}", self.peer.unclaimed());
        message["body"].clone()
    }

    /// With seed 1, unless `arguments` give another.
    pub(super) fn launch(&mut self, mut arguments: Value) {
        arguments["program"] = self.path.as_str().into();
        arguments["seed"] = arguments["seed"].as_u64().unwrap_or(1).into();
        self.call("launch", arguments);
        self.call("configurationDone", Value::Null);
    }

    pub(super) fn line(&self, needle: &str) -> usize {
        self.text.lines().position(|line| line.contains(needle)).expect(needle) + 1
    }

    pub(super) fn set_breakpoints(&mut self, breakpoints: Value) -> Vec<Value> {
        let arguments = json!({"source": {"path": self.path}, "breakpoints": breakpoints});
        list(&self.call("setBreakpoints", arguments)["breakpoints"])
    }

    /// Replaces all breakpoints by one.
    pub(super) fn break_at(&mut self, needle: &str, mut breakpoint: Value) -> Value {
        breakpoint["line"] = self.line(needle).into();
        self.set_breakpoints(json!([breakpoint])).remove(0)
    }

    /// The reason for the next stop.
    pub(super) fn go(&mut self, command: &str) -> String {
        self.call(command, json!({"threadId": 1}));
        text(&self.event("stopped")["reason"])
    }

    /// The lines that so many steps come to.
    pub(super) fn walk(&mut self, command: &str, steps: usize) -> Vec<String> {
        let step = |_| {
            self.go(command);
            self.here()
        };
        (0..steps).map(step).collect()
    }

    pub(super) fn frames(&mut self) -> Vec<Value> {
        list(&self.call("stackTrace", json!({"threadId": 1}))["stackFrames"])
    }

    /// The text of the line that the game is stopped at.
    pub(super) fn here(&mut self) -> String {
        let line = self.frames()[0]["line"].as_u64().unwrap() as usize;
        self.text.lines().nth(line - 1).unwrap().trim().into()
    }

    pub(super) fn watch(&mut self, expression: &str) -> String {
        text(&self.call("evaluate", watch(expression))["result"])
    }

    pub(super) fn answer(&mut self, option: usize) {
        self.call("evaluate", json!({"expression": option.to_string(), "context": "repl"}));
        self.event("continued");
    }

    pub(super) fn open(&mut self, variable: &Value) -> Vec<Value> {
        let arguments = json!({"variablesReference": variable["variablesReference"]});
        list(&self.call("variables", arguments)["variables"])
    }

    /// What is inside a scope of the innermost frame, or inside what the further names lead to.
    pub(super) fn variables(&mut self, path: &[&str]) -> Vec<Value> {
        let scopes = list(&self.call("scopes", json!({"frameId": 1}))["scopes"]);
        path.iter().fold(scopes, |siblings, name| {
            self.open(siblings.iter().find(|it| it["name"] == *name).expect(name))
        })
    }

    /// The same as `name = value`.
    pub(super) fn shown(&mut self, path: &[&str]) -> Vec<String> {
        let line = |it: &Value| format!("{} = {}", text(&it["name"]), text(&it["value"]));
        self.variables(path).iter().map(line).collect()
    }

    /// What has been printed since the last time. Other events that nobody has claimed are dropped.
    pub(super) fn output(&mut self) -> String {
        let outputs = self.peer.unclaimed().into_iter().filter(|it| it["event"] == "output");
        outputs.map(|it| text(&it["body"]["output"])).collect()
    }

    /// Lets the game end, which it must without another stop, and returns its output.
    pub(super) fn finish(&mut self) -> String {
        let last = self.peer.next(|it| it["event"] == "stopped" || it["event"] == "terminated");
        assert_eq!(last["event"], "terminated", "{last}");
        self.output()
    }
}

pub(super) fn watch(expression: &str) -> Value {
    json!({"expression": expression, "context": "watch", "frameId": 1})
}

pub(super) fn text(value: &Value) -> String {
    value.as_str().unwrap_or_else(|| panic!("{value} is no text")).into()
}

pub(super) fn list(value: &Value) -> Vec<Value> {
    value.as_array().unwrap().clone()
}
