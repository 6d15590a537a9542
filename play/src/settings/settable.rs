//! What a front end is told of the variables that can be set.

use pip_analysis::{Analysis, ide};
use pip_interpreter::FirstValue;
use serde::Serialize;
use serde_json::Value;

use super::{WhatIf, values};

/// A top-level Number or Boolean.
#[derive(Debug, Clone, Serialize)]
#[cfg_attr(test, derive(ts_rs::TS))]
pub struct Settable {
    name: String,
    #[serde(rename = "type")]
    #[cfg_attr(test, ts(type = "\"Number\" | \"Boolean\""))]
    ty: String,
    line: u32,
    /// Its first value, if that is a literal.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(test, ts(optional, type = "number | string | boolean"))]
    value: Option<Value>,
}

impl Settable {
    pub(crate) fn all(analysis: &Analysis) -> Vec<Self> {
        let described = |variable: &ide::Settable| Self {
            name: variable.name.into(),
            ty: variable.ty.to_string(),
            line: analysis.lines().line_number(variable.range.start()),
            value: literal(variable).as_ref().map(values::to_json),
        };
        analysis.settable().iter().map(described).collect()
    }
}

impl WhatIf {
    /// A comparison worth making, as JSON, if `variable` is a rule of the game and not a counter.
    /// Its own value comes first.
    pub fn suggested(variable: &ide::Settable) -> Option<Value> {
        let own = literal(variable).filter(|_| !variable.is_assigned)?;
        let others = match &own {
            FirstValue::Boolean(truth) => vec![FirstValue::Boolean(!truth)],
            FirstValue::Number(number) if *number == 0.into() => vec![FirstValue::Number(1.into())],
            FirstValue::Number(number) => [number / 2, number * 2]
                .into_iter()
                .filter(|other| *other != 0.into())
                .map(FirstValue::Number)
                .collect(),
        };
        let tried: Vec<Value> = [own].iter().chain(&others).map(values::to_json).collect();
        Some(serde_json::json!({variable.name: tried}))
    }
}

fn literal(variable: &ide::Settable) -> Option<FirstValue> {
    values::parse(variable.literal.as_ref()?)
}
