//! The values that a user has asked to try, and their check against the game.

use pip_analysis::ide::Settable;
use pip_analysis::program::{Program, SymbolKind};
use pip_analysis::{Analysis, MAX_DIGITS, Type, closest, grouped, quote};
use pip_interpreter::{FirstValue, Setting};
use serde::Deserialize;
use serde_json::Value;

use super::{Settings, values};
use crate::{Refusal, Unplayable};

/// Each combination is a playtest of its own, and a column of its report.
const MAX_COMBINATIONS: usize = 16;
const MAX_NAMES_LISTED: usize = 20;

/// Names, each with one value or more, as they were written.
#[derive(Debug, Clone, Default, PartialEq, Eq, Deserialize)]
#[serde(try_from = "Value")]
pub struct WhatIf(Vec<(String, Vec<String>)>);

impl WhatIf {
    /// From words such as `limit=50,100` and `wild=true`.
    pub fn from_words(words: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, Refusal> {
        let entry = |word: &str| match word.split_once('=') {
            Some((name, values)) if !name.trim().is_empty() => {
                Ok((name.trim().into(), values.split(',').map(|it| it.trim().into()).collect()))
            }
            _ => Err(Refusal(format!(
                "--set takes a name and a value, such as `limit=50`, not {}",
                quote(word)
            ))),
        };
        words.into_iter().map(|word| entry(word.as_ref())).collect::<Result<_, _>>().map(Self)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Every combination, in the order written: the last name's value changes fastest. Never empty.
    pub fn variants(&self, analysis: &Analysis) -> Result<Vec<Settings>, Refusal> {
        let mut variants = vec![Settings::default()];
        for (name, values) in self.checked(analysis)? {
            if variants.len() * values.len() > MAX_COMBINATIONS {
                return Err(too_many());
            }
            let extended = |earlier: &Settings, value: &FirstValue| {
                let setting = Setting { name: name.into(), value: value.clone() };
                Settings([earlier.as_slice(), &[setting]].concat())
            };
            variants = (variants.iter())
                .flat_map(|earlier| values.iter().map(|value| extended(earlier, value)))
                .collect();
        }
        Ok(variants)
    }

    /// For a single game.
    pub fn one(&self, analysis: &Analysis) -> Result<Settings, Refusal> {
        let only = |(name, values): (&str, Vec<FirstValue>)| match <[_; 1]>::try_from(values) {
            Ok([value]) => Ok(Setting { name: name.into(), value }),
            Err(_) => Err(Refusal(format!(
                "one game takes one value for {}; to compare several, use `playtest`",
                quote(name)
            ))),
        };
        self.checked(analysis)?.into_iter().map(only).collect::<Result<_, _>>().map(Settings)
    }

    fn checked(&self, analysis: &Analysis) -> Result<Vec<(&str, Vec<FirstValue>)>, Refusal> {
        if self.is_empty() {
            return Ok(Vec::new());
        }
        Unplayable::check(analysis).map_err(|it| Refusal(it.with_first_error(None)))?;
        let program = analysis.checked().expect("the game has no errors");
        let settable = analysis.settable();
        let with_names = |cause: String| Refusal(format!("{cause}{}", names(&settable)));
        let mut checked: Vec<(&str, Vec<FirstValue>)> = Vec::new();
        for (name, words) in &self.0 {
            let variable = (settable.iter().find(|it| it.name == name))
                .ok_or_else(|| with_names(not_settable(name, program, &settable)))?;
            if checked.iter().any(|(earlier, _)| earlier == name) {
                return Err(Refusal(format!("{} is set twice; name it once", quote(name))));
            }
            if words.len() > MAX_COMBINATIONS {
                return Err(too_many());
            }
            let mut values = Vec::new();
            for word in words {
                let value = (values::parse(word).filter(|value| value.ty() == variable.ty))
                    .ok_or_else(|| with_names(wrong_value(variable, word)))?;
                let (name, shown) = (quote(name), quote(word));
                // `1,000` would be a comparison of 1 and 0.
                if !values.is_empty() && word.len() == 3 && word.starts_with('0') {
                    return Err(Refusal(format!(
                        "a comma starts another value for {name}, here {shown}; \
                         write a Number without commas"
                    )));
                }
                if values.contains(&value) {
                    return Err(Refusal(format!("{name} is given the value {shown} twice")));
                }
                values.push(value);
            }
            checked.push((name, values));
        }
        Ok(checked)
    }
}

impl TryFrom<Value> for WhatIf {
    type Error = &'static str;

    fn try_from(json: Value) -> Result<Self, Self::Error> {
        const SHAPE: &str = "`set` gives each name a value, or a list of values";
        let entry = |(name, json): (String, Value)| match json {
            Value::Array(list) if list.is_empty() => Err(SHAPE),
            Value::Array(list) => Ok((name, list.iter().map(values::word).collect())),
            value => Ok((name, vec![values::word(&value)])),
        };
        match json {
            Value::Object(entries) => {
                entries.into_iter().map(entry).collect::<Result<_, _>>().map(Self)
            }
            Value::Null => Ok(Self::default()),
            // Lua writes an empty table so.
            Value::Array(list) if list.is_empty() => Ok(Self::default()),
            _ => Err(SHAPE),
        }
    }
}

fn too_many() -> Refusal {
    Refusal(format!(
        "these values make more than {MAX_COMBINATIONS} combinations; compare fewer at a time"
    ))
}

fn not_settable(name: &str, program: &Program, settable: &[Settable]) -> String {
    let namesakes = program.symbols().map(|it| it.1).filter(|it| it.name == name);
    let quoted = quote(name);
    let Some(symbol) = namesakes.min_by_key(|it| it.kind != SymbolKind::Variable) else {
        return match closest(name, settable.iter().map(|it| it.name)) {
            Some(near) => format!("the game has no {quoted} to set; did you mean {}?", quote(near)),
            None => format!("the game has no {quoted} to set."),
        };
    };
    match symbol.kind {
        SymbolKind::Variable => {
            format!("{quoted} cannot be set: its type is {}, not Number or Boolean.", symbol.ty)
        }
        kind => {
            format!(
                "{quoted} cannot be set: it is {}, not a top-level variable.",
                kind.with_article()
            )
        }
    }
}

fn wrong_value(variable: &Settable, word: &str) -> String {
    let (name, ty) = (quote(variable.name), variable.ty);
    let wanted = match ty {
        Type::Boolean => "True or False".into(),
        _ if values::digits(word).is_some() => {
            format!("at most {} digits", grouped(MAX_DIGITS as u64))
        }
        _ => "a whole number".into(),
    };
    match word {
        "" => format!("a value for {name} is missing; it takes {wanted}."),
        _ => format!("{name} is a {ty}, so it takes {wanted}, not {}.", quote(word)),
    }
}

/// The sentence that ends a refusal.
fn names(settable: &[Settable]) -> String {
    if settable.is_empty() {
        return " Nothing can be set until the game declares a Number or a Boolean outside its \
                Actions, such as `Number limit = 50.`"
            .into();
    }
    let listed = settable.iter().take(MAX_NAMES_LISTED);
    let listed: Vec<_> = listed.map(|it| format!("{} ({})", quote(it.name), it.ty)).collect();
    let rest = match settable.len() - listed.len() {
        0 => String::new(),
        more => format!(" and {more} more"),
    };
    format!(" You can set {}{rest}.", listed.join(", "))
}
