//! The settings `pip.strict` and `pip.allow`.

use pip_analysis::{Code, Options, Severity};
use serde_json::Value;

/// The options in `settings`, which is the `pip` section or holds it, and what is wrong with them.
/// `None` if it has no such section.
pub(super) fn read(settings: &Value) -> Option<(Options, Vec<String>)> {
    let get = |name: &str| {
        let spellings = [&settings["pip"][name], &settings[format!("pip.{name}")], &settings[name]];
        spellings.into_iter().find(|value| !value.is_null())
    };
    let (strict, allow) = (get("strict"), get("allow"));
    if strict.is_none() && allow.is_none() && !settings["pip"].is_object() {
        return None;
    }
    let (mut options, mut complaints) = (Options::default(), Vec::new());
    match strict.map(Value::as_bool) {
        Some(None) => complaints.push("`pip.strict` must be true or false".to_owned()),
        given => options.strict = given.flatten().unwrap_or_default(),
    }
    if allow.is_some_and(|allow| !allow.is_array()) {
        complaints.push("`pip.allow` must be a list of codes".to_owned());
    }
    for name in allow.and_then(Value::as_array).into_iter().flatten() {
        match name
            .as_str()
            .and_then(Code::from_name)
            .filter(|code| code.severity() == Severity::Warning)
        {
            Some(code) => options.allow.push(code),
            None => {
                complaints.push(format!("`pip.allow` names {name}, which is not a warning's code"))
            }
        }
    }
    Some((options, complaints))
}
