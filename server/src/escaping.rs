//! Keeps a game's text, a player's name or a file's name from being taken as commands or markup.

/// For a terminal or a CI log: no escape codes, no change of direction and no CI commands, but line
/// ends and tabs stay.
pub(crate) fn for_terminal(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        if opens_ci_command(text, at) {
            plain.push(' ');
        }
        plain.push(if steers_terminal(c) { char::REPLACEMENT_CHARACTER } else { c });
    }
    plain
}

/// JSON need not escape these, but a terminal or a CI system may obey them.
pub(crate) fn json(value: &impl serde::Serialize) -> String {
    let text = serde_json::to_string(value).expect("our types have text for keys");
    let mut escaped = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        if steers_terminal(c) || opens_ci_command(&text, at) {
            escaped += &format!("\\u{:04x}", u32::from(c));
        } else {
            escaped.push(c);
        }
    }
    escaped
}

fn steers_terminal(c: char) -> bool {
    let turns_text = matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    c.is_control() && c != '\n' && c != '\t' || turns_text
}

/// Whether the character at `at` is the second of a `::name` that starts a line, or of a `##[` or
/// `##name[` anywhere. GitHub, Azure and TeamCity take those in a log as commands.
fn opens_ci_command(text: &str, at: usize) -> bool {
    let is_letter = |c: char| c.is_ascii_alphabetic();
    let (before, rest) = text.split_at(at);
    match (before.as_bytes().last(), rest.as_bytes()[0]) {
        (Some(b'#'), b'#') => rest[1..].trim_start_matches(is_letter).starts_with('['),
        (Some(b':'), b':') if rest[1..].starts_with(is_letter) => {
            let line = before[..at - 1].trim_end_matches(|c: char| c.is_whitespace() && c != '\n');
            line.is_empty() || line.ends_with('\n')
        }
        _ => false,
    }
}

/// For a place in a terminal's output that must stay on one line.
pub(crate) fn one_line(text: &str) -> String {
    for_terminal(&text.replace(['\n', '\t'], " "))
}

/// For an editor's notification, where `[label](target)` would become a link.
pub(crate) fn for_notification(text: &str) -> String {
    for_terminal(text).replace("](", "] (")
}

/// Markdown that shows `text` as it is, line by line.
pub(crate) fn for_markdown(text: &str) -> String {
    let lines: Vec<String> =
        for_terminal(text).lines().map(|line| escape_line(line.trim())).collect();
    lines.join("  \n")
}

fn escape_line(line: &str) -> String {
    let block_marker = line.find(|c: char| !c.is_ascii_digit());
    let mut escaped = String::new();
    for (at, c) in line.char_indices() {
        let (before, after) = (&line[..at], &line[at + c.len_utf8()..]);
        let is_markup = match c {
            '\\' | '`' | '*' | '[' | ']' | '<' | '&' | '~' | '|' | '@' => true,
            '_' => {
                !(before.ends_with(char::is_alphanumeric)
                    && after.starts_with(char::is_alphanumeric))
            }
            ':' => after.starts_with("//"),
            '.' if before.ends_with("www") => true,
            '#' | '>' | '-' | '+' | '=' | '.' | ')' => block_marker == Some(at),
            _ => false,
        };
        escaped.extend(is_markup.then_some('\\'));
        escaped.push(c);
    }
    escaped
}

/// A Markdown code block that `code` cannot close.
pub(crate) fn code_block(code: &str) -> String {
    let longest_run = code.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    let fence = "`".repeat(longest_run.max(2) + 1);
    format!("{fence}pip\n{}\n{fence}", for_terminal(code))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escape_codes_do_not_reach_a_terminal() {
        assert_eq!(for_terminal("a\x1b[2J\u{9b}\r\n\tb♥"), "a�[2J��\n\tb♥");
        assert_eq!(one_line("a\n::error::b"), "a ::error::b");
    }

    #[test]
    fn ci_commands_are_broken_and_ornaments_are_not() {
        assert_eq!(for_terminal("::error::a\n  ::stop"), ": :error::a\n  : :stop");
        assert_eq!(for_terminal("a ###[error] ##vso[task]"), "a ## #[error] # #vso[task]");
        assert_eq!(for_terminal(":: Round 1 :: ## a [b]"), ":: Round 1 :: ## a [b]");
        assert_eq!(json(&"##[a]\u{9b}"), r##""#\u0023[a]\u009b""##);
    }

    #[test]
    fn prose_stays_readable_and_markup_is_disarmed() {
        assert_eq!(for_markdown("Deals p->hand, by by_rank."), "Deals p->hand, by by_rank.");
        assert_eq!(
            for_markdown("# [x](command:y) <img> _a_\n1. https://e.example"),
            "\\# \\[x\\](command:y) \\<img> \\_a\\_  \n1\\. https\\://e.example"
        );
        assert_eq!(code_block("a ``` b"), "````pip\na ``` b\n````");
    }
}
