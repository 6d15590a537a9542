//! Writes the word lists of the editors' grammars and the reference tables of the docs, from the
//! tables that the checker goes by. `UPDATE_EXPECT=1 cargo test` brings them up to date.

use expect_test::expect_file;
use pip_syntax::Role;
use pip_syntax::SyntaxKind::{self, *};

use crate::ide::keyword_help;
use crate::properties::{self, Access};
use crate::{Item, Type};

/// The words that only the extensions reserve, or else those that every file does.
fn words(roles: &[Role], of_extensions: bool) -> Vec<&'static str> {
    let is_wanted = |word: &&SyntaxKind| {
        word.is_reserved(true)
            && word.is_reserved(false) != of_extensions
            && (roles.is_empty() || roles.contains(&word.role()))
    };
    SyntaxKind::KEYWORDS.iter().filter(is_wanted).map(|word| word.spelling()).collect()
}

/// The placed words that a text in quotes follows.
const CAPTIONS: [SyntaxKind; 3] = [ColoredWord, MarkedWord, SayingWord];

/// The placed words that a value follows.
fn before_a_value(roles: &[Role]) -> Vec<&'static str> {
    // The grammars spell out the phrases that these are in.
    const IN_PHRASES: [SyntaxKind; 4] = [UpWord, LowestWord, ScoreWord, WinsWord];
    let is_wanted = |word: &&SyntaxKind| {
        roles.contains(&word.role()) && !CAPTIONS.contains(word) && !IN_PHRASES.contains(word)
    };
    SyntaxKind::PLACED_WORDS.iter().filter(is_wanted).map(|word| word.spelling()).collect()
}

/// The words that can follow a name, and so tell that a placed word is one.
fn after_a_name() -> Vec<&'static str> {
    let words = [
        AndKw, BeKw, ByKw, ChoiceKw, ElseKw, ForKw, FromKw, InKw, LabeledKw, LeavingKw, LikeWord,
        ModKw, OfKw, OrKw, StartingKw, TakingWord, ToKw, WhereKw,
    ];
    words.map(SyntaxKind::spelling).into()
}

/// Puts `list` between `start` and the first `end` after it.
fn fill(file: &mut String, start: &str, end: &str, list: &str) {
    let from = file.find(start).unwrap_or_else(|| panic!("no place for {start}")) + start.len();
    let length = file[from..].find(end).unwrap();
    file.replace_range(from..from + length, list);
}

#[test]
fn the_textmate_grammar_is_current() {
    use Role::*;
    let mut file = include_str!("../../editors/vscode/syntaxes/pip.tmLanguage.json").to_owned();
    let control: &[Role] = &[Statement, Conditional, Loop, Joint];
    for (name, roles, of_extensions) in [
        ("types", &[Type][..], false),
        ("control", control, false),
        ("operators", &[Operator], false),
        ("area options", &[AreaOption], false),
        ("lists", &[BuiltinList], false),
        ("booleans", &[Boolean], false),
        ("faces", &[Face], false),
        ("extension types", &[Type], true),
        ("extension control", control, true),
        ("extension operators", &[Operator], true),
    ] {
        let start = format!("(?#generated: {name})(?:");
        fill(&mut file, &start, ")", &words(roles, of_extensions).join("|"));
    }
    for (name, words) in [
        ("placed declarations", before_a_value(&[Declaration])),
        ("placed control", before_a_value(control)),
        ("after a name", after_a_name()),
        ("captions", CAPTIONS.map(SyntaxKind::spelling).into()),
    ] {
        fill(&mut file, &format!("(?#generated: {name})(?:"), ")", &words.join("|"));
    }
    expect_file!["../../editors/vscode/syntaxes/pip.tmLanguage.json"].assert_eq(&file);
}

#[test]
fn the_vim_syntax_is_current() {
    use Role::*;
    let mut lines = String::new();
    for (prefix, contained, of_extensions) in [("", "", false), ("Extension", " contained", true)] {
        for (group, roles) in [
            ("Declaration", &[Declaration][..]),
            ("Type", &[Type]),
            ("Statement", &[Statement]),
            ("Conditional", &[Conditional]),
            ("Repeat", &[Loop]),
            ("WordOperator", &[Operator]),
            ("Keyword", &[Joint, AreaOption]),
            ("Builtin", &[BuiltinList]),
            ("Boolean", &[Boolean]),
            ("Face", &[Face]),
        ] {
            for line in words(roles, of_extensions).chunks(10) {
                lines +=
                    &format!("syntax keyword pip{prefix}{group}{contained} {}\n", line.join(" "));
            }
        }
    }
    let mut file = include_str!("../../editors/neovim/syntax/pip.vim").to_owned();
    fill(&mut file, "\" Generated, up to the blank line.\n", "\n\n", lines.trim_end());
    fill(&mut file, "\" Generated too, up to the blank line.\n", "\n\n", &vim_placed_words());
    expect_file!["../../editors/neovim/syntax/pip.vim"].assert_eq(&file);
}

#[test]
fn the_emacs_mode_is_current() {
    use Role::*;
    let keywords = &[Declaration, Statement, Conditional, Loop, Operator, Joint, AreaOption];
    let mut file = include_str!("../../editors/emacs/pip-mode.el").to_owned();
    for (name, words) in [
        ("keywords", words(keywords, false)),
        ("extension keywords", words(keywords, true)),
        ("types", words(&[Type], false)),
        ("extension types", words(&[Type], true)),
        ("lists", words(&[BuiltinList], false)),
        ("constants", words(&[Boolean, Face], false)),
        ("placed words", before_a_value(&[Declaration, Statement, Joint])),
        ("captions", CAPTIONS.map(SyntaxKind::spelling).into()),
        ("after a name", after_a_name()),
    ] {
        let lines: Vec<_> =
            words.chunks(7).map(|line| format!("\"{}\"", line.join("\" \""))).collect();
        fill(&mut file, &format!(";; generated: {name}\n  '("), ")", &lines.join("\n    "));
    }
    expect_file!["../../editors/emacs/pip-mode.el"].assert_eq(&file);
}

fn vim_placed_words() -> String {
    let any_of = |words: &[&str]| format!(r"\<\%({}\)\>", words.join(r"\|"));
    let value = format!(r"\s\+\%({}\)\@![0-9A-Za-z(\[%]", any_of(&after_a_name()));
    let mut lines = vec![format!("let s:value = '{value}'")];
    for (group, role) in [
        ("Declaration", Role::Declaration),
        ("Statement", Role::Statement),
        ("Keyword", Role::Joint),
    ] {
        let words = any_of(&before_a_value(&[role]));
        lines.push(format!(
            r"execute 'syntax match pipExtension{group} /{words}\ze' . s:value . '/ contained'"
        ));
    }
    lines.push(format!(
        r#"syntax match pipExtensionKeyword /\%(message \|ask \)\@8<!{}\ze\s*"/ contained nextgroup=pipLabel skipwhite"#,
        any_of(&CAPTIONS.map(SyntaxKind::spelling))
    ));
    lines.join("\n")
}

#[test]
fn the_language_reference_is_current() {
    let mut file = include_str!("../../docs/language.md").to_owned();
    for (name, text) in [
        ("reserved words", word_list(false)),
        ("the extensions' words", word_list(true)),
        ("types", type_table()),
        ("properties", property_table()),
    ] {
        fill(&mut file, &format!("<!-- generated: {name} -->\n\n"), "\n\n", &text);
    }
    expect_file!["../../docs/language.md"].assert_eq(&file);
}

fn word_list(of_extensions: bool) -> String {
    let mut words = words(&[], of_extensions);
    words.sort_unstable();
    let lines: Vec<String> = words.chunks(12).map(|line| line.join(" ")).collect();
    format!("```text\n{}\n```", lines.join("\n"))
}

fn type_table() -> String {
    let row = |&word: &SyntaxKind| {
        let help = keyword_help::help(word, SyntaxKind::TypeName).filter(|_| word.is_type())?;
        Some(format!("\n| `{}` | {} | `{}` |", word.spelling(), help.meaning, help.example))
    };
    let rows: String = SyntaxKind::KEYWORDS.iter().filter_map(row).collect();
    format!("| Type | Holds | Example |\n|---|---|---|{rows}")
}

fn property_table() -> String {
    let mut table =
        "| Of | Property | Type | Assignable | Meaning |\n|---|---|---|---|---|".to_owned();
    let any_list = Type::List(Item::Suit);
    for owner in Type::OWNERS.into_iter().chain([any_list, Type::Rank, Type::String]) {
        for it in properties::builtins(owner) {
            let (of, ty) = match (owner == any_list, it.ty) {
                (true, Type::Suit) => ("any list".into(), "an item".into()),
                (true, ty) => ("any list".into(), ty.to_string()),
                (false, ty) => (owner.to_string(), ty.to_string()),
            };
            let assignable = if it.access == Access::Assignable { "yes" } else { "no" };
            let note = if it.access.needs_extensions() { " An extension." } else { "" };
            table +=
                &format!("\n| {of} | `{}` | {ty} | {assignable} | {}{note} |", it.name, it.help);
        }
    }
    table
}
