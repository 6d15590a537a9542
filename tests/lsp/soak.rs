//! A long day of edits, queries and games of every skill.
//! `PIP_SOAK=20000` makes it that long, and watches memory.

use fastrand::Rng;
use serde_json::{Value, json};

use super::client::{Client, URI, range};
use crate::support::repository;

const TWIN: &str = "untitled:twin";

/// One of every request about a place in `URI`.
pub(crate) fn queries(line: u32, column: u32) -> Vec<(String, Value)> {
    let (position, near) =
        (json!({"line": line, "character": column}), range(line, 0, line + 1, 0));
    let options = json!({"tabSize": 2, "insertSpaces": true});
    let at = json!({"position": position});
    let queries = [
        ("hover", at.clone()),
        ("completion", at.clone()),
        ("signatureHelp", at.clone()),
        ("definition", at.clone()),
        ("documentHighlight", at.clone()),
        ("prepareRename", at.clone()),
        ("prepareCallHierarchy", at),
        ("references", json!({"position": position, "context": {"includeDeclaration": true}})),
        ("rename", json!({"position": position, "newName": "renamed"})),
        ("selectionRange", json!({"positions": [position]})),
        ("onTypeFormatting", json!({"position": position, "ch": ".", "options": options})),
        ("codeAction", json!({"range": near, "context": {"diagnostics": []}})),
        ("inlayHint", json!({"range": near})),
        ("rangeFormatting", json!({"range": near, "options": options})),
        ("codeLens", json!({})),
    ];
    queries.into_iter().chain(about_whole_file()).map(|query| addressed(query, URI)).collect()
}

fn about_whole_file() -> [(&'static str, Value); 4] {
    [
        ("formatting", json!({"options": {"tabSize": 2, "insertSpaces": true}})),
        ("semanticTokens/full", json!({})),
        ("foldingRange", json!({})),
        ("documentSymbol", json!({})),
    ]
}

fn addressed((feature, mut params): (&str, Value), uri: &str) -> (String, Value) {
    params["textDocument"] = json!({"uri": uri});
    (format!("textDocument/{feature}"), params)
}

struct Day {
    client: Client,
    random: Rng,
    text: String,
    version: u32,
    /// The edits that lead back to a game that can be played.
    undo: Vec<(usize, usize, String)>,
    games: Vec<Value>,
    games_started: u32,
}

impl Day {
    fn position(&self, offset: usize) -> (u32, u32) {
        let line = self.text[..offset].rsplit('\n').next().unwrap();
        (self.text[..offset].matches('\n').count() as u32, line.encode_utf16().count() as u32)
    }

    fn anywhere(&mut self) -> usize {
        self.text.floor_char_boundary(self.random.usize(..=self.text.len()))
    }

    fn replace(&mut self, start: usize, end: usize, with: &str) {
        let (from, to) = (self.position(start), self.position(end));
        self.version += 1;
        self.client.edit(self.version, range(from.0, from.1, to.0, to.1), with);
        self.text.replace_range(start..end, with);
    }

    fn edit(&mut self) {
        if self.undo.len() > self.random.usize(..3) {
            let (start, end, original) = self.undo.pop().unwrap();
            return self.replace(start, end, &original);
        }
        let start = self.anywhere();
        let end = self.text.floor_char_boundary(start + self.random.usize(..20) / 4);
        let typed =
            self.random.choice(["", " ", "\n", "x", "é🂡", "\"", "{", "}", ".", "#"]).unwrap();
        self.undo.push((start, start + typed.len(), self.text[start..end].to_owned()));
        self.replace(start, end, typed);
    }

    fn query(&mut self) {
        let offset = self.anywhere();
        let (line, column) = self.position(offset);
        let (method, params) = self.random.choice(queries(line, column)).unwrap();
        let error = &self.client.request(&method, params)["error"];
        let is_refusal = method.ends_with("ename") && error["code"] != -32603;
        assert!(error.is_null() || is_refusal, "{method} at {offset}: {error}\n{}", self.text);
    }

    fn start_or_stop_a_game(&mut self) {
        if self.games.len() > self.random.usize(..4) {
            let game = self.games.swap_remove(0);
            assert_eq!(self.client.command("pip.stopGame", game)["error"], Value::Null);
            return;
        }
        let bots = self.random.choice([json!("all"), json!([2])]).unwrap();
        let skill = self.random.choice(["random", "easy", "normal", "hard"]).unwrap();
        let table = json!({"uri": URI, "seed": 1, "bots": bots, "skill": skill});
        let answer = self.client.command("pip.runGame", table);
        assert!(answer["result"].is_object() || !self.undo.is_empty(), "{answer}");
        self.games_started += u32::from(answer["result"].is_object());
        self.games.extend(answer.get("result").cloned());
    }

    /// The protocol cannot ask for the text, so all that depends on it is compared with a new copy's.
    fn compare_texts(&mut self) {
        self.replace(0, 0, "");
        self.client.open_quietly(TWIN, &self.text);
        let [edited, fresh] = [(URI, self.version), (TWIN, 1)].map(|(uri, version)| {
            let is_latest =
                |it: &Value| it["params"]["uri"] == uri && it["params"]["version"] == version;
            let mut answers = vec![self.client.next(is_latest)["params"]["diagnostics"].clone()];
            for (method, params) in about_whole_file().map(|query| addressed(query, uri)) {
                let answer = self.client.call(&method, params);
                answers.push(answer.get("data").cloned().unwrap_or(answer));
            }
            json!(answers).to_string().replace(uri, "")
        });
        assert_eq!(edited, fresh, "{}", self.text);
        self.client.notify("textDocument/didClose", json!({"textDocument": {"uri": TWIN}}));
        self.client.unclaimed();
    }
}

#[test]
fn every_request_is_answered_and_the_text_stays_the_clients() {
    let asked = std::env::var("PIP_SOAK").ok().map(|count| count.parse::<u32>().unwrap());
    let actions = asked.unwrap_or(1000);
    let text = std::fs::read_to_string(repository().join("examples/hearts.pip")).unwrap();
    let mut client = Client::start(json!({"experimental": {"pipGame": true}}));
    client.open(&text);
    let (undo, games) = Default::default();
    let random = Rng::with_seed(8);
    let mut day = Day { client, random, text, version: 1, undo, games, games_started: 0 };
    let mut memory = Vec::new();
    for action in 1..=actions {
        match day.random.u8(..25) {
            0 => day.start_or_stop_a_game(),
            1..13 => day.edit(),
            _ => day.query(),
        }
        if action % 50 == 0 {
            day.compare_texts();
        }
        if asked.is_some() && action % (actions / 10) == 0 {
            memory.extend(day.client.memory_kib("VmRSS"));
        }
    }
    println!("{} games were started; resident KiB after each tenth: {memory:?}", day.games_started);
    assert!(day.games_started > 2);
    if let [_, early, .., last] = memory[..] {
        assert!(last < early + early / 4, "memory has grown: {memory:?}");
    }
}
