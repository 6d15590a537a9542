//! The items of `--answers`: an option's number, or a typed line with `%2C` for each comma.

use std::convert::Infallible;

use pip_interpreter::Answer;

pub(crate) fn parse(word: &str) -> Result<Answer, Infallible> {
    // Only the prompt can tell whether digits are an option's number, or a line to keep.
    Ok(match word.parse() {
        Ok(option) if word.starts_with('+') => Answer::Option(option),
        _ => Answer::Text(word.replace("%2C", ",").replace("%2B", "+").replace("%25", "%")),
    })
}

pub(crate) fn write(answer: &Answer) -> String {
    match answer {
        Answer::Option(option) => option.to_string(),
        Answer::Text(text) if text.is_empty() => " ".into(),
        Answer::Text(text) => text.replace('%', "%25").replace(',', "%2C").replace('+', "%2B"),
    }
}
