//! Blocks and statements.

use pip_syntax::ast::{self, AstNode, Declaration, Item, Statement};
use pip_syntax::{Node, SyntaxKind, quote};

use super::Checker;
use super::declarations::named_type;
use super::lists::Leeway;
use super::operators::arithmetic;
use crate::program::{
    Arithmetic, AskOption, Block, Branch, ExprId, ExprKind, Loop, Stmt, StmtId, StmtKind, SymbolId,
    SymbolKind,
};
use crate::{Code, Diagnostic, Fix, TextRange, Type, with_stack};

impl<'a> Checker<'a> {
    pub(super) fn block(&mut self, block: Option<ast::Block<'a>>) -> Block {
        let outside = self.routine.labels.here;
        let statements = self.scope(block.map(AstNode::range), |checker| {
            let item = |item| match item {
                Item::Statement(statement) => Some(with_stack(|| checker.statement(statement))),
                Item::Declaration(Declaration::VariableDecl(variable)) => {
                    Some(with_stack(|| checker.typed_let(variable)))
                }
                Item::Declaration(declaration) => {
                    with_stack(|| checker.misplaced_declaration(declaration));
                    None
                }
            };
            block.into_iter().flat_map(ast::Block::items).filter_map(item).collect()
        });
        self.routine.labels.here = outside;
        statements
    }

    /// The parser has reported it, but it still declares its name.
    fn misplaced_declaration(&mut self, declaration: Declaration<'a>) {
        if let Some(symbol) = self.declare(declaration) {
            self.define(declaration, symbol);
        }
    }

    fn typed_let(&mut self, variable: ast::VariableDecl<'a>) -> StmtId {
        let (name, ty) =
            (Declaration::VariableDecl(variable).name(), named_type(variable.type_name()));
        let symbol = self.new_symbol(name, SymbolKind::Let, ty);
        self.set_extent(symbol, variable.range());
        self.declare_local(symbol);
        let value = match variable.value() {
            None => self.add(ExprKind::StartingValue, ty, TextRange::empty(variable.range().end())),
            value => self.initial_value(symbol, value),
        };
        if self.extensions {
            self.note_let(symbol);
        }
        self.guess_names_in(variable.syntax());
        self.add_statement(StmtKind::Let { symbol, value }, variable.range())
    }

    /// No `skip` may pass it while it is in scope.
    pub(super) fn note_let(&mut self, symbol: SymbolId) {
        self.routine.labels.latest_let = Some(symbol);
        self.routine.labels.here.latest_let_in_scope = Some(symbol);
    }

    pub(super) fn add_statement(&mut self, kind: StmtKind, range: TextRange) -> StmtId {
        self.program.stmts.push(Stmt { kind, range });
        StmtId::at(self.program.stmts.len() - 1)
    }

    pub(super) fn statement(&mut self, statement: Statement<'a>) -> StmtId {
        if let Statement::Skip(skip) = statement {
            self.guess_names_in(skip.syntax());
            return self.skip(skip);
        }
        let kind = self.statement_kind(statement);
        self.guess_names_in(statement.syntax());
        self.routine.in_error |= kind.is_none();
        let kind = kind.unwrap_or(StmtKind::Error);
        self.check_pure(&kind, statement);
        self.add_statement(kind, statement.range())
    }

    fn statement_kind(&mut self, statement: Statement<'a>) -> Option<StmtKind> {
        Some(match statement {
            Statement::Block(it) => StmtKind::Block(self.block(Some(it))),
            Statement::Let(it) => self.let_statement(it),
            Statement::Assign(it) => self.assignment(it),
            Statement::Invoke(it) => self.invocation(it.call()?)?,
            Statement::Return(it) => self.return_statement(it),
            Statement::Message(it) => self.message(it)?,
            Statement::Winner(it) => StmtKind::Winner(self.winner(it)),
            Statement::Ask(it) => self.ask(it),
            Statement::Choose(it) => self.choose(it),
            Statement::Roll(it) => self.roll(it),
            Statement::Show(it) => self.sight("show", [it.cards(), it.audience()]),
            Statement::Hide(it) => self.sight("hide", [it.cards(), it.audience()]),
            Statement::Reverse(it) => StmtKind::Reverse(
                self.rearranged(it.list(), "`reverse` works on a list or an Area"),
            ),
            Statement::Deal(it) => self.deal(it),
            Statement::Play(it) => self.play(it)?,
            Statement::Restock(it) => self.restock(it),
            Statement::Order(it) => self.order(it)?,
            Statement::Rotate(it) => {
                StmtKind::Rotate(self.rearranged(it.list(), "`rotate` works on a list or an Area"))
            }
            Statement::Shuffle(it) => StmtKind::Shuffle(
                self.rearranged(it.list(), "`shuffle` works on a list or an Area"),
            ),
            Statement::If(it) => {
                let branch = |it: ast::Branch<'a>| Branch {
                    condition: it.condition().map(|test| self.condition(Some(test), "if")),
                    body: self.block(it.body()),
                };
                StmtKind::If(it.branches().map(branch).collect())
            }
            Statement::For(it) => self.for_loop(it),
            Statement::Forever(it) => {
                StmtKind::Loop { kind: Loop::Forever, body: self.loop_body(it.body(), None) }
            }
            Statement::While(it) => {
                let kind = Loop::While(self.condition(it.condition(), "while"));
                StmtKind::Loop { kind, body: self.loop_body(it.body(), None) }
            }
            Statement::Repeat(it) => {
                let kind = Loop::Times(self.expect(
                    it.count(),
                    Type::Number,
                    &"`repeat` needs a number of times",
                ));
                StmtKind::Loop { kind, body: self.loop_body(it.body(), Some(it.range())) }
            }
            Statement::RepeatUntil(it) => {
                let body = self.loop_body(it.body(), None);
                StmtKind::Loop { kind: Loop::Until(self.condition(it.condition(), "until")), body }
            }
            Statement::Break(_) => self.in_loop(statement, StmtKind::Break)?,
            Statement::Continue(_) => self.in_loop(statement, StmtKind::Continue)?,
            Statement::Label(it) => self.label(it)?,
            Statement::Skip(_) | Statement::Junk(_) => {
                self.salvage(statement.syntax());
                return None;
            }
        })
    }

    fn winner(&mut self, statement: ast::Winner<'a>) -> ExprId {
        let demand = "the winner is a player or a team";
        let is_empty = statement.winner().is_some_and(|it| Leeway::of(it) == Leeway::Empty);
        let winner = self.expr(statement.winner(), is_empty.then_some(Type::PLAYERS));
        self.program.exprs[winner.index()].wanted = Some(Type::Player);
        if !is_player_or_team(self.ty(winner).element()) {
            self.mismatch(winner, Type::Player, &demand);
        } else if self.ty(winner).is_list() && !self.extensions {
            let help = "pick one of them with `->first`, or add `Using extensions.` after the heading so that they share the win";
            self.mismatch_with_help(winner, &demand, help);
        }
        winner
    }

    fn message(&mut self, message: ast::Message<'a>) -> Option<StmtKind> {
        let (recipient, text) = message.recipient_and_text();
        let is_unknown_word = |expr: ast::Expr| {
            let word = &self.text[expr.range()];
            matches!(expr, ast::Expr::NameRef(name) if name.token().is_some_and(|it| it.kind() == SyntaxKind::Ident))
                && self.names.lookup(word).is_none()
        };
        if let Some((first, second)) = recipient
            .zip(text)
            .filter(|&(first, second)| is_unknown_word(first) && is_unknown_word(second))
        {
            let range = first.range().cover(second.range());
            let problem =
                format!("{} is not in quotes, so it is read as names", quote(&self.text[range]));
            let (words, help) = (&self.text[range], "put a `\"` at each end of a text");
            let fix = (!words.contains(['\r', '\n']))
                .then(|| Fix::change_to(range, &format!("\"{words}\"")));
            self.report(Diagnostic {
                fix,
                ..Diagnostic::new(Code::UnknownName, range, problem, help)
            });
            return None;
        }
        let demand = "a message goes to a player or a team";
        let recipient =
            recipient.map(|to| self.expect_any(Some(to), is_player_or_team, Type::Player, &demand));
        Some(StmtKind::Message {
            recipient,
            text: self.expect(text, Type::String, &"`message` shows a text"),
        })
    }

    /// Checks whatever can be made out in a statement that the parser could not read.
    fn salvage(&mut self, node: Node<'a>) {
        for child in node.children() {
            if let Some(block) = ast::Block::cast(child) {
                self.loop_body(Some(block), None);
            } else if let Some(expr) = ast::Expr::cast(child) {
                self.expr(Some(expr), Some(Type::Unknown));
            } else {
                with_stack(|| self.salvage(child));
            }
        }
    }

    pub(super) fn condition(&mut self, test: Option<ast::Expr<'a>>, keyword: &str) -> ExprId {
        self.expect(
            test,
            Type::Boolean,
            &format_args!("`{keyword}` needs a test that is True or False"),
        )
    }

    pub(super) fn bound(&mut self, bound: Option<ast::Expr<'a>>) -> ExprId {
        self.expect(bound, Type::Number, &"`from ... to` goes from one Number to another")
    }

    /// The first value of a variable, or of a `let`, whose type is still unknown.
    pub(super) fn initial_value(
        &mut self,
        symbol: SymbolId,
        value: Option<ast::Expr<'a>>,
    ) -> ExprId {
        let (ty, name) = (self.program[symbol].ty, self.quote_later(self.program[symbol].range));
        self.names.initializing = Some(symbol);
        let value = self.expr(value, Some(ty).filter(|&ty| ty != Type::Unknown));
        self.names.initializing = None;
        self.require(
            value,
            ty,
            &std::fmt::from_fn(|f| write!(f, "{name} holds {}", ty.with_article())),
        );
        value
    }

    fn let_statement(&mut self, statement: ast::Let<'a>) -> StmtKind {
        let symbol = self.new_symbol(
            statement.name().and_then(ast::Name::token),
            SymbolKind::Let,
            Type::Unknown,
        );
        self.set_extent(symbol, statement.range());
        self.declare_local(symbol);
        let value = self.initial_value(symbol, statement.value());
        if self.ty(value) == Type::Area && !self.extensions {
            self.mismatch(value, Type::CARDS, &"`let` names a value");
        } else if !self.parse.is_broken(statement.range()) {
            self.program.symbols[symbol.index()].ty = self.ty(value);
        }
        self.note_let(symbol);
        StmtKind::Let { symbol, value }
    }

    fn assignment(&mut self, assignment: ast::Assign<'a>) -> StmtKind {
        let (target, ty) = self.target(assignment.target());
        let sign = assignment.operator();
        let operator = sign.and_then(|sign| arithmetic(sign.kind()));
        let value = if let (Some(operator), Some(sign)) = (operator, sign) {
            let grows = match operator {
                Arithmetic::Add => ty.is_list() || ty == Type::String,
                _ => ty.is_list() && operator == Arithmetic::Subtract,
            };
            if grows && self.extensions {
                return self.growing_assignment(target, sign, assignment);
            }
            let demand = format_args!("`{}` works on Numbers", sign.text());
            if grows && ty.is_list() {
                self.mismatch_with_help(target, &demand, Diagnostic::TURN_ON_EXTENSIONS);
            } else if ty == Type::String {
                self.mismatch_with_help(
                    target,
                    &demand,
                    "build the longer text with braces: `text = \"{text} and more\".`",
                );
            } else if !ty.fits(Type::Number) {
                self.mismatch(target, Type::Number, &demand);
            }
            self.expect(
                assignment.value(),
                if ty == Type::Number { ty } else { Type::Unknown },
                &demand,
            )
        } else {
            let name = self.quote_later(self.range(target));
            self.expect(
                assignment.value(),
                ty,
                &std::fmt::from_fn(|f| write!(f, "{name} holds {}", ty.with_article())),
            )
        };
        StmtKind::Assign { target, operator, value }
    }

    pub(super) fn asked_player(&mut self, player: Option<ast::Expr<'a>>) -> ExprId {
        self.expect(player, Type::Player, &"`ask` puts its question to one player")
    }

    fn ask(&mut self, ask: ast::Ask<'a>) -> StmtKind {
        let player = self.asked_player(ask.player());
        let (mut strays, mut options) = (ask.stray_statements().peekable(), Vec::new());
        for option in ask.options() {
            while let Some(stray) = strays.next_if(|it| it.range().start() < option.range().start())
            {
                self.statement_between_options(stray);
            }
            options.push(AskOption {
                text: self.expr(option.text(), None),
                condition: option.condition().map(|test| self.condition(Some(test), "if")),
                body: self.block(option.body()),
            });
        }
        strays.for_each(|stray| self.statement_between_options(stray));
        StmtKind::Ask { player, options: options.into() }
    }

    /// The parser has reported it. It is checked only so that its names are found.
    fn statement_between_options(&mut self, stray: Statement<'a>) {
        let outside = self.routine.labels.here;
        self.scope(Some(stray.range()), |checker| with_stack(|| checker.statement(stray)));
        self.routine.labels.here = outside;
    }
}

fn is_player_or_team(ty: Type) -> bool {
    ty == Type::Player || ty == Type::Team
}
