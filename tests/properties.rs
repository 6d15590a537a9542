//! What holds for any text at all.

mod comments;
pub(crate) mod editing;

use pip_analysis::{Analysis, Lines, Options};
use pip_interpreter::Bytecode;
use pip_syntax::SyntaxKind;
use pip_syntax::ast::AstNode;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::support::pip_files;

pub(crate) fn survives(text: &str, strict: bool) -> Analysis {
    assert_eq!(pip_syntax::parse(text).file().syntax().to_string(), text);
    let analysis = Analysis::new(Lines::new(text.into()), Options { strict, allow: Vec::new() });
    for diagnostic in analysis.diagnostics() {
        let related = diagnostic.related.as_ref().map(|related| related.range);
        for range in related.into_iter().chain([diagnostic.range]) {
            assert!(text.get(std::ops::Range::from(range)).is_some(), "{diagnostic:?} in {text:?}");
        }
    }
    analysis
}

/// `cursor` is where the queries that take a position are tried.
fn can_be_edited(text: &str, cursor: usize) {
    let analysis = survives(text, cursor.is_multiple_of(2));
    _ = Bytecode::compile(&analysis);
    editing::every_query_answers(&analysis, cursor);
    analysis.outline();
    analysis.folds();
    editing::formatting_is_stable_and_keeps_the_tokens(&analysis);
    editing::each_fix_removes_its_diagnostic(&analysis);
}

fn examples() -> Vec<String> {
    pip_files("examples").iter().map(|file| std::fs::read_to_string(file).unwrap()).collect()
}

/// Pip's own words and marks, and a few that it lacks.
fn piece() -> impl Strategy<Value = &'static str> {
    let marks = ". . .. , ; -> ~ % + - * / = += == < ( ( ) ) [ ] { { } } \" \"a\" \"{x}\" \"{ \\ # “ ” ' ! $ é // 1 11 x x p main If not hand";
    let words = SyntaxKind::KEYWORDS.iter().map(|keyword| keyword.spelling());
    prop_oneof![
        2 => prop::sample::select(words.collect::<Vec<_>>()),
        3 => prop::sample::select(marks.split(' ').collect::<Vec<_>>()),
        1 => prop::sample::select(vec!["\n", "\n  ", "\r\n", "\r", "\t"]),
    ]
}

fn asked_cases() -> Option<u32> {
    std::env::var("PROPTEST_CASES").ok().map(|cases| cases.parse().unwrap())
}

fn config(usual_cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases: asked_cases().unwrap_or(usual_cases),
        rng_seed: RngSeed::Fixed(2008),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config(1500))]

    #[test]
    fn any_characters(text: String, cursor in 0..40_usize) {
        can_be_edited(&text, cursor);
    }

    #[test]
    fn any_pieces_of_pip(
        start in prop::sample::select(vec!["", "Action main {\n", "Game \"G\" requires 1 players. Using extensions. Action main {\n"]),
        pieces in prop::collection::vec((piece(), prop::bool::weighted(0.8)), 0..40),
        cursor in 0..200_usize,
    ) {
        let spaced = pieces.iter().flat_map(|&(piece, space)| [piece, if space { " " } else { "" }]);
        can_be_edited(&(start.to_owned() + &spaced.collect::<String>()), cursor);
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn any_example_with_pieces_replaced(
        mut text in prop::sample::select(examples()),
        edits in prop::collection::vec((any::<prop::sample::Index>(), 0..12_usize, piece()), 1..4),
    ) {
        let mut cursor = 0;
        for (place, removed, piece) in edits {
            cursor = text.floor_char_boundary(place.index(text.len()));
            text.replace_range(cursor..text.floor_char_boundary(cursor + removed), piece);
        }
        can_be_edited(&text, cursor);
    }
}

#[test]
fn any_example_cut_off_at_any_point() {
    let stride = if asked_cases().is_some() { 1 } else { 13 };
    for text in examples() {
        for (end, _) in text.char_indices().step_by(stride) {
            let analysis = survives(&text[..end], false);
            // The queries take longer than the analysis, so they are tried on a sample.
            if end.is_multiple_of(7) {
                editing::every_query_answers(&analysis, end);
            }
        }
    }
}
