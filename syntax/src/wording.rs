//! Helpers for the text of diagnostics.

/// Source text for a message: in backticks, on one line, and cut short if it is long.
pub fn quote(source: &str) -> String {
    const LONGEST: usize = 60;
    // The source may be huge, and quoted once for each of its parts.
    let start = &source[..source.floor_char_boundary(LONGEST * 64)];
    let mut shown = start
        .split_whitespace()
        .flat_map(|word| std::iter::once(' ').chain(word.chars()))
        .skip(1)
        .map(|c| if c.is_control() { char::REPLACEMENT_CHARACTER } else { c });
    let head: String = shown.by_ref().take(LONGEST).collect();
    let more = if shown.next().is_some() || start.len() < source.len() { "..." } else { "" };
    format!("`{head}{more}`")
}

/// The candidate that `word` is most likely a misspelling of, if any is near enough.
pub fn closest<'a>(word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 64;
    if word.len() > LONGEST {
        return None;
    }
    let allowed = (word.len() / 3).min(3);
    let word = word.to_ascii_lowercase();
    candidates
        .into_iter()
        .filter(|candidate| candidate.len().abs_diff(word.len()) <= allowed)
        .map(|candidate| (strsim::osa_distance(&word, &candidate.to_ascii_lowercase()), candidate))
        .filter(|&(distance, _)| distance <= allowed)
        .min()
        .map(|(_, candidate)| candidate)
}

/// "1 value", "2 values".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// "a, b and c".
pub fn and_list(items: Vec<String>) -> String {
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} and {last}", others.join(", ")),
        _ => items.concat(),
    }
}

/// "50,000,000".
pub fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// `word` with a space on each side where it would run into its neighbour.
pub(crate) fn padded(before: bool, word: &str, after: bool) -> String {
    [if before { " " } else { "" }, word, if after { " " } else { "" }].concat()
}
