//! A small client of the language server.

use std::ops::{Deref, DerefMut};

use serde_json::{Value, json};

use crate::peer::Peer;

pub(crate) const URI: &str = "file:///games/test.pip";

pub(crate) struct Client {
    peer: Peer,
    last_id: u64,
    pub(crate) capabilities: Value,
}

impl Client {
    pub(crate) fn uninitialized() -> Self {
        let peer = Peer::spawn(&["--stdio", "--clientProcessId=1"]);
        Self { peer, last_id: 0, capabilities: Value::Null }
    }

    pub(crate) fn start(capabilities: Value) -> Self {
        Self::initialized(json!({"capabilities": capabilities}))
    }

    pub(crate) fn initialized(params: Value) -> Self {
        let mut client = Self::uninitialized();
        let result = client.call("initialize", params);
        client.capabilities = result["capabilities"].clone();
        client.notify("initialized", json!({}));
        client
    }

    pub(crate) fn send(&mut self, mut message: Value) {
        message["jsonrpc"] = "2.0".into();
        self.send_body(message.to_string().as_bytes());
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.send(json!({"method": method, "params": params}));
    }

    /// The whole response.
    pub(crate) fn request(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let id = self.last_id;
        self.send(json!({"id": id, "method": method, "params": params}));
        self.next(|message| message["id"] == id && message["method"].is_null())
    }

    /// The result of a request that must succeed.
    pub(crate) fn call(&mut self, method: &str, params: Value) -> Value {
        let response = self.request(method, params);
        assert_eq!(response["error"], Value::Null, "{method}");
        response["result"].clone()
    }

    pub(crate) fn command(&mut self, command: &str, argument: Value) -> Value {
        self.request(
            "workspace/executeCommand",
            json!({"command": command, "arguments": [argument]}),
        )
    }

    /// The parameters of the next message with this method.
    pub(crate) fn notice(&mut self, method: &str) -> Value {
        self.next(|message| message["method"] == method)["params"].clone()
    }

    /// Opens `URI`, and returns its diagnostics.
    pub(crate) fn open(&mut self, text: &str) -> Value {
        self.open_as(URI, text)["diagnostics"].clone()
    }

    pub(crate) fn open_as(&mut self, uri: &str, text: &str) -> Value {
        self.open_quietly(uri, text);
        self.notice("textDocument/publishDiagnostics")
    }

    pub(crate) fn open_quietly(&mut self, uri: &str, text: &str) {
        let document = json!({"uri": uri, "languageId": "pip", "version": 1, "text": text});
        self.notify("textDocument/didOpen", json!({"textDocument": document}));
    }

    pub(crate) fn edit(&mut self, version: u32, range: Value, text: &str) {
        let changes = json!([{"range": range, "text": text}]);
        let params =
            json!({"textDocument": {"uri": URI, "version": version}, "contentChanges": changes});
        self.notify("textDocument/didChange", params);
    }

    /// A request about a place in `URI`.
    pub(crate) fn ask_at(&mut self, method: &str, line: u32, character: u32) -> Value {
        let position = json!({"line": line, "character": character});
        self.call(method, json!({"textDocument": {"uri": URI}, "position": position}))
    }

    pub(crate) fn hover(&mut self, line: u32, character: u32) -> String {
        let hover = self.ask_at("textDocument/hover", line, character);
        hover["contents"]["value"].as_str().unwrap_or_default().to_owned()
    }
}

impl Deref for Client {
    type Target = Peer;

    fn deref(&self) -> &Peer {
        &self.peer
    }
}

impl DerefMut for Client {
    fn deref_mut(&mut self) -> &mut Peer {
        &mut self.peer
    }
}

pub(crate) fn range(line: u32, start: u32, end_line: u32, end: u32) -> Value {
    json!({"start": {"line": line, "character": start}, "end": {"line": end_line, "character": end}})
}
