//! Holds the tree-sitter grammar to our parser. `tests/tree-sitter/run` fetches the CLI and runs these.
//!
//! `PIP_CUT_STRIDE=1` tries every cut of the examples' lines.

use std::collections::{BTreeMap, BTreeSet};
use std::process::Command;

use pip_syntax::ast::AstNode;
use pip_syntax::{ColumnUnit, Lines, Node, SyntaxKind, TextSize};

use crate::generated::{declarations, own_games};
use crate::support::{pip_files, repository};

const GENERATED_PROGRAMS: u64 = 300;
const DEFAULT_CUT_STRIDE: usize = 23;

/// The row and the byte column of a start, then of an end.
type Span = [u32; 4];

struct Program {
    origin: String,
    text: String,
}

#[test]
#[ignore = "needs the tree-sitter CLI"]
fn examples_and_valid_cases_have_the_same_outline() {
    let cases = read("tests/cases").into_iter().filter(|case| is_valid(&case.text));
    let programs: Vec<_> = read("examples").into_iter().chain(cases).collect();
    assert_same_outlines(&programs);
}

#[test]
#[ignore = "needs the tree-sitter CLI"]
fn generated_programs_have_the_same_outline() {
    let generate = |seed| Program {
        origin: format!("program {seed}"),
        text: match seed % 3 {
            0 => own_games::program(seed),
            dialect => declarations::program(seed, dialect == 1),
        },
    };
    assert_same_outlines(&(0..GENERATED_PROGRAMS).map(generate).collect::<Vec<_>>());
}

#[test]
#[ignore = "needs the tree-sitter CLI"]
fn words_of_the_extensions_can_be_names() {
    const USES: &[&str] = &[
        "Number W.\nAction main { W = W + 1. W += 2. message W. message \"{W}\". }",
        "Number W = 1.\nAction main { deal W from a to b. if W > W { } winner W. }",
        "Player W.\nAction main { W->score = 1. message W \"Hi\". message p W. ask W { \"a\" { } } }",
        "Area W labeled \"W\".\nAction main { deal 1 from W to W. play r from W to W->cards. shuffle W. }",
        "Action W { W(). W (). }",
        "Rule W(W, c, a) = W.\nAction main { play W from p to a. if canplay W from W to W { } }",
        "Ordering W(W) = W.\nAction main { order W by W. rotate W. }",
        "Action main { label W. skip to W. let W be [W; W]. for W in W starting at W { } }",
        "Action main { p->W = p->W->W. if defined W and not W { } }",
        "Action W(Number W) { W(1). W[1] = W[W]. Number W = W(W, W). }",
        "Function W() returns Number { return W. return(W). }\nPlayer has Number called W.",
        "Action main { show W to W. hide W from W. reverse W. deal 1 from W to top of W. }",
        "Action main { ask W W for W in W taking W to W where W. ask W \"?\" for W like W. }",
        "Action main { let x be [W in W where W]. let y be [W for W in W]. roll W from W to W. }",
        "Suits W colored \"red\".\nRanks W, 1.\nCards W~W times 2.",
    ];
    let words = SyntaxKind::KEYWORDS.iter().chain(SyntaxKind::PLACED_WORDS);
    let mut programs = Vec::new();
    for word in words.filter(|word| !word.is_reserved(false)).map(|word| word.spelling()) {
        let before = programs.len();
        for using in ["", "Using extensions.\n"] {
            let valid = USES.iter().filter_map(|uses| {
                let origin = format!("{using}{}", uses.replace('W', word));
                let text = format!("Game \"Names\" requires 2 players.\n{origin}\n");
                is_valid(&text).then_some(Program { origin, text })
            });
            programs.extend(valid);
        }
        assert!(programs.len() > before, "`{word}` was never tried");
    }
    assert_same_outlines(&programs);
}

#[test]
#[ignore = "needs the tree-sitter CLI"]
fn a_half_typed_line_leaves_the_colours_after_it() {
    let stride = std::env::var("PIP_CUT_STRIDE").map_or(DEFAULT_CUT_STRIDE, |n| n.parse().unwrap());
    let (mut tried, mut harmless, mut failures) = (0, 0, Vec::new());
    for example in read("examples") {
        let text = &example.text;
        let cuts: Vec<_> = cuts(text).into_iter().step_by(stride).collect();
        let shortened = cuts.iter().map(|&cut| {
            let rest = text[cut..].find('\n').map_or("", |end| &text[cut + end..]);
            format!("{}{rest}", &text[..cut])
        });
        let texts: Vec<_> = [text.clone()].into_iter().chain(shortened).collect();
        let outputs = tree_sitter(&["query", "--captures", "queries/highlights.scm"], &texts);
        let whole = colours(&outputs[0]);
        assert!(whole.len() > 10, "{} has no colours", example.origin);
        for (&cut, output) in cuts.iter().zip(&outputs[1..]) {
            let row = text[..cut].matches('\n').count() as u32;
            // A line that ends with a comma goes on in the next, which is then cut off from it.
            let continued = text[cut..].lines().take_while(|it| it.ends_with(',')).count() as u32;
            let after = [row + continued + 1, 0, 0, 0]..;
            let left = colours(output);
            let changed =
                whole.range(after).filter(|(span, it)| left.get(*span) != Some(it)).count();
            let typed = text[..cut].lines().last().unwrap();
            // The next line's first word may complete these, to our parser too.
            let takes_a_word = typed.ends_with("->") || typed.trim() == "message";
            harmless += usize::from(changed == 0);
            if changed > usize::from(takes_a_word) {
                failures.push(format!("{}:{}: {typed}", example.origin, row + 1));
            }
        }
        tried += cuts.len();
    }
    println!("{harmless} of {tried} cuts change no later colour");
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

fn read(folder: &str) -> Vec<Program> {
    let read = |path: std::path::PathBuf| {
        let text = String::from_utf8(std::fs::read(&path).unwrap()).ok()?;
        Some(Program { origin: path.display().to_string(), text })
    };
    pip_files(folder).into_iter().filter_map(read).collect()
}

fn is_valid(text: &str) -> bool {
    !pip_syntax::parse(text).diagnostics().as_slice().iter().any(|it| it.is_error())
}

/// The end of each token that is not the last of its line.
fn cuts(text: &str) -> Vec<usize> {
    let parse = pip_syntax::parse(text);
    let (root, mut ends) = (parse.file().syntax(), Vec::new());
    root.walk(root.range(), &mut |token, _| {
        let end = usize::from(token.range().end());
        if !token.kind().is_trivia() && !text[end..].starts_with('\n') {
            ends.push(end);
        }
    });
    ends
}

/// What the CLI prints about each text.
fn tree_sitter(arguments: &[&str], texts: &[String]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let paths = texts.iter().enumerate().map(|(number, text)| {
        let path = folder.path().join(format!("{number}.pip"));
        std::fs::write(&path, text).unwrap();
        path
    });
    let mut command = Command::new("tree-sitter");
    command.current_dir(repository().join("editors/tree-sitter")).args(arguments).args(paths);
    let output = command.output().expect("run this through tests/tree-sitter/run");
    let printed = String::from_utf8_lossy(&output.stdout);
    // A tree starts with its root, and a list of captures with its file's path.
    let start =
        if arguments[0] == "parse" { "(source_file" } else { folder.path().to_str().unwrap() };
    let parts: Vec<_> = printed.split(start).skip(1).map(str::to_owned).collect();
    assert_eq!(parts.len(), texts.len(), "{}", String::from_utf8_lossy(&output.stderr));
    parts
}

/// The first four numbers in `text`.
fn span_in(text: &str) -> Span {
    let mut numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty());
    [(); 4].map(|()| numbers.next().unwrap().parse().unwrap())
}

/// The last capture of each node, which is the one that editors show.
fn colours(captures: &str) -> BTreeMap<Span, &str> {
    let captures = captures.lines().filter_map(|line| line.split_once(", start: "));
    captures.map(|(head, place)| (span_in(place), head.rsplit(' ').next().unwrap())).collect()
}

fn assert_same_outlines(programs: &[Program]) {
    let texts: Vec<_> = programs.iter().map(|program| program.text.clone()).collect();
    let mut differences = Vec::new();
    for (Program { origin, text }, tree) in programs.iter().zip(tree_sitter(&["parse"], &texts)) {
        let is_flaw = |line: &&str| {
            ["(ERROR", "(MISSING", "(unfinished", "(unclosed_string"]
                .iter()
                .any(|it| line.contains(it))
        };
        let (ours, theirs) = (our_outline(text), their_outline(&tree));
        if let Some(flaw) = tree.lines().find(is_flaw) {
            differences.push(format!("{origin}: {}", flaw.trim()));
        } else if ours != theirs {
            let only = [ours.difference(&theirs).next(), theirs.difference(&ours).next()];
            differences
                .push(format!("{origin}: only ours {:?}, only theirs {:?}", only[0], only[1]));
        }
    }
    println!("{} programs compared", programs.len());
    assert!(differences.is_empty(), "{}", differences.join("\n"));
}

fn their_outline(tree: &str) -> BTreeSet<(Span, &str)> {
    let nodes = tree.lines().filter_map(|line| line.split_once('(')?.1.split_once(' '));
    let outlined = nodes.filter(|(name, _)| {
        matches!(*name, "heading" | "block" | "option")
            || name.ends_with("_declaration")
            || name.ends_with("_statement")
    });
    outlined.map(|(name, place)| (span_in(place), name)).collect()
}

fn our_outline(text: &str) -> BTreeSet<(Span, &'static str)> {
    let (parse, lines) = (pip_syntax::parse(text), Lines::at_line_feeds(text.into()));
    let place = |offset: TextSize| lines.position(offset, ColumnUnit::Utf8);
    let mut outline = BTreeSet::new();
    let mut pending: Vec<Node> = vec![parse.file().syntax()];
    while let Some(node) = pending.pop() {
        pending.extend(node.children());
        if let Some(name) = their_name(node.kind()) {
            let (start, end) = (place(node.range().start()), place(node.range().end()));
            outline.insert(([start.line, start.column, end.line, end.column], name));
        }
    }
    outline
}

fn their_name(kind: SyntaxKind) -> Option<&'static str> {
    use SyntaxKind::*;
    Some(match kind {
        Heading => "heading",
        Using => "using_declaration",
        AreaDecl => "area_declaration",
        ActionDecl => "action_declaration",
        FunctionDecl => "function_declaration",
        RuleDecl => "rule_declaration",
        OrderingDecl => "ordering_declaration",
        VariableDecl => "variable_declaration",
        PropertyDecl => "property_declaration",
        SuitsDecl => "suits_declaration",
        RanksDecl => "ranks_declaration",
        CardsDecl => "cards_declaration",
        LowestWins => "lowest_wins_declaration",
        Block | Options => "block",
        AskOption => "option",
        Assign => "assignment_statement",
        Invoke => "call_statement",
        Ask => "ask_statement",
        Choose => "choose_statement",
        Roll => "roll_statement",
        Restock => "restock_statement",
        Deal => "deal_statement",
        For => "for_statement",
        Forever => "forever_statement",
        While => "while_statement",
        Repeat | RepeatUntil => "repeat_statement",
        If => "if_statement",
        Label => "label_statement",
        Skip => "skip_statement",
        Let => "let_statement",
        Message => "message_statement",
        Order => "order_statement",
        Play => "play_statement",
        Rotate => "rotate_statement",
        Shuffle => "shuffle_statement",
        Winner => "winner_statement",
        Return => "return_statement",
        Break => "break_statement",
        Continue => "continue_statement",
        Show => "show_statement",
        Hide => "hide_statement",
        Reverse => "reverse_statement",
        _ => return None,
    })
}
