//! A game's rules in its author's words, which are the comment that its file opens with.

const MOST_BYTES: usize = 16 << 10;

/// Each paragraph, on one line. An item of a list is a paragraph of its own.
pub fn written_rules(source: &str) -> Vec<String> {
    let opening = source[..source.floor_char_boundary(MOST_BYTES)].trim_start_matches('\u{feff}');
    let opening = pip_analysis::with_line_ends(opening.trim_start(), "\n");
    let comments = opening.lines().map_while(|line| line.trim_start().strip_prefix('#'));
    let mut paragraphs = vec![String::new()];
    for line in comments.map(str::trim).filter(|line| !line.starts_with("pip:")) {
        match paragraphs.last_mut() {
            Some(last) if !last.is_empty() && !line.is_empty() && !is_list_item(line) => {
                last.extend([" ", line])
            }
            _ => paragraphs.push(line.into()),
        }
    }
    paragraphs.retain(|paragraph| !paragraph.is_empty());
    paragraphs
}

fn is_list_item(line: &str) -> bool {
    let marker = line.split(' ').next().unwrap_or_default();
    let is_number = |text: &str| text.len() == 1 && text.parse::<u8>().is_ok();
    matches!(marker, "-" | "*") || marker.strip_suffix(['.', ')']).is_some_and(is_number)
}

#[cfg(test)]
mod tests {
    use super::written_rules;

    #[test]
    fn lines_are_joined_into_paragraphs_up_to_the_first_gap() {
        let source = "\u{feff}\r\n# Take\r\n#tricks.\r\n#\r\n# pip: allow(unused-name)\r\n\
            # Score:\r# 1. aces\n#    twice\n# - kings\n\n# Not this.\nGame";
        assert_eq!(written_rules(source), ["Take tricks.", "Score:", "1. aces twice", "- kings"]);
        assert_eq!(written_rules("Game \"G\" requires 1 player. # Late."), [""; 0]);
    }
}
