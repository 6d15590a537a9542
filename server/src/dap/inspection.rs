//! The requests that look into a stopped game.

use std::ops::Range;

use pip_interpreter::debug::{Contents, Debugger, Frame, Scope, Variable};
use serde::Deserialize;
use serde_json::{Value, json};

use super::client::{Conventions, Outcome, parse};
use super::launch::Launch;
use crate::escaping::{for_terminal, one_line};

/// For a client that does not ask for a long list page by page.
const MOST_VARIABLES: usize = 10_000;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct StackArguments {
    start_frame: Option<usize>,
    levels: Option<usize>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct ScopesArguments {
    frame_id: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct VariablesArguments {
    variables_reference: usize,
    filter: Option<String>,
    start: Option<usize>,
    count: Option<usize>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct EvaluateArguments {
    pub(super) expression: String,
    pub(super) context: Option<String>,
    frame_id: Option<usize>,
}

/// What the client may open. A number is never given twice, so a stale one opens nothing.
#[derive(Default)]
pub(super) struct References {
    /// With the number of items, for a list.
    current: Vec<(Contents, Option<usize>)>,
    expired: usize,
}

impl References {
    pub(super) fn expire(&mut self) {
        self.expired += self.current.drain(..).count();
    }

    fn add(&mut self, contents: Contents, items: Option<usize>) -> usize {
        self.current.push((contents, items));
        self.expired + self.current.len()
    }

    pub(super) fn scopes(&mut self, arguments: &Value, debugger: &Debugger) -> Outcome {
        let frame = frame(parse::<ScopesArguments>(arguments)?.frame_id, debugger)?;
        let described = |(scope, contents)| {
            let name = match scope {
                Scope::Locals => "Locals",
                Scope::Rule => "Rule",
                Scope::Variables => "Game variables",
                Scope::Areas => "Areas",
                Scope::Players => "Players",
                Scope::Teams => "Teams",
            };
            let reference = self.add(contents, None);
            let mut json =
                json!({"name": name, "variablesReference": reference, "expensive": false});
            if scope == Scope::Locals {
                json["presentationHint"] = "locals".into();
            }
            json
        };
        Ok(json!({"scopes": debugger.scopes(frame).into_iter().map(described).collect::<Vec<_>>()}))
    }

    pub(super) fn variables(&mut self, arguments: &Value, debugger: &mut Debugger) -> Outcome {
        let VariablesArguments { variables_reference, filter, start, count } = parse(arguments)?;
        let place = variables_reference.checked_sub(self.expired + 1);
        let (contents, items) =
            place.and_then(|place| self.current.get(place).cloned()).ok_or_else(|| {
                format!("there is no variablesReference {variables_reference} at this stop")
            })?;
        if filter.is_some_and(|filter| (filter == "indexed") != items.is_some()) {
            return Ok(json!({"variables": []}));
        }
        let asked = page(start, count);
        let given = asked.start..asked.end.min(asked.start.saturating_add(MOST_VARIABLES));
        let left_out = items.unwrap_or(0).min(asked.end).saturating_sub(given.end);
        let described = |variable: Variable| {
            let (name, value) = (one_line(&variable.name), for_terminal(&variable.value));
            self.described(variable, json!({"name": name, "value": value}))
        };
        let mut variables: Vec<_> =
            debugger.open(&contents, given).into_iter().map(described).collect();
        if left_out > 0 {
            let value = format!("{left_out} more");
            variables.push(json!({"name": "…", "value": value, "variablesReference": 0}));
        }
        Ok(json!({"variables": variables}))
    }

    pub(super) fn evaluate(
        &mut self,
        asked: &EvaluateArguments,
        debugger: &mut Debugger,
    ) -> Outcome {
        let frame = asked.frame_id.map(|id| frame(id, debugger)).transpose()?;
        let variable = debugger.evaluate(&asked.expression, frame)?;
        let result = for_terminal(&variable.value);
        Ok(self.described(variable, json!({"result": result})))
    }

    fn described(&mut self, variable: Variable, mut json: Value) -> Value {
        let Variable { ty, items, contents, .. } = variable;
        json["type"] = ty.to_string().into();
        json["variablesReference"] = contents.map_or(0, |it| self.add(it, items)).into();
        if let Some(items) = items {
            json["indexedVariables"] = items.into();
        }
        json
    }
}

/// No count, or one of 0, is for all the rest.
fn page(start: Option<usize>, count: Option<usize>) -> Range<usize> {
    let start = start.unwrap_or(0);
    start..start.saturating_add(count.filter(|&count| count > 0).unwrap_or(usize::MAX))
}

/// A frame's id is its place in the stack, from 1.
fn frame(id: usize, debugger: &Debugger) -> Outcome<usize> {
    let place = id.checked_sub(1).filter(|&place| place < debugger.frame_count());
    place.ok_or_else(|| format!("there is no frame {id} at this stop"))
}

pub(super) fn stack_trace(arguments: &Value, launch: &Launch, conventions: Conventions) -> Outcome {
    let StackArguments { start_frame, levels } = parse(arguments)?;
    let (debugger, source) = (&launch.debugger, conventions.source(&launch.path));
    let asked = page(start_frame, levels);
    let described = |(Frame { name, range }, place): (Frame, usize)| {
        let (line, column) = conventions.line_and_column(debugger.build().lines(), range.start());
        let name = if name.is_empty() { "(set-up)" } else { name };
        json!({"id": place + 1, "name": name, "source": source, "line": line, "column": column})
    };
    let frames: Vec<_> =
        debugger.frames(asked.clone()).into_iter().zip(asked).map(described).collect();
    Ok(json!({"stackFrames": frames, "totalFrames": debugger.frame_count()}))
}

pub(super) fn exception_info(debugger: &Debugger) -> Outcome {
    let fault = debugger.fault().ok_or("the game has not stopped at a fault")?;
    let description = for_terminal(&fault.summary());
    Ok(json!({"exceptionId": fault.code, "description": description, "breakMode": "always"}))
}
