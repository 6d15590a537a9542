//! A first value, as a word and as JSON.

use pip_analysis::MAX_DIGITS;
use pip_interpreter::FirstValue;
use serde_json::Value;

use crate::MAX_SEED;

pub(super) fn parse(word: &str) -> Option<FirstValue> {
    if let Ok(truth) = word.to_ascii_lowercase().parse() {
        return Some(FirstValue::Boolean(truth));
    }
    let number = digits(word).filter(|digits| digits.len() <= MAX_DIGITS);
    number.and_then(|_| word.parse().ok()).map(FirstValue::Number)
}

/// Those of a whole number, without its sign.
pub(super) fn digits(word: &str) -> Option<&str> {
    let digits = word.strip_prefix(['-', '+']).unwrap_or(word);
    (!digits.is_empty() && digits.bytes().all(|it| it.is_ascii_digit())).then_some(digits)
}

/// What would stand for `json` on a command line.
pub(super) fn word(json: &Value) -> String {
    json.as_str().map_or_else(|| json.to_string(), Into::into)
}

pub(super) fn to_json(value: &FirstValue) -> Value {
    match value {
        FirstValue::Boolean(truth) => (*truth).into(),
        FirstValue::Number(number) => match i64::try_from(number) {
            Ok(exact) if exact.unsigned_abs() <= MAX_SEED => exact.into(),
            _ => number.to_string().into(),
        },
    }
}
