//! What sort of thing is wanted at the cursor, going by the token before it.

use pip_syntax::SyntaxKind::{self, *};
use pip_syntax::ast::{self, AstNode};
use pip_syntax::{Node, Role, Token};

use super::deck_lines;
use super::names::Scope;
use crate::program::{ExprKind, SymbolKind};
use crate::{Analysis, Item, TextRange, Type, properties};

pub(super) enum Place {
    Nothing,
    Heading {
        is_empty: bool,
    },
    /// After a number in the heading.
    AfterCount {
        is_one: bool,
    },
    Declaration {
        after_heading: bool,
        /// Those of `Suits`, `Ranks` and `Cards` that may come here.
        deck_lines: Vec<SyntaxKind>,
    },
    Statement(Surroundings),
    AskOption,
    /// Only these keywords.
    Words(Vec<SyntaxKind>),
    Value {
        wanted: Option<Type>,
        only_references: bool,
        words: Vec<SyntaxKind>,
    },
    /// The start of a value between a string's braces.
    Interpolation,
    Property {
        owner: Type,
        wanted: Option<Type>,
    },
    /// The ranks or the suits of a `Cards` line.
    DeckSide(Type),
    /// After `order ... by`, with the extensions.
    SortKey {
        item: Type,
    },
    /// Only Rules, Orderings or labels.
    Named(SymbolKind),
}

#[derive(Clone, Copy)]
pub(super) struct Surroundings {
    pub(super) in_function: bool,
    pub(super) in_loop: bool,
    /// An `elseif` or `else` could come next.
    pub(super) after_if: bool,
}

/// The word being typed, and the token before it.
pub(super) struct Cursor<'a> {
    pub(super) word: TextRange,
    pub(super) previous: Token<'a>,
    /// Of `previous`, outermost first.
    pub(super) ancestors: Vec<Node<'a>>,
}

impl Analysis {
    pub(super) fn place(&self, word: TextRange) -> (Place, Scope) {
        let comments = self.parse.comments();
        let comment = comments[..comments.partition_point(|it| it.start() < word.end())].last();
        let is_number = self.text()[word].starts_with(|c: char| c.is_ascii_digit());
        if is_number || comment.is_some_and(|comment| word.end() <= comment.end()) {
            return (Place::Nothing, Scope::default());
        }
        let Some((previous, ancestors)) = self.token_before(word.start()) else {
            let is_empty = self.root().children().all(|item| item.range() == word);
            return (Place::Heading { is_empty }, Scope::default());
        };
        let is_closer = matches!(previous.kind(), RBrace | RBracket | Dot);
        let ended =
            ancestors.iter().rev().nth(usize::from(ends_routine(&ancestors))).filter(|_| is_closer);
        let scope = Scope {
            anchor: previous.range().end().min(word.start()),
            ended: ended.map(|node| node.range()),
        };
        let cursor = Cursor { word, previous, ancestors };
        let place =
            self.place_in_string(&cursor, scope).or_else(|| self.place_in_deck_line(&cursor));
        (place.unwrap_or_else(|| self.place_in_code(&cursor)), scope)
    }

    /// Half-typed braces are plain characters to the parser, so they are read here as text.
    fn place_in_string(&self, cursor: &Cursor, scope: Scope) -> Option<Place> {
        let place = cursor.ancestors.iter().rposition(|node| node.kind() == Text)?;
        let string = cursor.ancestors[place];
        let is_closed = string.tokens().filter(|token| token.kind() == Quote).count() == 2;
        if cursor.word.start() > string.range().end()
            || is_closed && cursor.word.start() == string.range().end()
        {
            return None;
        }
        let before = &self.text()[TextRange::new(string.range().start(), cursor.word.start())];
        let is_plain = matches!(cursor.ancestors[place - 1].kind(), Heading | AreaDecl | Caption);
        let open = before
            .rsplit_once('{')
            .filter(|(text, path)| !is_plain && !text.ends_with('\\') && !path.contains('}'));
        let Some((_, path)) = open else { return Some(Place::Nothing) };
        if path.trim().is_empty() {
            return Some(Place::Interpolation);
        }
        let is_parsed = cursor.ancestors[place..].iter().any(|it| it.kind() == Interpolation);
        if self.uses_extensions()
            && is_parsed
            && let found @ (Place::Value { .. } | Place::Property { .. }) =
                self.place_in_code(cursor)
        {
            return Some(found);
        }
        let ends_value = |c: char| c.is_alphanumeric() || ")]".contains(c);
        if self.uses_extensions() && path.ends_with(' ') && path.trim_end().ends_with(ends_value) {
            let words = vec![ForKw, InKw, FromKw, ToKw, WhereKw, AndKw, OrKw, ModKw];
            return Some(Place::Words(words));
        }
        let starts_value = |c: char| "+*/(,;[~".contains(c);
        let path = match self.uses_extensions() {
            true if path.trim_end().ends_with(|c| starts_value(c) || c == '-') => {
                return Some(Place::Interpolation);
            }
            true => path.rsplit(starts_value).next().and_then(|it| it.rsplit("- ").next())?,
            false => path,
        };
        let owner = path.trim_end().strip_suffix("->").and_then(|path| {
            let mut links = path.split("->").map(str::trim);
            let ty = self.type_of_name(scope, links.next()?)?;
            links.try_fold(ty, |owner, name| self.property_type(owner, name))
        });
        Some(owner.map_or(Place::Nothing, |owner| Place::Property { owner, wanted: None }))
    }

    fn property_type(&self, owner: Type, name: &str) -> Option<Type> {
        let added = || {
            self.program
                .symbols()
                .find(|(_, it)| it.kind == SymbolKind::Property { owner } && it.name == name)
        };
        added().map(|it| it.1.ty).or_else(|| Some(properties::builtin(owner, name)?.ty))
    }

    fn place_in_code(&self, cursor: &Cursor) -> Place {
        let parent = cursor.ancestors.last().map_or(File, |node| node.kind());
        let grandparent = cursor.ancestors.iter().rev().nth(1).map(|node| node.kind());
        let types = |extra: &[SyntaxKind]| {
            Place::Words(
                SyntaxKind::KEYWORDS
                    .iter()
                    .filter(|kind| kind.is_type())
                    .chain(extra)
                    .copied()
                    .collect(),
            )
        };
        match (cursor.previous.kind(), parent) {
            (Arrow, _) => self.property_place(cursor),
            (Dot | LBrace | RBrace, _) => start_of_item(cursor),
            (PlayKw | CanplayKw, _) => Place::Named(SymbolKind::Rule),
            (UpWord, _) => Place::Words(vec![ToKw]),
            (Digits, Group) if follows_first_number(cursor) => Place::Words(vec![ByKw]),
            (LBracket, Group) => Place::Words(vec![UpWord]),
            (RBracket, Group) => Place::Words(vec![LabeledKw]),
            (_, Group) => Place::Nothing,
            (LowestWord, _) => Place::Words(vec![ScoreWord]),
            (ScoreWord, _) => Place::Words(vec![WinsWord]),
            (WinsWord, _) => Place::Nothing,
            (ByKw, _) if self.uses_extensions() => {
                Place::SortKey { item: self.sorted_item(cursor) }
            }
            (ByKw, _) => Place::Named(SymbolKind::Ordering),
            (ToKw, Skip) => Place::Named(SymbolKind::Label),
            (SkipKw, _) => Place::Words(vec![ToKw]),
            (AutoKw, _) => Place::Words(vec![RestockKw]),
            (StartingKw, _) => Place::Words(vec![AtKw]),
            (UsingKw, _) => Place::Words(vec![ExtensionsKw]),
            (TopKw, _) | (TeamsKw, Heading) => Place::Words(vec![OfKw]),
            (HasKw | ReturnsKw, _) => types(&[AreaKw]),
            (_, TypeName) if grandparent == Some(PropertyDecl) => {
                let is_owner = cursor.ancestors.iter().rev().nth(1).map(|it| it.range().start())
                    == Some(cursor.previous.range().start());
                Place::Words(vec![if is_owner { HasKw } else { CalledKw }])
            }
            (LParen | Comma, Parameters)
                if cursor
                    .ancestors
                    .iter()
                    .any(|it| matches!(it.kind(), ActionDecl | FunctionDecl)) =>
            {
                types(&[AreaKw])
            }
            (_, Parameters) if cursor.previous.kind() != RParen => Place::Nothing,
            (LabeledKw, _) => Place::Nothing,
            (AreaKw | PlayerKw | TeamKw | CardKw, AreaDecl | TypeName)
                if cursor.ancestors.len() <= 3 =>
            {
                Place::Words(vec![HasKw])
            }
            (_, AreaDecl) | (IsKw | Comma | AndKw, PropertyDecl | VariableDecl) => {
                Place::Words(vec![FaceupKw, FacedownKw, SpreadoutKw, SquaredupKw])
            }
            (
                LetKw | LabelKw | ActionKw | FunctionKw | RuleKw | OrderingKw | CalledKw | GameKw
                | ElseKw | ForeverKw,
                _,
            ) => Place::Nothing,
            (ForKw, For | Comprehension) | (_, TypeName | Heading) => Place::Nothing,
            (Digits, Count) => Place::AfterCount {
                is_one: cursor.previous.text() == "1" && follows_first_number(cursor),
            },
            (_, Count) => Place::Nothing,
            (option, PropertyDecl) if option.role() == Role::AreaOption => {
                self.after_operand(cursor)
            }
            (RParen | RBracket | Quote | ChoiceKw | AllKw, _)
            | (_, NameRef | Literal | PropertyLink | Name | Junk) => self.after_operand(cursor),
            _ => self.value_place(cursor),
        }
    }

    fn sorted_item(&self, cursor: &Cursor) -> Type {
        let list = cursor.ancestors.last().and_then(|&it| ast::Order::cast(it)?.pile());
        match list.and_then(|it| self.expr_at(it.range())).map(|it| it.1.ty) {
            Some(Type::List(item)) => item.ty(),
            _ => Type::Card,
        }
    }

    fn property_place(&self, cursor: &Cursor) -> Place {
        let path = cursor.ancestors.iter().rev().find_map(|&node| ast::Path::cast(node));
        let Some(path) = path else { return Place::Nothing };
        let earlier = path
            .links()
            .map(AstNode::range)
            .take_while(|link| link.end() <= cursor.previous.range().start())
            .last();
        let owner = match earlier {
            Some(link) => Some(TextRange::new(path.range().start(), link.end())),
            None => path.base().map(|base| base.without_parentheses().range()),
        };
        let at = |range: TextRange| Some(self.expr_at(range)?.1);
        let wanted = at(path.range()).and_then(|whole| whole.wanted);
        owner
            .and_then(at)
            .map_or(Place::Nothing, |owner| Place::Property { owner: owner.ty, wanted })
    }

    fn value_place(&self, cursor: &Cursor) -> Place {
        let (previous, parent) =
            (cursor.previous.kind(), cursor.ancestors.last().map_or(File, |node| node.kind()));
        // What stands here so far is the start of a name, or nothing.
        let is_here = |range: TextRange| {
            range == TextRange::empty(cursor.previous.range().end())
                || !cursor.word.is_empty() && range.start() == cursor.word.start()
        };
        let here = self.program.exprs().map(|(_, expr)| expr).filter(|expr| is_here(expr.range));
        let next = || {
            self.program.exprs().map(|(_, it)| it).find(|it| {
                it.range.start() == cursor.word.end() && !matches!(it.kind, ExprKind::Error)
            })
        };
        let wanted =
            here.min_by_key(|expr| expr.range.len()).or_else(next).and_then(|expr| expr.wanted);
        let wanted = match (previous, parent) {
            (Tilde, _) => Some(Type::Suit),
            (LParen | Comma, Call) => self.parameter_type(cursor),
            (Plus | Minus, _) if let Some(list) = wanted.filter(|it| it.is_list()) => {
                Some(list.element())
            }
            (Plus | Minus | Star | Slash | ModKw, _) => Some(Type::Number),
            (InKw, For | Filter | Comprehension) => Some(Type::List(Item::Player)),
            _ => wanted.filter(|&ty| ty != Type::Unknown),
        };
        let only_references = matches!(
            (previous, parent),
            (
                ShuffleKw
                    | RotateKw
                    | ReverseWord
                    | WinnerKw
                    | AskKw
                    | OrderKw
                    | RestockKw
                    | OfKw
                    | RollKw
                    | DefinedKw,
                _
            ) | (FromKw | ToKw, Deal | Play | Canplay | Restock)
                | (ForKw, Choose)
        );
        let words = match (previous, parent) {
            (DealKw, _) => vec![AllKw],
            (ToKw, Deal | Play) => vec![TopKw],
            _ => Vec::new(),
        };
        Place::Value { wanted, only_references, words }
    }

    /// Of the argument that starts at the cursor, however many the call has so far.
    fn parameter_type(&self, cursor: &Cursor) -> Option<Type> {
        let call = cursor.ancestors.last()?;
        let place = call
            .tokens()
            .filter(|it| it.kind() == Comma && it.range().end() <= cursor.word.start())
            .count();
        let callee = self.occurrence_at(call.range().start())?.symbol;
        Some(self.program[*self.program[callee].parameters.get(place)?].ty)
    }
}

/// Whether the cursor follows the number that opens a group or a count of players.
fn follows_first_number(cursor: &Cursor) -> bool {
    let first = cursor
        .ancestors
        .last()
        .and_then(|node| node.tokens().find(|it| it.kind() != LBracket && it.kind() != Whitespace));
    first.is_some_and(|token| token.range() == cursor.previous.range())
}

/// Whether the innermost node is the body of an Action or a Function, whose parameters end with it.
fn ends_routine(ancestors: &[Node]) -> bool {
    matches!(ancestors, [.., routine, body] if body.kind() == Block && matches!(routine.kind(), ActionDecl | FunctionDecl))
}

/// Where a declaration, a statement or an `ask` option may start.
pub(super) fn start_of_item(cursor: &Cursor) -> Place {
    let closed = |node: &Node| {
        node.token(RBrace).is_some_and(|brace| brace.range().end() <= cursor.word.start())
    };
    let innermost = cursor
        .ancestors
        .iter()
        .rposition(|node| matches!(node.kind(), Block | Options) && !closed(node));
    let Some(innermost) = innermost else {
        return Place::Declaration {
            after_heading: cursor.ancestors.get(1).is_some_and(|item| item.kind() == Heading),
            deck_lines: deck_lines::allowed_after(cursor),
        };
    };
    let (around, ended) = cursor.ancestors.split_at(innermost + 1);
    if around[innermost].kind() == Options {
        return Place::AskOption;
    }
    if cursor.previous.kind() == RBrace
        && ended.first().is_some_and(|node| node.kind() == RepeatUntil)
    {
        return Place::Words(vec![UntilKw]);
    }
    let branch = ended.get(1).and_then(|&node| ast::Branch::cast(node));
    Place::Statement(Surroundings {
        in_function: around.iter().any(|node| node.kind() == FunctionDecl),
        in_loop: around
            .iter()
            .any(|node| matches!(node.kind(), For | Forever | While | Repeat | RepeatUntil)),
        after_if: branch.is_some_and(|branch| branch.condition().is_some()),
    })
}
