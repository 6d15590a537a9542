//! The settings `pip.strict` and `pip.allow`.

use pip_analysis::{Code, Options, Severity};
use serde_json::{Value, json};

/// What one message sets.
pub(super) struct Settings {
    strict: Option<bool>,
    allow: Option<Vec<Code>>,
}

impl Settings {
    /// Reads `given`, which is the `pip` section or holds it, and says what is wrong with it.
    /// `None` if it has no such section.
    pub(super) fn read(given: &Value) -> Option<(Self, Vec<String>)> {
        let get = |name: &str| {
            let spellings = [&given["pip"][name], &given[format!("pip.{name}")], &given[name]];
            spellings.into_iter().find(|value| !value.is_null())
        };
        let (strict, allow) = (get("strict"), get("allow"));
        // To a client in Lua, an empty object and an empty list are the same.
        let has_section = given["pip"].is_object() || given["pip"] == json!([]);
        if strict.is_none() && allow.is_none() && !has_section {
            return None;
        }
        let mut complaints = Vec::new();
        if strict.is_some_and(|strict| !strict.is_boolean()) {
            complaints.push("`pip.strict` must be true or false".to_owned());
        }
        if allow.is_some_and(|allow| !allow.is_array()) {
            complaints.push("`pip.allow` must be a list of codes".to_owned());
        }
        let mut warning = |name: &Value| {
            let code = name.as_str().and_then(Code::from_name);
            let code = code.filter(|code| code.severity() == Severity::Warning);
            if code.is_none() {
                complaints.push(format!("`pip.allow` names {name}, which is not a warning's code"));
            }
            code
        };
        let allow = allow
            .and_then(Value::as_array)
            .map(|names| names.iter().filter_map(&mut warning).collect());
        Some((Self { strict: strict.and_then(Value::as_bool), allow }, complaints))
    }

    /// What is not set here is as in `base`.
    pub(super) fn over(self, base: &Options) -> Options {
        Options {
            strict: self.strict.unwrap_or(base.strict),
            allow: self.allow.unwrap_or_else(|| base.allow.clone()),
        }
    }
}
