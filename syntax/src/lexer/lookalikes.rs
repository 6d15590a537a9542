//! Characters that Pip does not have. Most come from a word processor or another language, and
//! are read as what their author meant, so that the rest of the line still makes sense.

use super::span;
use super::strings::{CURLY_QUOTES, is_double_quote};
use crate::SyntaxKind::{self, *};
use crate::wording::padded;
use crate::{Code, Diagnostic, Edit, Fix, quote};

pub(super) struct Lookalike {
    pub(super) kind: SyntaxKind,
    pub(super) length: usize,
    pub(super) diagnostic: Diagnostic,
}

const SINGLE_QUOTES: [char; 4] = ['\'', '‘', '’', '`'];

/// Longer spellings come first.
const OPERATORS: &[(&[&str], SyntaxKind)] = &[
    (&["–>", "—>", "−>", "→"], Arrow),
    (&["–=", "—=", "−="], MinusEq),
    (&["–", "—", "−"], Minus),
    (&["&&", "&"], AndKw),
    (&["||", "|"], OrKw),
    (&["!"], NotKw),
    (&[":="], Eq),
    (&["≠"], NotEq),
    (&["≤"], LessEq),
    (&["≥"], GreaterEq),
    (&["×"], Star),
    (&["÷"], Slash),
    (&["…"], DotDot),
    (&["˜", "∼", "～"], Tilde),
];

/// Whether the text after a regular token shows it to be the start of a lookalike.
pub(super) fn spoils(kind: SyntaxKind, after: &str) -> bool {
    match kind {
        Ident => after.starts_with(char::is_alphanumeric),
        Slash => after.starts_with(['/', '*']),
        Eq => after.starts_with('!'),
        _ => false,
    }
}

impl Lookalike {
    fn meant_as(mut self, title: String, right: String) -> Self {
        let edit = Edit::replace(self.diagnostic.range, right);
        self.diagnostic.fix = Some(Fix::new(title, vec![edit]).certainly());
        self
    }
}

pub(super) fn read(text: &str, offset: usize) -> Lookalike {
    let rest = &text[offset..];
    let found = |kind, length, message: String, help: &str| {
        let code = if kind == Comment { Code::SyntaxError } else { Code::InvalidCharacter };
        let diagnostic = Diagnostic::new(code, span(offset, length), message, help);
        Lookalike { kind, length, diagnostic }
    };
    let first = rest.chars().next().unwrap_or_default();

    if first == '/' {
        let message = format!("`{}` does not start a comment in Pip", &rest[..2]);
        let help = "start each line of a comment with `#`";
        let length = foreign_comment_length(rest);
        let comment = found(Comment, length, message, help);
        return match rest[..length].strip_prefix("//") {
            Some(words) => {
                comment.meant_as("Start the comment with `#`".into(), format!("#{words}"))
            }
            None => comment,
        };
    }
    if rest.starts_with("=!") {
        let help = "compare with `!=`, or give a name its opposite with `= not`";
        let mut sign = found(NotEq, 2, "`=!` is not part of Pip".into(), help);
        let fix = Fix { certain: false, ..Fix::change_to(sign.diagnostic.range, "!=") };
        sign.diagnostic.fix = Some(fix);
        return sign;
    }
    if let Some(ending) = ["'s ", "’s "].into_iter().find(|&ending| rest.starts_with(ending))
        && text[..offset].ends_with(is_name_character)
    {
        let message = "a property is read with `->`, not with `'s`".into();
        let mut link = found(Arrow, ending.len() - 1, message, "write `->`, as in `p->hand`");
        link.diagnostic.fix = Some(Fix::change_to(span(offset, ending.len()), "->"));
        return link;
    }
    if let Some(length) = quoted_length(rest, first) {
        let marks = if SINGLE_QUOTES.contains(&first) { "single" } else { "curly" };
        let message = format!("this text is between {marks} quotes, which Pip does not read");
        let mut inside = rest[first.len_utf8()..length].chars();
        inside.next_back();
        let string = found(Quote, length, message, "put a straight `\"` at each end");
        return string.meant_as("Use straight quotes".into(), format!("\"{}\"", inside.as_str()));
    }
    if is_name_character(first) {
        let name = &rest[..rest.find(|c| !is_name_character(c)).unwrap_or(rest.len())];
        let message = match name.chars().find(|c| !c.is_ascii()) {
            Some(letter) => format!("the name {} cannot hold `{letter}`", quote(name)),
            None => format!("the name {} cannot start with `_`", quote(name)),
        };
        let help = "start a name with a letter from A to Z, and use only those, digits and `_`";
        return found(Ident, name.len(), message, help);
    }
    for &(spellings, kind) in OPERATORS {
        if let Some(spelling) = spellings.iter().find(|&spelling| rest.starts_with(spelling)) {
            let message = format!("`{spelling}` is not part of Pip");
            let (right, after) = (kind.spelling(), &rest[spelling.len()..]);
            let is_word = right.starts_with(char::is_alphabetic);
            let runs_in =
                is_word && text[..offset].ends_with(|c: char| !c.is_whitespace() && c != '(');
            let spaced = padded(runs_in, right, is_word && !after.starts_with(char::is_whitespace));
            return found(kind, spelling.len(), message, &format!("write `{right}`"))
                .meant_as(format!("Change to `{right}`"), spaced);
        }
    }
    let length = rest.find(|c| c != first).unwrap_or(rest.len());
    let (message, help) = describe_stray(first);
    found(Stray, length, message, help)
}

fn describe_stray(stray: char) -> (String, &'static str) {
    let help = match stray {
        '♣' | '♥' | '♠' | '♦' => {
            "write a card as its rank, `~` and C, H, S or D, as in `Q~S`"
        }
        ':' => "remove it; the statements of a block go between `{` and `}`",
        _ if stray.is_whitespace() => "replace it with an ordinary space",
        _ => "remove it, or put it inside quotes if it is text",
    };
    // `escape_debug` leaves alone exactly the characters that can be seen.
    if stray.is_ascii_graphic() || stray.escape_debug().len() == 1 {
        (format!("`{stray}` is not part of Pip"), help)
    } else {
        (format!("there is an invisible character here (U+{:04X})", u32::from(stray)), help)
    }
}

fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The length of a text between the wrong kind of quotes, on one line.
fn quoted_length(rest: &str, open: char) -> Option<usize> {
    let single = SINGLE_QUOTES.contains(&open);
    if !single && !CURLY_QUOTES.contains(&open) {
        return None;
    }
    let mut inside = rest.char_indices().skip(1).take_while(|&(_, c)| !matches!(c, '\r' | '\n'));
    let (at, close) =
        inside.find(|&(_, c)| is_double_quote(c) || single && SINGLE_QUOTES.contains(&c))?;
    // An apostrophe before a real string must not swallow that string's opening quote.
    (!single || !is_double_quote(close)).then_some(at + close.len_utf8())
}

/// The bound keeps a file full of unclosed `/*` from being searched once for each.
const LONGEST_COMMENT: usize = 4 << 10;

pub(super) fn comment_may_reach(text: &str, offset: usize) -> bool {
    text[text.floor_char_boundary(offset.saturating_sub(LONGEST_COMMENT))..offset].contains("/*")
}

fn foreign_comment_length(rest: &str) -> usize {
    let block = rest[..rest.floor_char_boundary(LONGEST_COMMENT)].strip_prefix("/*");
    block
        .and_then(|block| block.find("*/"))
        .map_or_else(|| super::first_line(rest).len(), |at| at + 4)
}
