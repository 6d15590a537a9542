//! What each code means. The reference page is itself the table, so the two cannot drift apart.

const PAGE: &str = include_str!("../../docs/diagnostics.md");

pub struct Explanation {
    /// "error", "warning", "fault" or "hint".
    pub kind: String,
    pub code: &'static str,
    /// Markdown.
    pub text: &'static str,
}

pub fn all() -> impl Iterator<Item = Explanation> {
    PAGE.split("\n## ").skip(1).flat_map(|section| {
        let kind = section.lines().next().unwrap_or_default().trim_end_matches('s').to_lowercase();
        let entries = section.split("\n### ").skip(1).filter_map(|entry| entry.split_once('\n'));
        entries.map(move |(code, text)| Explanation {
            kind: kind.clone(),
            code: code.trim(),
            text: text.trim(),
        })
    })
}

/// Where a fault has the code of an error or a warning, the fault's comes last.
pub fn of(code: &str) -> impl Iterator<Item = &'static str> {
    all().filter(move |it| it.code == code).map(|it| it.text)
}
