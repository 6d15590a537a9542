//! Where a string ends, and which string is to blame when a quote is lost.

use rowan::{TextRange, TextSize};

use super::{first_line, span};
use crate::{Code, Diagnostic, Edit, Fix};

pub(crate) const CURLY_QUOTES: [char; 3] = ['“', '”', '„'];

/// Strings may span lines, so a lost quote shows only when the file ends inside a string. The
/// first string that crosses a line end then takes the blame.
#[derive(Default)]
pub(super) struct StringEnds {
    /// For each line end, in order: if a string is open there, is one open at the file's end?
    /// Worked out once, so that a file full of lost quotes is not scanned once for each.
    doomed: Option<Vec<(usize, bool)>>,
}

impl StringEnds {
    /// The length of the string that opens at `start`, and whether it is closed.
    pub(super) fn measure(&mut self, text: &str, start: usize) -> (usize, bool) {
        let mut first_line_end = None;
        let mut escaped = false;
        for (at, byte) in text.bytes().enumerate().skip(start + 1) {
            match byte {
                b'"' if !escaped => return (at + 1 - start, true),
                b'\r' | b'\n' if first_line_end.is_none() => {
                    first_line_end = Some(at);
                    if self.is_doomed(text, at) {
                        break;
                    }
                }
                _ => {}
            }
            escaped = byte == b'\\' && !escaped;
        }
        (first_line_end.unwrap_or(text.len()) - start, false)
    }

    fn is_doomed(&mut self, text: &str, line_end: usize) -> bool {
        let doomed = self.doomed.get_or_insert_with(|| doomed_line_ends(text));
        doomed.binary_search_by_key(&line_end, |&(at, _)| at).is_ok_and(|index| doomed[index].1)
    }
}

fn doomed_line_ends(text: &str) -> Vec<(usize, bool)> {
    let mut doomed = Vec::new();
    // Whether the file ends in a string, if the line below starts outside or inside one.
    let mut outcome = [false, true];
    for (line_end, _) in text.rmatch_indices(['\r', '\n']) {
        let line = first_line(&text[line_end + 1..]);
        outcome = [false, true].map(|inside| outcome[usize::from(ends_inside(line, inside))]);
        doomed.push((line_end, outcome[1]));
    }
    doomed.reverse();
    doomed
}

/// Whether a string is open after `lines`, if none is open before them and if one is.
pub(super) fn effect_on_quotes(lines: &str) -> [bool; 2] {
    let after = |open| lines.split(['\r', '\n']).fold(open, |open, line| ends_inside(line, open));
    [false, true].map(after)
}

fn ends_inside(line: &str, mut inside: bool) -> bool {
    let mut chars = line.chars();
    while let Some(c) = chars.next() {
        match c {
            '"' => inside = !inside,
            '\\' if inside || chars.as_str().starts_with('"') => _ = chars.next(),
            '#' if !inside => break,
            // The lexer lets a straight quote close a curly one.
            _ if !inside && CURLY_QUOTES.contains(&c) => _ = chars.find(|&c| is_double_quote(c)),
            _ => {}
        }
    }
    inside
}

pub(super) fn is_double_quote(c: char) -> bool {
    c == '"' || CURLY_QUOTES.contains(&c)
}

pub(super) fn unterminated(string: &str, range: TextRange) -> Diagnostic {
    let help = if string.contains(CURLY_QUOTES) {
        "end it with a straight `\"`: a curly quote does not count"
    } else {
        "put a `\"` at each end of the text"
    };
    let diagnostic =
        Diagnostic::new(Code::UnterminatedString, range, "this text has no closing quote", help);
    match string.rmatch_indices(CURLY_QUOTES).next() {
        Some((at, curly)) => {
            diagnostic.with_fix(Fix::change_to(span(at, curly.len()) + range.start(), "\""))
        }
        None => {
            // The statement's period, and any braces or comment after it, were not meant as text.
            let is_code = |code: &&str| code.trim_end_matches([' ', '}']).ends_with('.');
            let string = string.split_once(" #").map(|it| it.0).filter(is_code).unwrap_or(string);
            let words =
                string.trim_end_matches([' ', '}']).strip_suffix('.').unwrap_or(string.trim_end());
            let end = range.start() + TextSize::of(words);
            let is_escaped = words.ends_with('\\');
            let fix = (words.len() > 1 && !is_escaped)
                .then(|| Fix::new("Close the text", vec![Edit::insert(end, "\"")]));
            Diagnostic { fix, ..diagnostic }
        }
    }
}
