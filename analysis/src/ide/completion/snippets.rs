//! Pip's own words, and the shapes of its statements and declarations.

use pip_syntax::SyntaxKind::{self, *};

use super::place::Surroundings;
use super::{Completion, CompletionKind, Fit, names};
use crate::ide::keyword_help;
use crate::{Deck, Type};

/// A whole game, to start from.
pub const STARTER_GAME: &str = include_str!("starter.pip");

/// The label, the keyword whose help it shows, and the snippet.
type Snippet = (&'static str, SyntaxKind, &'static str);

/// These a Function may use too.
const PURE_STATEMENTS: &[Snippet] = &[
    ("let", LetKw, "let ${1:name} be ${2:value}."),
    ("if", IfKw, "if ${1:test} {\n  $0\n}"),
    ("for", ForKw, "for ${1:player} in ${2:players} {\n  $0\n}"),
    ("forever", ForeverKw, "forever {\n  $0\n}"),
    ("skip to", SkipKw, "skip to ${1:done}."),
    ("label", LabelKw, "label ${1:done}."),
    ("while", WhileKw, "while ${1:test} {\n  $0\n}"),
    ("repeat", RepeatKw, "repeat ${1:3} {\n  $0\n}"),
    ("repeat until", UntilKw, "repeat {\n  $0\n} until ${1:test}."),
    ("CardList", VariableDecl, "${1:CardList} ${2:name} = ${3:[]}."),
    ("return", ReturnKw, "return$1."),
];

const STATEMENTS: &[Snippet] = &[
    ("deal", DealKw, "deal ${1:1} from ${2:source} to ${3:destination}."),
    ("play", PlayKw, "play ${1:rule} from ${2:player} to ${3:pile}."),
    ("message", MessageKw, "message \"${1:text}\"."),
    ("ask", AskKw, "ask ${1:player} {\n  \"${2:Yes}\" {\n    $0\n  }\n  \"${3:No}\" { }\n}"),
    ("shuffle", ShuffleKw, "shuffle ${1:pile}."),
    ("rotate", RotateKw, "rotate ${1:players}."),
    ("order", OrderKw, "order ${1:pile} by ${2:ordering}."),
    ("auto restock", AutoKw, "auto restock ${1:pile} from ${2:reserve}."),
    ("winner", WinnerKw, "winner ${1:player}."),
    ("ask for", Choose, "ask ${1:player} \"${2:question}\" for ${3:target} in ${4:list}."),
    (
        "ask taking",
        TakingWord,
        "ask ${1:player} \"${2:question}\" for ${3:chosen} in ${4:list} taking ${5:2}.",
    ),
    (
        "ask like",
        LikeWord,
        "ask ${1:player} \"${2:question}\" for ${3:answer} like [\"${4:example}\"].",
    ),
    ("show", ShowWord, "show ${1:cards} to ${2:player}."),
    ("hide", HideWord, "hide ${1:cards} from ${2:player}."),
    ("reverse", ReverseWord, "reverse ${1:players}."),
    ("roll", RollKw, "roll ${1:target} from ${2:1} to ${3:6}."),
];

const AFTER_IF: &[Snippet] =
    &[("elseif", ElseifKw, "elseif ${1:test} {\n  $0\n}"), ("else", ElseKw, "else {\n  $0\n}")];

const IN_LOOP: &[Snippet] = &[("break", BreakKw, "break."), ("continue", ContinueKw, "continue.")];

const DECLARATIONS: &[Snippet] = &[
    ("Action", ActionKw, "Action ${1:name} {\n  $0\n}"),
    ("Area", AreaKw, "Area ${1:pile} labeled \"${2:Pile}\" is ${3:faceup}."),
    ("Rule", RuleKw, "Rule ${1:legal}(player, card, pile) = ${2:True}."),
    ("Ordering", OrderingKw, "Ordering ${1:by_rank}(cards) = ${2:2..A~%}."),
    (
        "Function",
        FunctionKw,
        "Function ${1:name}(${2:Card card}) returns ${3:Number} {\n  return $0.\n}",
    ),
    ("Player has", HasKw, "${1:Player} has ${2:Number} called ${3:bid}."),
    (
        "Player has Area",
        Caption,
        "Player has Area called ${1:melds} labeled \"${2:Melds}\" is ${3:faceup}.",
    ),
    ("Area row", Group, "Area ${1:column}[${2:7}] labeled \"${3:Column}\" is ${4:faceup}."),
    (
        "Area grid",
        Group,
        "Area ${1:square}[${2:3} by ${3:3}] labeled \"${4:Square}\" is ${5:faceup}.",
    ),
    ("Number labeled", Caption, "Number ${1:pot} labeled \"${2:Pot}\"."),
    ("Lowest score wins", LowestWord, "Lowest score wins."),
];

const DECK_LINES: &[Snippet] = &[
    ("Suits", SuitsWord, "Suits ${1:Red}, ${2:Blue}."),
    ("Ranks", RanksWord, "Ranks ${1:1} to ${2:9}."),
    ("Cards", CardsWord, "Cards ${1:%}~${2:%} times ${3:2}."),
];

pub(super) fn heading(is_empty: bool) -> Vec<Completion> {
    let starter = Completion {
        detail: "A whole game, ready to play".into(),
        text: STARTER_GAME.into(),
        ..Completion::new("Game (starter game)", CompletionKind::Snippet)
    };
    let heading = snippet(&("Game", GameKw, "Game \"${1:My Game}\" requires ${2:2} players."));
    is_empty.then_some(starter).into_iter().chain([heading]).collect()
}

pub(super) fn after_count(is_one: bool) -> Vec<Completion> {
    let singular = is_one.then(|| documented("player", PlayersKw, CompletionKind::Keyword));
    singular.into_iter().chain(words(&[PlayersKw, TeamsKw, ToKw, OrKw], false)).collect()
}

pub(super) fn declarations(
    extensions: bool,
    offers_using: bool,
    has_main: bool,
) -> Vec<Completion> {
    let whole = |label: &'static str, keyword| Completion {
        text: label.into(),
        ..snippet(&(label, keyword, label))
    };
    let using = offers_using.then(|| whole("Using extensions.", UsingKw));
    let main = (!has_main).then(|| snippet(&("Action main", ActionKw, "Action main {\n  $0\n}")));
    main.into_iter()
        .chain(usable(DECLARATIONS, extensions))
        .chain(words(&types(), extensions))
        .chain(using)
        .collect()
}

pub(super) fn deck_lines(allowed: &[SyntaxKind]) -> impl Iterator<Item = Completion> {
    DECK_LINES.iter().filter(|line| allowed.contains(&line.1)).map(snippet)
}

pub(super) fn statements(extensions: bool, around: Surroundings) -> Vec<Completion> {
    let groups = [
        (AFTER_IF, around.after_if),
        (STATEMENTS, !around.in_function),
        (PURE_STATEMENTS, true),
        (IN_LOOP, around.in_loop),
    ];
    let mut items: Vec<Completion> = groups
        .into_iter()
        .filter(|group| group.1)
        .flat_map(|group| usable(group.0, extensions))
        .collect();
    if extensions {
        // `CardList` has a snippet.
        let others = types().into_iter().filter(|&word| word != CardListKw).chain([AreaKw]);
        items.extend(words(&others.collect::<Vec<_>>(), extensions));
    }
    items
}

fn types() -> Vec<SyntaxKind> {
    SyntaxKind::KEYWORDS.iter().copied().filter(|word| word.is_type()).collect()
}

pub(super) fn ask_option() -> Vec<Completion> {
    let option = snippet(&("\"option\"", AskKw, "\"${1:text}\" {\n  $0\n}"));
    vec![Completion { text: "\"text\" { }".into(), ..option }]
}

pub(super) fn words(words: &[SyntaxKind], extensions: bool) -> Vec<Completion> {
    let spelled = |word: SyntaxKind| match word {
        TopKw => "top of",
        StartingKw => "starting at",
        UpWord => "up to",
        _ => word.spelling(),
    };
    let in_dialect = words
        .iter()
        .copied()
        .filter(|&word| extensions || !is_extension(word) || word == ExtensionsKw);
    in_dialect.map(|word| documented(spelled(word), word, CompletionKind::Keyword)).collect()
}

/// The literals, and the words that start a test.
pub(super) fn values(deck: &Deck, wanted: Option<Type>, only_references: bool) -> Vec<Completion> {
    const LITERALS: [(Type, &[(&str, &str)]); 3] = [
        (Type::Boolean, &[("True", "Boolean"), ("False", "Boolean")]),
        (Type::Suit, &[("C", "Clubs"), ("H", "Hearts"), ("S", "Spades"), ("D", "Diamonds")]),
        (Type::Rank, &[("J", "Jack"), ("Q", "Queen"), ("K", "King"), ("A", "Ace")]),
    ];
    if only_references {
        return Vec::new();
    }
    let literals = LITERALS.into_iter().flat_map(|(ty, literals)| {
        let exists = move |&&(word, _): &&(&str, &str)| {
            ty == Type::Boolean
                || deck.rank_written(word).is_some()
                || deck.suit_written(word).is_some()
        };
        literals.iter().filter(exists).map(move |&(label, detail)| Completion {
            detail: detail.into(),
            fit: names::fit(ty, wanted),
            ..Completion::new(label, CompletionKind::Constant)
        })
    });
    let canplay =
        snippet(&("canplay", CanplayKw, "canplay ${1:rule} from ${2:player} to ${3:pile}"));
    let tests = words(&[NotKw, DefinedKw], false).into_iter().chain([canplay]);
    let can_be_test = wanted.is_none_or(|wanted| wanted == Type::Boolean);
    let fit = if wanted.is_some() { Fit::Exact } else { Fit::Possible };
    literals.chain(tests.filter(|_| can_be_test).map(|test| Completion { fit, ..test })).collect()
}

fn is_extension(word: SyntaxKind) -> bool {
    !word.is_reserved(false)
}

fn usable(snippets: &[Snippet], extensions: bool) -> impl Iterator<Item = Completion> {
    snippets.iter().filter(move |it| extensions || !is_extension(it.1)).map(snippet)
}

fn snippet(&(label, keyword, body): &Snippet) -> Completion {
    let item = documented(label, keyword, CompletionKind::Snippet);
    if !body.contains('$') {
        return Completion { text: body.into(), ..item };
    }
    // A label such as `ask for` names a form, and only its first word starts the statement.
    let text =
        if body.starts_with(label) { label } else { label.split(' ').next().unwrap_or(label) };
    Completion { text: text.into(), snippet: Some(body.into()), ..item }
}

fn documented(label: &str, keyword: SyntaxKind, kind: CompletionKind) -> Completion {
    // A small word such as `to` means something else in each statement.
    let help = keyword_help::help(keyword, File)
        .filter(|_| !matches!(keyword, FromKw | ToKw | OfKw | ByKw));
    Completion {
        help: help.as_ref().map(|it| it.meaning),
        example: help.map(|it| it.example),
        ..Completion::new(label, kind)
    }
}
