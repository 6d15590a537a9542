//! What is under the cursor: a name, a property, a keyword or an expression.

mod cards;

use std::cmp::Reverse;

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{Node, SyntaxKind, Token, quote};

use super::keyword_help;
use crate::program::{Expr, ExprKind, Program, SymbolId, SymbolKind};
use crate::properties::{self, Access};
use crate::{Analysis, TextRange, TextSize, Type, builtins};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Hover {
    pub range: TextRange,
    /// One line in the manner of Pip code: a declaration, or an expression and its type.
    pub signature: String,
    /// The comment above the declaration, or a card's saying. It is the author's text, so never markup.
    pub comment: Option<String>,
    /// Our own paragraphs, with code in backticks.
    pub notes: Vec<String>,
    pub example: Option<&'static str>,
}

impl Analysis {
    pub fn hover(&self, offset: TextSize) -> Option<Hover> {
        let root = self.root();
        let at = |offset| {
            if let Some(found) = self.occurrences().find(|it| it.range.contains(offset)) {
                return Some(name(self, found.symbol, found.range));
            }
            root.descend_to(offset).and_then(|(token, ancestors)| describe(self, token, &ancestors))
        };
        // A cursor at the very end of a word is still on that word.
        let before = || {
            offset.checked_sub(1.into()).and_then(at).filter(|hover| hover.range.end() == offset)
        };
        let between = || {
            let (space, ancestors) =
                root.descend_to(offset).filter(|it| it.0.kind() == SyntaxKind::Whitespace)?;
            expression(self, space, &ancestors)
        };
        at(offset).or_else(before).or_else(between)
    }
}

fn describe(analysis: &Analysis, token: Token, ancestors: &[Node]) -> Option<Hover> {
    let (program, range) = (&analysis.program, token.range());
    if token.kind().is_trivia() {
        return None;
    }
    let parent = ancestors.last()?.kind();
    if let (SyntaxKind::PropertyLink, SyntaxKind::Ident) = (parent, token.kind()) {
        return property(program, token);
    }
    if let [.., around, _] = ancestors
        && (parent, token.kind()) == (SyntaxKind::NameRef, SyntaxKind::Ident)
        && let Some(hover) = builtin(analysis, token, ancestors)
            .or_else(|| property(program, token).filter(|_| around.kind() == SyntaxKind::Order))
    {
        return Some(hover);
    }
    let value = expression(analysis, token, ancestors)
        .or_else(|| cards::deck_line(analysis, *ancestors.get(1)?));
    let Some(help) = keyword_help::help(token.kind(), parent) else { return value };
    let mut hover =
        value.unwrap_or_else(|| Hover { signature: token.text().into(), ..Hover::default() });
    hover.range = range;
    hover.notes.push(help.meaning.into());
    hover.example = Some(help.example);
    Some(hover)
}

/// For a word that names nothing of the game's own.
fn builtin(analysis: &Analysis, name: Token, ancestors: &[Node]) -> Option<Hover> {
    if !analysis.uses_extensions() {
        return None;
    }
    let (mut hover, help, example) = match builtins::function(name.text()) {
        Some(it) => {
            let signature = it.call_form();
            (Hover { range: name.range(), signature, ..Hover::default() }, it.help, it.example)
        }
        None => {
            let it = builtins::value(name.text())?;
            let hover = expression(analysis, name, ancestors)?;
            let notes = cards::part_of(analysis, name.range()).into_iter().collect();
            (if it.ty.is_list() { hover } else { Hover { notes, ..hover } }, it.help, it.example)
        }
    };
    hover.notes.push(help.into());
    Some(Hover { example: Some(example), ..hover })
}

fn name(analysis: &Analysis, id: SymbolId, range: TextRange) -> Hover {
    let program = &analysis.program;
    let symbol = &program[id];
    let parameter = |place: usize| symbol.parameters.get(place).map(|&id| quote(&program[id].name));
    let note = match symbol.kind {
        SymbolKind::Rule if let [Some(p), Some(c), Some(a)] = [0, 1, 2].map(parameter) => {
            Some(format!("Says whether the Player {p} may play the Card {c} to the Area {a}."))
        }
        SymbolKind::Ordering => parameter(0).map(|cards| {
            format!("Lists cards in the order that the CardList {cards} is sorted into.")
        }),
        SymbolKind::Action if program.main == Some(id) => Some("Play starts here.".into()),
        SymbolKind::Rank(rank) => cards::of_rank(&program.deck, rank),
        SymbolKind::Suit(suit) => Some(cards::of_suit(&program.deck, suit)),
        _ => None,
    };
    let is_face = matches!(symbol.kind, SymbolKind::Rank(_) | SymbolKind::Suit(_));
    let part_of = is_face.then(|| cards::part_of(analysis, range)).flatten();
    Hover {
        range,
        signature: program.signature(id),
        comment: analysis.documentation(id),
        notes: note.into_iter().chain(part_of).collect(),
        example: None,
    }
}

fn property(program: &Program, name: Token) -> Option<Hover> {
    let owner = program.exprs().find_map(|(_, expr)| match expr.kind {
        ExprKind::Property(owner, _) if expr.range.end() == name.range().end() => {
            Some(program[owner].ty)
        }
        _ => None,
    })?;
    let builtin = properties::builtin(owner, name.text())?;
    let access = if builtin.access == Access::Assignable { "" } else { " It cannot be assigned." };
    Some(Hover {
        range: name.range(),
        signature: format!("{owner}->{}: {}", builtin.name, builtin.ty),
        notes: vec![format!("{}{access}", builtin.help)],
        ..Hover::default()
    })
}

/// The smallest expression that holds `token`.
fn expression(analysis: &Analysis, token: Token, ancestors: &[Node]) -> Option<Hover> {
    let program = &analysis.program;
    let paren = ancestors
        .last()
        .filter(|it| it.kind() == SyntaxKind::Paren)
        .and_then(|&it| ast::Expr::cast(it));
    let range = paren.map_or(token.range(), |paren| paren.without_parentheses().range());
    // Of two with one range, the inner is only implied, as the `cards` in `pile->top` is.
    let around = program.exprs().filter(|(_, expr)| expr.range.contains_range(range));
    let (id, expr) = around
        .min_by_key(|(id, expr)| (expr.range.len(), Reverse(id.index())))
        .filter(|it| it.1.ty != Type::Unknown)?;
    let shown = |expr: &Expr| quote(&analysis.lines.text()[expr.range]);
    let mut notes: Vec<String> = cards::contents(analysis, id).into_iter().collect();
    if expr.ty.element() != Type::Card {
        notes.extend(cards::part_of(analysis, expr.range));
    }
    let signature = format!("{}: {}", shown(expr).trim_matches('`'), expr.ty);
    Some(Hover {
        range: paren.map_or(expr.range, AstNode::range),
        signature,
        comment: cards::saying(program, id),
        notes,
        ..Hover::default()
    })
}

#[cfg(test)]
mod tests {
    use crate::fixture::at_cursor;

    /// The marked text, the signature, the comment and the notes, joined by ` | `.
    fn hover(fixture: &str) -> String {
        let (analysis, cursor) = at_cursor(fixture);
        let Some(hover) = analysis.hover(cursor) else { return String::new() };
        let marked = analysis.lines().text()[hover.range].to_owned();
        let parts = [marked, hover.signature].into_iter().chain(hover.comment).chain(hover.notes);
        parts.collect::<Vec<_>>().join(" | ")
    }

    #[test]
    fn a_name_shows_its_declaration_and_the_comment_above_it() {
        let declared = "# Far.\n\n# The draw pile.\n#  Face down.\nDeck stock = standard.\n";
        let shown = "stock | CardList stock | The draw pile.\n Face down.";
        assert_eq!(hover(&format!("{declared}Action main {{ shuffle st$0ock. }}")), shown);
        assert_eq!(hover(&format!("{declared}String s = \"{{ stock$0 ->size}}\".")), shown);
        assert_eq!(
            hover("Area $0a labeled \"A\" is faceup."),
            "a | Area a labeled \"A\" is faceup, squaredup"
        );
        assert_eq!(hover("Action main { skip to $0end. label end. }"), "end | label end");
    }

    #[test]
    fn local_names_show_their_types() {
        assert_eq!(hover("# Why.\nRule r(p, $0c, a) = True."), "c | c: Card");
        assert_eq!(
            hover("Action main { for t in teams { let $0x be t->players. } }"),
            "x | let x: PlayerList"
        );
        assert_eq!(
            hover("Number x. Action main { let x be H. message \"{$0x}\". }"),
            "x | let x: Suit"
        );
    }

    #[test]
    fn half_typed_code_still_has_names_and_types() {
        assert_eq!(
            hover("Action main {\n  let p be players->first\n  deal 1 from $0p->\n"),
            "p | let p: Player"
        );
        assert_eq!(hover("Action a {\n  if {\nAction main { for r in 2..5 { $0r"), "r | r: Rank");
    }

    #[test]
    fn a_name_in_unclosed_braces_has_its_type() {
        assert_eq!(hover("Number n. String s = \"{$0n left\"."), "n | Number n");
    }

    #[test]
    fn a_property_shows_its_type_and_meaning() {
        assert_eq!(
            hover("Number n = players->first->hand->$0size."),
            "size | CardList->size: Number | How many items the list holds. It cannot be assigned."
        );
        assert_eq!(
            hover(
                "Using extensions.\n# Tricks.\nPlayer has Number called bid.\nNumber n = players[1]->b$0id."
            ),
            "bid | Player has Number called bid | Tricks."
        );
    }

    #[test]
    fn a_constant_shows_its_cards() {
        assert_eq!(hover("Deck d = 2..5$0~H."), "2..5~H | 2..5~H: CardList | 4 cards, 2♥ 3♥ 4♥ 5♥");
        assert_eq!(
            hover("Deck d = $0[A~S; K,Q~D]."),
            "[A~S; K,Q~D] | [A~S; K,Q~D]: CardList | 3 cards, A♠ K♦ Q♦"
        );
        assert_eq!(
            hover("Card c = $010~H."),
            "10 | 10: Rank | Ten | Part of `10~H`, a Card: 1 card, 10♥"
        );
        assert_eq!(hover("Suit s. Deck d = %$0~s."), "%~s | %~s: CardList");
    }

    const DECK: &str =
        "Using extensions. Suits Red, Coins marked \"[x](y)\". Ranks 1 to 2, Go_On, Wild.
Cards 1..Go_On~% times 2. Cards Wild times 3 saying \"*Any*\".\n";

    #[test]
    fn a_constant_shows_the_cards_of_the_games_own_deck() {
        let hover = |code: &str| hover(&format!("{DECK}{code}"));
        assert_eq!(
            hover("Deck d = 2,Wild$0~%."),
            "2,Wild~% | 2,Wild~%: CardList | 7 cards, Red 2 ×2, 2 of Coins ×2, Wild ×3"
        );
        assert_eq!(
            hover("Card c = Wild$0~None."),
            "Wild~None | Wild~None: Card | *Any* | 1 card, Wild"
        );
        assert_eq!(
            hover("Card c = $0Go_On~Red."),
            "Go_On | Rank Go_On | Its `value` is 3, and the deck has 4 cards of this rank. | Part of `Go_On~Red`, a Card: 1 card, Red Go On"
        );
        assert_eq!(
            hover("Suit s = $0Coins."),
            "Coins | Suit Coins | The deck has 6 cards of this suit."
        );
        let long = self::hover("Using extensions. Ranks 1 to 200. Deck d = %$0~H.");
        assert!(long.ends_with("60 of Hearts, and 140 more"), "{long}");
    }

    #[test]
    fn a_line_of_the_deck_shows_its_count() {
        let at = |word: &str| hover(&DECK.replacen(word, &format!("$0{word}"), 1));
        let whole = "The deck has 15 cards, 7 of them different, in 2 suits and 4 ranks.";
        for word in ["Suits", "Ranks", "marked", "1 to"] {
            assert!(at(word).contains(whole), "{}", at(word));
        }
        assert!(at("Cards Wild").contains(&format!("This line adds 3 cards, Wild ×3 | {whole}")));
        assert!(at("~").contains("This line adds 12 cards, Red 1 ×2, 1 of Coins ×2, Red 2 ×2"));
        assert_eq!(at("%"), "% | %: SuitList | 2 suits, Red, Coins");
    }

    #[test]
    fn a_builtin_explains_itself_unless_it_is_hidden() {
        let hover = |code: &str| hover(&format!("Using extensions. {code}"));
        assert_eq!(
            hover("Number n = $0sum([1])."),
            "sum | sum(numbers) | The total of a list of Numbers."
        );
        assert!(
            hover("SuitList s = $0suits.")
                .starts_with("suits | suits: SuitList | 4 suits, ♣ ♥ ♠ ♦ | The game's")
        );
        assert!(hover("Action a { winner $0nobody. }").contains("the game is lost"));
        assert_eq!(hover("Number sum. Number n = $0sum."), "sum | Number sum");
        assert_eq!(self::hover("Number n = $0sum(1)."), "");
        assert!(
            hover("Action a { order players by $0score. }")
                .starts_with("score | Player->score: Number")
        );
    }

    #[test]
    fn a_placed_word_is_explained_only_in_its_place() {
        let hover = |code: &str| hover(&format!("Using extensions. {code}"));
        assert!(hover("Action a { $0reverse players. }").starts_with("reverse | reverse | Turns"));
        assert!(hover("Action a { hide standard $0from players. }").contains("Keeps these cards"));
        assert!(hover("Area a[2 $0by 2] labeled \"A\".").contains("Several Areas"));
        assert_eq!(
            hover("Number reverse. Action a { $0reverse = 1. }"),
            "reverse | Number reverse"
        );
        assert_eq!(
            hover("Player has String called $0role labeled \"Role\" is facedown."),
            "role | Player has String called role labeled \"Role\" is facedown"
        );
        assert_eq!(hover("Number $0pot labeled \"Pot\"."), "pot | Number pot labeled \"Pot\"");
        assert_eq!(
            hover("Team has Area called $0slot[3 by 2] labeled \"S\"."),
            "slot | Team has Area called slot[3 by 2] labeled \"S\" is facedown, squaredup"
        );
    }

    #[test]
    fn an_operator_shows_the_type_of_its_expression() {
        assert_eq!(hover("Boolean b = 1 $0+ 2 - 3 > 0."), "1 + 2 | 1 + 2: Number");
        assert_eq!(hover("Boolean b = $0(1 > 0)."), "(1 > 0) | 1 > 0: Boolean");
        assert_eq!(
            hover("Using extensions. Area a labeled \"A\". Card c = a-$0>top."),
            "a->top | a->top: Card"
        );
    }

    #[test]
    fn a_small_word_explains_the_statement_that_it_is_in() {
        assert!(
            hover("Action main { deal 1 from x $0to y. }").starts_with("to | to | Moves cards")
        );
        assert!(hover("Action main { skip $0to x. }").starts_with("to | to | `skip to` jumps"));
        assert!(
            hover("Number n = $0players->size.")
                .starts_with("players | players: PlayerList | Everyone")
        );
    }

    #[test]
    fn comments_and_unknown_names_show_nothing() {
        assert_eq!(hover("# de$0al"), "");
        assert_eq!(hover("Number n = no$0pe."), "");
    }
}
