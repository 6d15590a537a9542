//! Quotes the commands that we print for the shell that they will be pasted into.

use std::borrow::Cow;

use crate::escaping::one_line;

#[derive(Clone, Copy)]
pub(crate) enum Shell {
    Posix,
    Power,
    Cmd,
}

/// One line that is safe to print, from a function that spells the command for any shell.
pub(crate) fn command_line(spell: impl Fn(Shell) -> String) -> String {
    // Git Bash and its kin set this.
    if cfg!(windows) && std::env::var_os("MSYSTEM").is_none() {
        for_windows(spell)
    } else {
        spell(Shell::Posix)
    }
}

/// Nothing tells for sure which shell started us, so where they differ both are given.
fn for_windows(spell: impl Fn(Shell) -> String) -> String {
    match (spell(Shell::Power), spell(Shell::Cmd)) {
        (power, cmd) if power == cmd => power,
        (power, cmd) => format!("(in PowerShell)  {power}  (in cmd)  {cmd}"),
    }
}

impl Shell {
    /// A control character stands replaced, for no quoting makes it safe in a terminal.
    pub(crate) fn quoted(self, word: &str) -> String {
        let word = one_line(word);
        let is_plain = |c: char| c.is_alphanumeric() || "_-./\\:".contains(c);
        let is_special = |c: char| "\"$`%“”„".contains(c);
        match self {
            // Only a NUL cannot be quoted, and `one_line` leaves none.
            Self::Posix => shlex::try_quote(&word).map(Cow::into_owned).unwrap_or_default(),
            _ if !word.is_empty() && word.chars().all(is_plain) => word,
            Self::Power if word.contains(is_special) || word.ends_with('\\') => {
                single_quoted(&word)
            }
            // Quotes do not keep cmd from expanding `%NAME%`, and `^` escapes only outside them.
            Self::Power | Self::Cmd => {
                word.split('%').map(double_quoted).collect::<Vec<_>>().join("^%")
            }
        }
    }

    /// With commas between them, which make an array in PowerShell.
    pub(crate) fn list(self, numbers: &[usize]) -> String {
        let list = numbers.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
        if let Self::Posix = self { list } else { self.quoted(&list) }
    }
}

/// PowerShell takes a curly quote for a straight one.
fn single_quoted(word: &str) -> String {
    let times = |c| if "'‘’‚‛".contains(c) { 2 } else { 1 };
    format!("'{}'", String::from_iter(word.chars().flat_map(|c| std::iter::repeat_n(c, times(c)))))
}

/// A Windows program reads `""` as a quote, and halves the backslashes before any quote.
fn double_quoted(word: &str) -> String {
    let piece = |text: &str| format!("\"{text}{}\"", &text[text.trim_end_matches('\\').len()..]);
    word.split('"').map(piece).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_spelling_serves_both_windows_shells_where_it_can() {
        for (word, spelt) in [
            (r"C:\games\zoë.pip", r"C:\games\zoë.pip"),
            (r"My Games\war.pip", r#""My Games\war.pip""#),
            ("O'Neil & (Bo);@", r#""O'Neil & (Bo);@""#),
            ("", r#""""#),
        ] {
            assert_eq!(for_windows(|shell| shell.quoted(word)), spelt);
        }
        assert_eq!(for_windows(|shell| shell.list(&[2, 3])), r#""2,3""#);
    }

    #[test]
    fn what_either_windows_shell_would_expand_is_spelt_for_each() {
        for (word, power, cmd) in [
            ("$a `b", "'$a `b'", r#""$a `b""#),
            ("%PATH%", "'%PATH%'", r#"""^%"PATH"^%"""#),
            ("it’s “it's”", "'it’’s “it''s”'", r#""it’s “it's”""#),
            (r#"a\"&b"#, r#"'a\"&b'"#, r#""a\\""&b""#),
            (r"a b\", r"'a b\'", r#""a b\\""#),
        ] {
            let both = format!("(in PowerShell)  {power}  (in cmd)  {cmd}");
            assert_eq!(for_windows(|shell| shell.quoted(word)), both);
        }
    }
}
