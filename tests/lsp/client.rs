//! A small client that keeps every message until a test asks for it.

use std::collections::VecDeque;
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, sync_channel};
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::support::BINARY;

pub(super) const URI: &str = "file:///games/test.pip";

/// Only a hang takes this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub(super) struct Client {
    server: Child,
    input: Option<ChildStdin>,
    output: Receiver<Value>,
    unclaimed: VecDeque<Value>,
    last_id: u64,
    pub(super) capabilities: Value,
}

impl Client {
    pub(super) fn uninitialized() -> Self {
        let mut command = Command::new(BINARY);
        command
            .args(["--stdio", "--clientProcessId=1"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped());
        let mut server = command.spawn().unwrap();
        let mut stdout = BufReader::new(server.stdout.take().unwrap());
        // Without a buffer, a test that does not look is a client that does not read.
        let (sender, output) = sync_channel(0);
        std::thread::spawn(
            move || while read(&mut stdout).is_some_and(|it| sender.send(it).is_ok()) {},
        );
        let input = server.stdin.take();
        Self {
            server,
            input,
            output,
            unclaimed: VecDeque::new(),
            last_id: 0,
            capabilities: Value::Null,
        }
    }

    pub(super) fn start(capabilities: Value) -> Self {
        let mut client = Self::uninitialized();
        let result = client.call("initialize", json!({"capabilities": capabilities}));
        client.capabilities = result["capabilities"].clone();
        client.notify("initialized", json!({}));
        client
    }

    pub(super) fn write(&mut self, bytes: &[u8]) {
        self.input.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub(super) fn send_body(&mut self, body: &[u8]) {
        self.write(&[format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat());
    }

    pub(super) fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        self.send_body(message.to_string().as_bytes());
    }

    pub(super) fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"method": method, "params": params}));
    }

    /// The whole response.
    pub(super) fn request(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let id = self.last_id;
        self.send(json!({"id": id, "method": method, "params": params}));
        self.next(|message| message["id"] == id && message["method"].is_null())
    }

    /// The result of a request that must succeed.
    pub(super) fn call(&mut self, method: &str, params: Value) -> Value {
        let response = self.request(method, params);
        assert_eq!(response["error"], Value::Null, "{method}");
        response["result"].clone()
    }

    pub(super) fn command(&mut self, command: &str, argument: Value) -> Value {
        self.request(
            "workspace/executeCommand",
            json!({"command": command, "arguments": [argument]}),
        )
    }

    /// The earliest message that is `wanted` and has not been asked for yet.
    pub(super) fn next(&mut self, wanted: impl Fn(&Value) -> bool) -> Value {
        if let Some(place) = self.unclaimed.iter().position(&wanted) {
            return self.unclaimed.remove(place).unwrap();
        }
        loop {
            let message = self.output.recv_timeout(PATIENCE).expect("the server fell silent");
            if wanted(&message) {
                return message;
            }
            self.unclaimed.push_back(message);
        }
    }

    /// The parameters of the next message with this method.
    pub(super) fn notice(&mut self, method: &str) -> Value {
        self.next(|message| message["method"] == method)["params"].clone()
    }

    pub(super) fn unclaimed(&mut self) -> Vec<Value> {
        self.unclaimed.drain(..).collect()
    }

    /// Opens `URI`, and returns its diagnostics.
    pub(super) fn open(&mut self, text: &str) -> Value {
        self.open_as(URI, text)["diagnostics"].clone()
    }

    pub(super) fn open_as(&mut self, uri: &str, text: &str) -> Value {
        self.open_quietly(uri, text);
        self.notice("textDocument/publishDiagnostics")
    }

    pub(super) fn open_quietly(&mut self, uri: &str, text: &str) {
        let document = json!({"uri": uri, "languageId": "pip", "version": 1, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": document}));
    }

    pub(super) fn edit(&mut self, version: u32, range: Value, text: &str) {
        let changes = json!([{"range": range, "text": text}]);
        let params =
            json!({"textDocument": {"uri": URI, "version": version}, "contentChanges": changes});
        self.notify("textDocument/didChange", params);
    }

    /// A request about a place in `URI`.
    pub(super) fn ask_at(&mut self, method: &str, line: u32, character: u32) -> Value {
        let position = json!({"line": line, "character": character});
        self.call(method, json!({"textDocument": {"uri": URI}, "position": position}))
    }

    pub(super) fn hover(&mut self, line: u32, character: u32) -> String {
        let hover = self.ask_at("textDocument/hover", line, character);
        hover["contents"]["value"].as_str().unwrap_or_default().to_owned()
    }

    pub(super) fn close_input(&mut self) {
        self.input = None;
    }

    pub(super) fn exit_status(&mut self) -> i32 {
        let start = Instant::now();
        loop {
            if let Some(status) = self.server.try_wait().unwrap() {
                return status.code().unwrap();
            }
            assert!(start.elapsed() < PATIENCE, "the server is still running");
            std::thread::sleep(Duration::from_millis(5));
        }
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        _ = self.server.kill();
        _ = self.server.wait();
    }
}

pub(super) fn range(line: u32, start: u32, end_line: u32, end: u32) -> Value {
    json!({"start": {"line": line, "character": start}, "end": {"line": end_line, "character": end}})
}

fn read(stdout: &mut impl BufRead) -> Option<Value> {
    let mut header = String::new();
    stdout.read_line(&mut header).ok()?;
    stdout.read_line(&mut String::new()).ok()?;
    let length = header.strip_prefix("Content-Length: ")?.trim().parse().unwrap();
    serde_json::from_reader(stdout.take(length)).ok()
}
