//! The breakpoints that the client has asked for, before the launch or after it.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use pip_interpreter::debug::{Breakpoint, BreakpointRequest, DebugBuild};
use serde::Deserialize;
use serde_json::{Value, json};

use super::client::{self, Conventions, Outcome, parse};
use super::launch::{self, Launch};
use crate::escaping;

#[derive(Deserialize)]
struct Arguments {
    source: SourceArgument,
    breakpoints: Option<Vec<Wish>>,
    /// The protocol's older form.
    lines: Option<Vec<i64>>,
}

#[derive(Deserialize)]
struct SourceArgument {
    path: String,
}

#[derive(Deserialize, Default, PartialEq)]
#[serde(rename_all = "camelCase")]
struct Wish {
    line: i64,
    column: Option<u32>,
    condition: Option<String>,
    hit_condition: Option<String>,
    log_message: Option<String>,
}

struct Entry {
    id: u64,
    wish: Wish,
    /// What the client was last told of it.
    told: Value,
}

#[derive(Default)]
pub(super) struct Breakpoints {
    by_file: HashMap<PathBuf, Vec<Entry>>,
    last_id: u64,
}

impl Breakpoints {
    /// `setBreakpoints`
    pub(super) fn set(
        &mut self,
        arguments: &Value,
        launch: Option<&mut Launch>,
        conventions: Conventions,
    ) -> Outcome {
        let Arguments { source, breakpoints, lines } = parse(arguments)?;
        let plain = || lines.into_iter().flatten().map(|line| Wish { line, ..Wish::default() });
        let wishes = breakpoints.unwrap_or_else(|| plain().collect());
        let file = match (client::file(&source.path), &launch) {
            (file, Some(launch)) => identity(&launch.folder.join(file)),
            // The launch will say where it starts.
            (file, None) if file.is_relative() => file,
            (file, None) => identity(&file),
        };
        let mut before = self.by_file.remove(&file).unwrap_or_default();
        // A client sends them all again at each change. Those that stay go on counting their hits.
        let entry = |wish| match before.iter().position(|entry| entry.wish == wish) {
            Some(place) => before.swap_remove(place),
            None => {
                self.last_id += 1;
                Entry { id: self.last_id, wish, told: Value::Null }
            }
        };
        let mut entries: Vec<Entry> = wishes.into_iter().map(entry).collect();
        match launch {
            Some(launch) => arm(&file, &mut entries, launch, conventions),
            None => _ = place(&mut entries, launch::load(&identity(&file)).as_ref(), conventions),
        }
        let body = json!({"breakpoints": entries.iter().map(|it| &it.told).collect::<Vec<_>>()});
        self.by_file.insert(file, entries);
        Ok(body)
    }

    /// Hands over those that were set before the launch, and returns the ones that it has changed.
    pub(super) fn launch(&mut self, launch: &mut Launch, conventions: Conventions) -> Vec<Value> {
        let resolved = |(file, entries)| (identity(&launch.folder.join(file)), entries);
        self.by_file = self.by_file.drain().map(resolved).collect();
        let mut changed = Vec::new();
        for (file, entries) in &mut self.by_file {
            let before: Vec<Value> = entries.iter().map(|entry| entry.told.clone()).collect();
            arm(file, entries, launch, conventions);
            let differing = entries.iter().zip(before).filter(|(entry, told)| entry.told != *told);
            changed.extend(differing.map(|(entry, _)| entry.told.clone()));
        }
        changed
    }
}

/// The same for all the ways to name a file.
fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| launch::absolute(path))
}

fn arm(file: &Path, entries: &mut [Entry], launch: &mut Launch, conventions: Conventions) {
    if !launch.is_debugged {
        place(entries, Err(&"the game runs without debugging".into()), conventions);
    } else if file != identity(&launch.path) {
        place(entries, Err(&"this is not the game that is being debugged".into()), conventions);
    } else {
        let placed = place(entries, Ok(launch.debugger.build()), conventions);
        launch.debugger.set_breakpoints(placed);
    }
}

/// Works out what to tell the client of each, and returns those that work.
fn place(
    entries: &mut [Entry],
    build: Result<&DebugBuild, &String>,
    conventions: Conventions,
) -> Vec<(u64, Breakpoint)> {
    let mut placed = Vec::new();
    for Entry { id, wish, told } in entries {
        let found = build.map_err(String::clone).and_then(|build| {
            let breakpoint = wish.grant(build, conventions)?;
            Ok((conventions.line_and_column(build.lines(), breakpoint.range.start()), breakpoint))
        });
        *told = match found {
            Ok(((line, column), breakpoint)) => {
                placed.push((*id, breakpoint));
                let mut told = json!({"id": id, "verified": true, "line": line});
                if wish.column.is_some() {
                    told["column"] = column.into();
                }
                told
            }
            Err(cause) => {
                let message = escaping::for_notification(&cause);
                json!({"id": id, "verified": false, "reason": "failed", "message": message})
            }
        };
    }
    placed
}

impl Wish {
    fn grant(&self, build: &DebugBuild, conventions: Conventions) -> Outcome<Breakpoint> {
        let offset = conventions.offset(build.lines(), self.line, self.column);
        let request = BreakpointRequest {
            condition: self.condition.as_deref().unwrap_or_default(),
            hit_count: self.hit_condition.as_deref().unwrap_or_default(),
            message: self.log_message.as_deref().unwrap_or_default(),
        };
        build.breakpoint(offset.ok_or("the game has no such line")?, request)
    }
}
