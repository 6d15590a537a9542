//! No edit of ours loses a comment, or changes which warnings the comments allow.

use pip_analysis::{Analysis, Code, Edit, TextRange};
use pip_syntax::SyntaxKind;
use pip_syntax::ast::AstNode;

use super::editing::{analyse, edited};
use crate::support::pip_files;

pub(super) fn are_kept(before: &Analysis, after: &Analysis, change: &str) {
    let (before, after) = (before.lines().text(), after.lines().text());
    for &comment in pip_syntax::parse(before).comments() {
        // A fix may turn `//` into `#`, and add to the list of an `allow`.
        let words = before[comment].trim_start_matches(['#', '/']).trim_end_matches(')');
        assert!(after.contains(words), "{change} lost {words:?} of\n{before}");
    }
}

/// `text` with line breaks and comments, each unlike the others, at some of its spaces.
fn with_comments(text: &str, random: &mut fastrand::Rng) -> String {
    let warnings = Code::ALL.iter().skip_while(|&&code| code != Code::UnusedName);
    let allowed = warnings.map(|code| code.name()).collect::<Vec<_>>().join(", ");
    let (parse, mut edits) = (pip_syntax::parse(text), Vec::new());
    parse.file().syntax().walk(parse.file().range(), &mut |token, parent| {
        let number = edits.len();
        let space = match (token.kind(), random.u8(..16)) {
            _ if parent.kind() == SyntaxKind::Interpolation => return,
            (SyntaxKind::Comment, _) => String::new(),
            (SyntaxKind::Whitespace, 0) => format!(" # note {number}.\n    "),
            (SyntaxKind::Whitespace, 1) => format!(" # {number}. pip: allow({allowed})\n    "),
            (SyntaxKind::Whitespace, 2) => format!("\n  # {number}. pip: allow({allowed})\n  "),
            (SyntaxKind::Whitespace, 3..6) => " ".into(),
            _ => return,
        };
        edits.push(Edit::replace(token.range(), space));
    });
    Edit::apply(text, &edits)
}

/// The warnings that are shown, and those that would be without the `allow` comments.
fn warnings(analysis: &Analysis) -> [Vec<String>; 2] {
    let unsilenced = analyse(&analysis.lines().text().replace("pip: allow", "pip: -----"));
    [analysis, &unsilenced].map(|analysis| {
        let warnings = analysis.diagnostics().iter().filter(|it| !it.is_error());
        warnings.map(|it| it.message.clone()).collect()
    })
}

/// Returns how many silenced warnings there were to keep.
fn allows_the_same(before: &Analysis, after: &Analysis, change: &str) -> usize {
    let ([shown, all], [shown_after, all_after]) = (warnings(before), warnings(after));
    let count = |list: &[String], message: &String| list.iter().filter(|&it| it == message).count();
    for message in all.iter().filter(|it| count(&all, it) == count(&all_after, it)) {
        let texts = [before, after].map(|it| it.lines().text().to_string()).join("\n=>\n");
        assert_eq!(count(&shown, message), count(&shown_after, message), "{change}:\n{texts}");
    }
    all.len() - shown.len()
}

#[test]
fn fixes_refactorings_and_formatting_keep_comments_and_what_they_allow() {
    let (mut random, mut changes, mut silenced) = (fastrand::Rng::with_seed(11), 0, 0);
    let cases: Vec<_> = pip_files("tests/cases").iter().map(std::fs::read_to_string).collect();
    for case in
        cases.iter().flatten().cycle().take(super::asked_cases().unwrap_or(1500) as usize / 2)
    {
        let analysis = analyse(&with_comments(case, &mut random));
        let fixes = analysis.diagnostics().iter().take(6).flat_map(|it| analysis.fixes(it));
        let mut fixes: Vec<_> = fixes.filter(|fix| !fix.title.starts_with("Allow")).collect();
        if let Ok(program) = analysis.checked() {
            let exprs = program.exprs().map(|(_, it)| it.range);
            let ranges: Vec<TextRange> =
                program.stmts().map(|it| it.1.range).chain(exprs).collect();
            for range in (0..8).filter_map(|_| random.choice(&ranges)) {
                fixes.extend(analysis.extract_let(*range).or(analysis.extract_action(*range)));
            }
        }
        let others =
            [("Format".into(), analysis.format()), ("Fix all".into(), analysis.fix_all().0)];
        for (title, edits) in fixes.into_iter().map(|it| (it.title, it.edits)).chain(others) {
            let after = edited(&analysis, &edits);
            are_kept(&analysis, &after, &title);
            silenced += allows_the_same(&analysis, &after, &title);
            changes += 1;
        }
        super::editing::formatting_is_stable_and_keeps_the_tokens(&analysis);
    }
    assert!(changes > 2000 && silenced > 1000, "{changes} changes, {silenced} silenced warnings");
}
