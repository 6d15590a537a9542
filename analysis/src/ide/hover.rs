//! What is under the cursor: a name, a property, a keyword or an expression.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{Node, SyntaxKind, Token, counted, quote};

use super::keyword_help;
use crate::program::{Expr, ExprId, ExprKind, Program, SymbolId, SymbolKind};
use crate::properties::{self, Access};
use crate::{Analysis, Card, Rank, Suit, TextRange, TextSize, Type};

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Hover {
    pub range: TextRange,
    /// One line in the manner of Pip code: a declaration, or an expression and its type.
    pub signature: String,
    /// The comment above the declaration. It is the author's text, so never markup.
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
    let value = expression(analysis, token, ancestors);
    let Some(help) = keyword_help::help(token.kind(), parent) else { return value };
    let mut hover =
        value.unwrap_or_else(|| Hover { signature: token.text().into(), ..Hover::default() });
    hover.range = range;
    hover.notes.push(help.meaning.into());
    hover.example = Some(help.example);
    Some(hover)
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
        _ => None,
    };
    Hover {
        range,
        signature: program.signature(id),
        comment: analysis.documentation(id),
        notes: note.into_iter().collect(),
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
    let mut around: Vec<(ExprId, &Expr)> =
        program.exprs().filter(|(_, expr)| expr.range.contains_range(range)).collect();
    around.sort_by_key(|(_, expr)| expr.range.len());
    let &(id, expr) = around.first().filter(|(_, expr)| expr.ty != Type::Unknown)?;
    let shown = |expr: &Expr| quote(&analysis.lines.text()[expr.range]);
    let mut notes: Vec<String> = contents(program, id).into_iter().collect();
    if expr.ty.element() != Type::Card
        && let Some(&(id, cards)) =
            around.iter().find(|(_, expr)| matches!(expr.kind, ExprKind::Cards { .. }))
        && let Some(contents) = contents(program, id)
    {
        // A constant holds only ranks, suits and comments, so it is safe among our own words.
        let written =
            Some(shown(cards)).filter(|text| !text.contains('#')).unwrap_or("an expression".into());
        notes.push(format!("Part of {written}, {}: {contents}", cards.ty.with_article()));
    }
    let signature = format!("{}: {}", shown(expr).trim_matches('`'), expr.ty);
    Some(Hover {
        range: paren.map_or(expr.range, AstNode::range),
        signature,
        notes,
        ..Hover::default()
    })
}

/// "4 cards, 2♥ 3♥ 4♥ 5♥", for a constant.
fn contents(program: &Program, expr: ExprId) -> Option<String> {
    let (items, ty) = (program.constant(expr)?, program[expr].ty);
    let deck = &program.deck;
    let (rank, suit) = (|place| deck.rank(Rank(place as u8)), |place| deck.suit(Suit(place as u8)));
    let noun = match ty.element() {
        Type::Rank if !ty.is_list() => return Some(rank(items[0]).name.clone()),
        Type::Suit if !ty.is_list() => return Some(suit(items[0]).name.clone()),
        element => element.to_string().to_lowercase(),
    };
    let show = |&place: &u16| match ty.element() {
        Type::Rank => rank(place).word.clone(),
        Type::Suit if deck.is_standard() => suit(place).mark.clone().unwrap_or("None".into()),
        Type::Suit => suit(place).name.clone(),
        _ if deck.is_standard() => deck.face(Card(place)).to_string(),
        _ => deck.face(Card(place)).name.clone(),
    };
    let shown: Vec<String> = items.iter().map(show).collect();
    let between = if deck.is_standard() { " " } else { ", " };
    let separator = if items.is_empty() { "" } else { ", " };
    Some(format!("{}{separator}{}", counted(items.len(), &noun), shown.join(between)))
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

    #[test]
    fn an_operator_shows_the_type_of_its_expression() {
        assert_eq!(hover("Boolean b = 1 $0+ 2 - 3 > 0."), "1 + 2 | 1 + 2: Number");
        assert_eq!(hover("Boolean b = $0(1 > 0)."), "(1 > 0) | 1 > 0: Boolean");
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
