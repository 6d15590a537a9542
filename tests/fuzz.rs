//! One fuzz target for each part that reads what a stranger wrote.
//!
//! As a test, each tries a few seeded inputs. `PIP_FUZZ_SECONDS=600 cargo test fuzz:: -- --nocapture`
//! runs each for that long, from a new seed that it prints and that `PIP_FUZZ_SEED` gives again.

mod bots;
mod campaign;
mod mutation;
mod records;

use std::sync::Arc;

use pip_analysis::{Analysis, Edit, TextRange, TextSize};
use pip_interpreter::{Bytecode, Event, Game, Setup};
use pip_play::{Bots, TableRequest};
use pip_syntax::ast::AstNode;
use serde_json::{Value, json};

use crate::generated::{declarations, own_games};
use crate::properties::{editing, survives};
use crate::support::{Folder, pip_files};
use campaign::{Campaign, Trait};

/// The cases, the examples, and generated programs of both dialects.
fn games() -> Vec<Vec<u8>> {
    let files = ["tests/cases", "examples"].into_iter().flat_map(pip_files);
    let generated = (0..100).map(|seed| declarations::program(seed, seed % 2 == 1));
    let generated = generated.chain((0..30).map(own_games::program)).map(String::into_bytes);
    files.map(|file| std::fs::read(file).unwrap()).chain(generated).collect()
}

fn playable_games() -> Vec<Vec<u8>> {
    let is_valid = |text: &[u8]| editing::analyse(&String::from_utf8_lossy(text)).checked().is_ok();
    games().into_iter().filter(|text| is_valid(text)).collect()
}

fn on_games(name: &'static str, target: impl Fn(&str) -> Vec<Trait>) {
    let campaign = Campaign { name, seeds: games(), quick_runs: 300 };
    campaign.run(|input| target(&String::from_utf8_lossy(input)));
}

/// The wording of each problem, without the names that it quotes.
fn problems(analysis: &Analysis) -> Vec<Trait> {
    let wording = |message: &str| message.split('`').step_by(2).collect::<String>();
    analysis.diagnostics().iter().map(|found| wording(&found.summary())).collect()
}

/// Some places in `text`, which depend on nothing else, so that a finding can be run again.
fn places(text: &str) -> impl Iterator<Item = usize> {
    let mut random = fastrand::Rng::with_seed(text.len() as u64);
    std::iter::repeat_with(move || text.floor_char_boundary(random.usize(..=text.len())))
}

#[test]
fn parser() {
    on_games("parser", |text| {
        let parse = pip_syntax::parse(text);
        assert_eq!(parse.file().syntax().to_string(), text);
        for start in places(text).take(3) {
            let end = text.ceil_char_boundary(start + 1 + start % 7);
            let shorter = [&text[..start], &text[end..]].concat();
            let other = parse.after_edit(text, &shorter);
            assert!(other == pip_syntax::parse(&shorter), "deleting {start}..{end}");
            assert!(other.after_edit(&shorter, text) == parse, "inserting {start}..{end}");
        }
        let mut shapes = Vec::new();
        parse.file().syntax().walk(parse.file().range(), &mut |token, parent| {
            shapes.push((parent.kind() as u8, token.kind() as u8));
        });
        shapes.sort_unstable();
        shapes.dedup();
        shapes.iter().map(|shape| format!("{shape:?}")).collect()
    });
}

#[test]
fn analysis() {
    on_games("analysis", |text| problems(&survives(text, text.len().is_multiple_of(4))));
}

#[test]
fn formatter() {
    on_games("formatter", |text| {
        let analysis = editing::analyse(text);
        editing::formatting_is_stable_and_keeps_the_tokens(&analysis);
        let formatted = editing::analyse(&Edit::apply(text, &analysis.format()));
        assert_eq!(formatted.checked().is_ok(), analysis.checked().is_ok());
        problems(&analysis)
    });
}

#[test]
fn editor_queries() {
    on_games("editor_queries", |text| {
        let analysis = editing::analyse(text);
        let near_problems = analysis.diagnostics().iter().take(3).map(|it| it.range.end().into());
        for cursor in places(text).take(6).chain(near_problems) {
            editing::every_query_answers(&analysis, cursor);
            _ = analysis.rename(TextSize::from(cursor as u32), "c");
        }
        let whole = TextRange::up_to(TextSize::of(text));
        _ = (analysis.outline(), analysis.folds(), analysis.highlights(whole));
        _ = (analysis.inlay_hints(whole), analysis.format_range(whole));
        editing::each_fix_removes_its_diagnostic(&analysis);
        problems(&analysis)
    });
}

#[test]
fn machine() {
    Campaign { name: "machine", seeds: playable_games(), quick_runs: 600 }.run(|input| {
        let analysis = editing::analyse(&String::from_utf8_lossy(input));
        let Ok(code) = Bytecode::compile(&analysis).map(Arc::new) else { return Vec::new() };
        let request = TableRequest { bots: Bots::All, ..TableRequest::default() };
        let table = *request.tables(code.heading()).unwrap().last().unwrap();
        let setup = Setup { max_steps: 3000, ..request.seat(table, 1) };
        let mut game = Game::new(code, setup);
        game.watch();
        loop {
            match crate::support::advance_with_bots(&mut game) {
                Event::Prompt(prompt) => _ = game.sight(Some(prompt.seat)),
                Event::Moved => _ = game.last_move(None),
                // Any new game that plays is worth changing further, but not every one is kept.
                Event::End { .. } => return vec![format!("end {}", input.len() / 4)],
                Event::Fault(fault) => return vec![format!("{} {}", fault.code, input.len() / 16)],
                _ => {}
            }
        }
    });
}

/// The input is one message on a line. A line that starts with `!` is sent raw, and others in a frame.
#[test]
fn message_framing() {
    let uri = json!({"uri": crate::lsp::URI});
    let text = "Game \"é\" requires 1 players.\nAction main { ask players->first { \"a\" { } } }";
    let change = json!({"range": crate::lsp::range(1, 3, 1, 5), "text": "🂡"});
    let calls = [
        ("initialize", json!({"rootUri": "", "capabilities": {"experimental": {"pipGame": true}}})),
        (
            "textDocument/didOpen",
            json!({"textDocument": {"uri": uri["uri"], "languageId": "pip", "version": 1, "text": text}}),
        ),
        (
            "workspace/executeCommand",
            json!({"command": "pip.runGame", "arguments": [{"uri": uri["uri"], "seed": 1, "players": 1}]}),
        ),
        ("pip/answer", json!({"game": 1, "option": 1})),
        (
            "textDocument/didChange",
            json!({"textDocument": {"uri": uri["uri"], "version": 2}, "contentChanges": [change]}),
        ),
    ];
    let calls = calls.map(|(method, params)| (method.to_owned(), params));
    let message = |(id, (method, params)): (usize, (String, Value))| {
        let mut message = json!({"jsonrpc": "2.0", "method": method, "params": params});
        if !method.contains("/did") && !method.starts_with("pip/") {
            message["id"] = id.into();
        }
        format!("{message}\n")
    };
    let lsp: String =
        calls.into_iter().chain(crate::lsp::queries(1, 16)).enumerate().map(message).collect();
    let raw = "!content-length: 8\r\n!Content-Type: a; charset=utf-8\r\n!\r\n!{\"id\":1}\n";
    let folder = Folder::with(&[]);
    folder.run(&["new", "g"]);
    let dap = [
        r#""initialize","arguments":{"adapterID":"pip","linesStartAt1":false}"#,
        r#""launch","arguments":{"program":"g.pip","seed":1,"bots":[2],"stopOnEntry":true}"#,
        r#""setBreakpoints","arguments":{"source":{"path":"g.pip"},"breakpoints":[{"line":16,"condition":"1 < 2","hitCondition":"2"}]}"#,
        r#""configurationDone""#,
        r#""stackTrace","arguments":{"threadId":1,"startFrame":0,"levels":9}"#,
        r#""scopes","arguments":{"frameId":1}"#,
        r#""variables","arguments":{"variablesReference":2,"start":0,"count":9}"#,
        r#""evaluate","arguments":{"expression":"stock->size","frameId":1,"context":"repl"}"#,
        r#""stepBack","arguments":{"threadId":1}"#,
    ];
    let dap =
        dap.map(|rest| format!("{{\"seq\":1,\"type\":\"request\",\"command\":{rest}}}\n")).concat();
    let seeds = [lsp.clone(), format!("{raw}{lsp}{raw}"), dap].map(String::into_bytes).into();
    Campaign { name: "message_framing", seeds, quick_runs: 40 }.run(|input| {
        let frame = |line: &[u8]| match line.strip_prefix(b"!") {
            Some(raw) => raw.to_vec(),
            None => [format!("Content-Length: {}\r\n\r\n", line.len()).as_bytes(), line].concat(),
        };
        let stream: Vec<u8> =
            input.split_inclusive(|&byte| byte == b'\n').flat_map(frame).collect();
        let is_dap = input.windows(5).any(|word| word == b"\"seq\"");
        let outcome = folder.run_with_input(&[if is_dap { "debug" } else { "--stdio" }], stream);
        assert!(outcome.status <= 1 && !outcome.stderr.contains("panicked"), "{}", outcome.stderr);
        let bodies = outcome.stdout.split("\r\n\r\n").skip(1);
        let errors = bodies.filter_map(|body| body.split_once("\"message\":\""));
        errors.map(|(_, said)| said.chars().take(24).collect()).collect()
    });
}
