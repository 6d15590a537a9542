//! Measures recovery: each token of each example is deleted in turn.

use std::ops::Range;

use pip_analysis::{Analysis, Lines, Options};
use pip_syntax::SyntaxKind::{self, *};
use pip_syntax::ast::AstNode;

use crate::support::pip_files;

struct Deletion {
    kind: SyntaxKind,
    place: String,
    errors: Vec<String>,
    /// Errors past the end of the declaration that lost the token.
    errors_after: usize,
}

/// Names where they are declared are left out: without one, each of its uses is a real mistake.
fn deletions(file: &std::path::Path) -> Vec<Deletion> {
    let text = std::fs::read_to_string(file).unwrap();
    let parse = pip_syntax::parse(&text);
    let mut found = Vec::new();
    for item in parse.file().items() {
        item.syntax().walk(item.range(), &mut |token, parent| {
            if token.kind().is_trivia() || parent.kind() == Name {
                return;
            }
            let mut changed = text.clone();
            changed.replace_range(Range::<usize>::from(token.range()), "");
            let analysis = Analysis::new(Lines::new(changed.into()), Options::default());
            let line = |offset| analysis.lines().line_number(offset);
            let errors: Vec<_> = analysis.diagnostics().iter().filter(|it| it.is_error()).collect();
            found.push(Deletion {
                kind: token.kind(),
                place: format!(
                    "{}:{} `{}`",
                    file.display(),
                    line(token.range().start()),
                    token.text()
                ),
                errors: errors
                    .iter()
                    .map(|it| format!("{}: {}", line(it.range.start()), it.message))
                    .collect(),
                errors_after: errors
                    .iter()
                    .filter(|it| it.range.start() > item.range().end())
                    .count(),
            });
        });
    }
    found
}

#[test]
fn a_deleted_token_gives_at_most_one_error() {
    let all: Vec<Deletion> = std::thread::scope(|scope| {
        let threads: Vec<_> = pip_files("examples")
            .into_iter()
            .map(|file| scope.spawn(move || deletions(&file)))
            .collect();
        threads.into_iter().flat_map(|thread| thread.join().unwrap()).collect()
    });
    let cascades: Vec<_> = all.iter().filter(|deletion| deletion.errors.len() > 1).collect();
    for deletion in &cascades {
        println!("{}: {:?}", deletion.place, deletion.errors);
    }
    println!("{} of {} deletions give at most one error", all.len() - cascades.len(), all.len());
    assert!(cascades.len() * 100 <= all.len(), "more than 1% give several errors");
    for deletion in all.iter().filter(|deletion| matches!(deletion.kind, LBrace | RBrace | Quote)) {
        assert_eq!(deletion.errors_after, 0, "{}: {:?}", deletion.place, deletion.errors);
    }
}
