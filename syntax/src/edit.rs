//! Changes to a text.

use rowan::{TextRange, TextSize};

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Edit {
    pub range: TextRange,
    pub text: String,
}

impl Edit {
    pub fn replace(range: TextRange, text: impl Into<String>) -> Self {
        Self { range, text: text.into() }
    }

    pub fn insert(at: TextSize, text: impl Into<String>) -> Self {
        Self::replace(TextRange::empty(at), text)
    }

    pub fn delete(range: TextRange) -> Self {
        Self::replace(range, "")
    }

    /// `text` after `edits`. One that overlaps an earlier one is left out.
    pub fn apply(text: &str, edits: &[Self]) -> String {
        let mut in_order: Vec<&Self> = edits.iter().collect();
        in_order.sort_by_key(|edit| (edit.range.start(), edit.range.end()));
        let (mut result, mut copied) = (String::with_capacity(text.len()), 0);
        for edit in in_order {
            if let Some(kept) = text.get(copied..edit.range.start().into()) {
                result.extend([kept, &edit.text]);
                copied = edit.range.end().into();
            }
        }
        result + &text[copied..]
    }

    /// The smallest edit that turns `old`, which starts at `start`, into `new`, unless they are equal.
    pub fn between(start: TextSize, old: &str, new: &str) -> Option<Self> {
        // An edit must not start or end between a CR and its LF.
        let shared = |(a, b): &(char, char)| a == b;
        let mut prefix: usize =
            old.chars().zip(new.chars()).take_while(shared).map(|(c, _)| c.len_utf8()).sum();
        let lf_follows = [old, new].iter().any(|text| text[prefix..].starts_with('\n'));
        prefix -= usize::from(lf_follows && old[..prefix].ends_with('\r'));
        let (old_rest, new_rest) = (&old[prefix..], &new[prefix..]);
        let mut suffix: usize = old_rest
            .chars()
            .rev()
            .zip(new_rest.chars().rev())
            .take_while(shared)
            .map(|(c, _)| c.len_utf8())
            .sum();
        suffix -= usize::from(
            suffix > 0
                && old[..old.len() - suffix].ends_with('\r')
                && old[old.len() - suffix..].starts_with('\n'),
        );
        let range = span(prefix, old_rest.len() - suffix) + start;
        (old != new).then(|| Self::replace(range, &new_rest[..new_rest.len() - suffix]))
    }
}

/// A way to mend a mistake, or another change that an editor can offer.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fix {
    pub title: String,
    pub edits: Vec<Edit>,
    /// It is the one right answer and stays within its line, so it may be applied unseen.
    pub certain: bool,
}

impl Fix {
    /// A likely answer, for a person to accept.
    pub fn new(title: impl Into<String>, edits: Vec<Edit>) -> Self {
        Self { title: title.into(), edits, certain: false }
    }

    pub fn change_to(range: TextRange, text: &str) -> Self {
        Self::new(format!("Change to {}", crate::quote(text)), vec![Edit::replace(range, text)])
    }

    pub(crate) fn certainly(self) -> Self {
        Self { certain: true, ..self }
    }
}

/// The line end that `text` uses first.
pub fn line_end(text: &str) -> &'static str {
    match text.find(['\r', '\n']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}

/// `text` with each of its line ends made `line_end`.
pub fn with_line_ends(text: &str, line_end: &str) -> String {
    text.replace("\r\n", "\n").replace(['\r', '\n'], line_end)
}

pub(crate) fn span(start: usize, length: usize) -> TextRange {
    TextRange::at(TextSize::from(start as u32), TextSize::from(length as u32))
}
