//! Keeps a game's text, a player's name or a file's name from being taken as commands or markup.

/// For a terminal: no escape codes and no change of direction, but line ends and tabs stay.
pub(crate) fn for_terminal(text: &str) -> String {
    let turns_text = |c| matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_unsafe = |c: char| c.is_control() && c != '\n' && c != '\t' || turns_text(c);
    text.chars().map(|c| if is_unsafe(c) { char::REPLACEMENT_CHARACTER } else { c }).collect()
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
    fn prose_stays_readable_and_markup_is_disarmed() {
        assert_eq!(for_markdown("Deals p->hand, by by_rank."), "Deals p->hand, by by_rank.");
        assert_eq!(
            for_markdown("# [x](command:y) <img> _a_\n1. https://e.example"),
            "\\# \\[x\\](command:y) \\<img> \\_a\\_  \n1\\. https\\://e.example"
        );
        assert_eq!(code_block("a ``` b"), "````pip\na ``` b\n````");
    }
}
