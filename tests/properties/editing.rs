//! What holds for the editor's queries and changes, on the examples and on their mutations.

use std::sync::Arc;

use pip_analysis::program::SymbolKind;
use pip_analysis::{Analysis, Diagnostic, Edit, Lines, Options, TextRange, TextSize};
use pip_interpreter::{Bytecode, Event, Game};
use pip_play::{Bots, TableRequest};
use pip_syntax::SyntaxKind;
use pip_syntax::ast::AstNode;

pub(crate) fn analyse(text: &str) -> Analysis {
    Analysis::new(Lines::new(text.into()), Options::default())
}

pub(super) fn edited(analysis: &Analysis, edits: &[Edit]) -> Analysis {
    let mut ranges: Vec<TextRange> = edits.iter().map(|edit| edit.range).collect();
    ranges.sort_by_key(|range| (range.start(), range.end()));
    assert!(ranges.is_sorted_by(|a, b| a.end() <= b.start()), "edits overlap: {edits:?}");
    analyse(&Edit::apply(analysis.lines().text(), edits))
}

pub(crate) fn every_query_answers(analysis: &Analysis, cursor: usize) {
    let text = analysis.lines().text();
    let at = |offset: usize| TextSize::from(text.floor_char_boundary(offset) as u32);
    let (offset, selection) = (at(cursor), TextRange::new(at(cursor), at(cursor + 24)));
    analysis.hover(offset);
    assert_eq!(analysis.completions(offset).range.end(), offset);
    analysis.signature_help(offset);
    analysis.references(offset);
    analysis.incoming_calls(offset);
    analysis.outgoing_calls(offset);
    assert!(analysis.selection_ranges(offset).iter().all(|range| range.contains_inclusive(offset)));
    analysis.highlights(selection);
    analysis.inlay_hints(selection);
    analysis.extract_action(selection);
    analysis.extract_let(selection);
    analysis.format_on_type(offset, "\n");
}

pub(crate) fn formatting_is_stable_and_keeps_the_tokens(analysis: &Analysis) {
    let tokens = |analysis: &Analysis| {
        let (parse, mut tokens) = (pip_syntax::parse(analysis.lines().text()), Vec::new());
        parse.file().syntax().walk(parse.file().range(), &mut |token, _| {
            tokens.extend(
                (token.kind() != SyntaxKind::Whitespace)
                    .then(|| (token.kind(), token.text().to_owned())),
            );
        });
        tokens
    };
    let formatted = edited(analysis, &analysis.format());
    assert_eq!(tokens(&formatted), tokens(analysis));
    assert_eq!(formatted.format(), [], "{}", analysis.lines().text());
}

pub(crate) fn each_fix_removes_its_diagnostic(analysis: &Analysis) {
    for diagnostic in analysis.diagnostics().iter().take(5) {
        for fix in analysis.fixes(diagnostic) {
            let earlier =
                fix.edits.iter().filter(|edit| edit.range.end() <= diagnostic.range.start());
            let moved = earlier.fold(diagnostic.range, |range, edit| {
                range + TextSize::of(&edit.text) - edit.range.len()
            });
            let is_same = |it: &Diagnostic| (it.range, &it.message) == (moved, &diagnostic.message);
            // Another of the same wording may slide into its place.
            let alike = |it: &Analysis| {
                it.diagnostics().iter().filter(|it| it.message == diagnostic.message).count()
            };
            let fixed = edited(analysis, &fix.edits);
            super::comments::are_kept(analysis, &fixed, &fix.title);
            assert!(
                !fixed.diagnostics().iter().any(is_same) || alike(&fixed) < alike(analysis),
                "{}: {diagnostic:?}",
                fix.title
            );
        }
    }
    edited(analysis, &analysis.fix_all().0);
}

/// The start of a seeded game between bots.
fn transcript(analysis: &Analysis) -> Vec<Event> {
    let code = Bytecode::compile(analysis).unwrap();
    let request = TableRequest { bots: Bots::All, ..TableRequest::default() };
    let setup = request.seat(code.heading().tables[0], 7);
    let mut game = Game::new(Arc::new(code), setup);
    let events = std::iter::repeat_with(|| crate::support::advance_with_bots(&mut game))
        .filter(|event| *event != Event::Busy);
    events.take(600).collect()
}

#[test]
fn no_query_panics_at_any_offset_of_an_example() {
    for text in super::examples().iter().filter(|text| text.len() < 4500) {
        let analysis = analyse(text);
        (0..=text.len()).for_each(|offset| every_query_answers(&analysis, offset));
    }
}

#[test]
fn renaming_refactoring_and_formatting_leave_the_game_the_same() {
    let (mut random, mut changes) = (fastrand::Rng::with_seed(4), [0; 3]);
    for text in super::examples() {
        let analysis = analyse(&text);
        let (program, expected) = (analysis.checked().unwrap(), transcript(&analysis));
        for _ in 0..12 {
            let (_, symbol) = random.choice(program.symbols()).unwrap();
            let (_, namesake) = random.choice(program.symbols()).unwrap();
            // A card reads as its rank and its suit.
            let is_printed = matches!(symbol.kind, SymbolKind::Rank(_) | SymbolKind::Suit(_));
            let attempts = [
                analysis.rename(symbol.range.start(), &namesake.name).ok().filter(|_| !is_printed),
                analysis
                    .extract_let(random.choice(program.exprs()).unwrap().1.range)
                    .map(|fix| fix.edits),
                analysis
                    .extract_action(random.choice(program.stmts()).unwrap().1.range)
                    .map(|fix| fix.edits),
            ];
            for (edits, count) in attempts.iter().zip(&mut changes) {
                let Some(edits) = edits else { continue };
                assert_eq!(transcript(&edited(&analysis, edits)), expected, "{edits:?}");
                *count += 1;
            }
        }
        let cramped =
            analyse(&text.lines().map(|line| line.trim().to_owned() + "\n").collect::<String>());
        assert_eq!(**edited(&cramped, &cramped.format()).lines().text(), *text);
    }
    assert!(changes.iter().all(|&count| count > 50), "{changes:?}");
}

#[test]
fn completing_a_word_that_was_cut_short_brings_the_example_back() {
    let (mut random, mut misses) = (fastrand::Rng::with_seed(11), Vec::new());
    for text in super::examples() {
        let (parse, mut words) = (pip_syntax::parse(&text), Vec::new());
        parse.file().syntax().walk(parse.file().range(), &mut |token, parent| {
            let is_word = token.text().len() > 1 && token.text().starts_with(char::is_alphabetic);
            if is_word && !matches!(parent.kind(), SyntaxKind::Name | SyntaxKind::Text) {
                words.push(token.range());
            }
        });
        // An `ask` may declare its target.
        let analysis = analyse(&text);
        let symbols = || analysis.checked().unwrap().symbols();
        words.retain(|&word| symbols().all(|(_, symbol)| symbol.range != word));
        random.shuffle(&mut words);
        for word in words.into_iter().take(super::asked_cases().unwrap_or(1500) as usize / 10) {
            let cursor = word.start() + TextSize::from(random.u32(1..word.len().into()));
            let cut = Edit::apply(&text, &[Edit::delete(TextRange::new(cursor, word.end()))]);
            for typed in [&cut, &text] {
                let found = analyse(typed).completions(cursor);
                let names_it = |label: &str| label.split(' ').next() == Some(&text[word]);
                let item = found.items.into_iter().filter(|it| names_it(&it.label));
                let start = typed.floor_char_boundary(usize::from(cursor).saturating_sub(40));
                let place = &typed[start..cursor.into()];
                let item = item.min_by_key(|it| it.label.len());
                let edit = item.map(|it| Edit::replace(found.word, it.snippet.unwrap_or(it.text)));
                if edit
                    .as_ref()
                    .is_none_or(|it| Edit::apply(typed, std::slice::from_ref(it)) != text)
                {
                    misses.push(format!("{place}|{}: {edit:?}", &text[word]));
                }
            }
        }
    }
    assert!(misses.is_empty(), "{misses:#?}");
}
