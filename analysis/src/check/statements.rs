//! Blocks and statements.

use pip_syntax::ast::{self, AstNode, Declaration, Item, Statement};
use pip_syntax::{Node, SyntaxKind, quote};

use super::Checker;
use super::declarations::named_type;
use super::operators::arithmetic;
use crate::program::{
    AskOption, Block, Branch, ExprId, Loop, Sequence, Stmt, StmtId, StmtKind, SymbolId, SymbolKind,
};
use crate::{Code, Diagnostic, Fix, TextRange, Type, with_stack};

impl<'a> Checker<'a> {
    pub(super) fn block(&mut self, block: Option<ast::Block<'a>>) -> Block {
        let outside = self.routine.labels.here;
        let statements = self.scope(block.map(AstNode::range), |checker| {
            let item = |item| match item {
                Item::Statement(statement) => Some(with_stack(|| checker.statement(statement))),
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
        if let Declaration::VariableDecl(variable) = declaration {
            let symbol = self.new_symbol(
                declaration.name(),
                SymbolKind::Let,
                named_type(variable.type_name()),
            );
            self.set_extent(symbol, declaration.range());
            self.declare_local(symbol);
            self.initial_value(symbol, variable.value());
            self.guess_names_in(variable.syntax());
        } else if let Some(symbol) = self.declare(declaration) {
            self.define(declaration, symbol);
        }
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
            Statement::Winner(it) => {
                let demand = "the winner is a player or a team";
                StmtKind::Winner(self.expect_any(
                    it.winner(),
                    is_player_or_team,
                    Type::Player,
                    &demand,
                ))
            }
            Statement::Ask(it) => self.ask(it),
            Statement::Choose(it) => self.choose(it),
            Statement::Roll(it) => {
                let (target, ty) = self.target(it.target());
                self.require_target(target, ty, Type::Number, "`roll` gives a Number");
                StmtKind::Roll { target, low: self.bound(it.low()), high: self.bound(it.high()) }
            }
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

    fn condition(&mut self, test: Option<ast::Expr<'a>>, keyword: &str) -> ExprId {
        self.expect(
            test,
            Type::Boolean,
            &format_args!("`{keyword}` needs a test that is True or False"),
        )
    }

    fn bound(&mut self, bound: Option<ast::Expr<'a>>) -> ExprId {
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
        if self.ty(value) == Type::Area {
            self.mismatch(value, Type::CARDS, &"`let` names a value");
        } else if !self.parse.is_broken(statement.range()) {
            self.program.symbols[symbol.index()].ty = self.ty(value);
        }
        self.routine.labels.latest_let = Some(symbol);
        self.routine.labels.here.latest_let_in_scope = Some(symbol);
        StmtKind::Let { symbol, value }
    }

    fn assignment(&mut self, assignment: ast::Assign<'a>) -> StmtKind {
        let (target, ty) = self.target(assignment.target());
        let sign = assignment.operator();
        let operator = sign.and_then(|sign| arithmetic(sign.kind()));
        let value = if let (Some(_), Some(sign)) = (operator, sign) {
            let demand = format_args!("`{}` works on Numbers", sign.text());
            if ty == Type::String {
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

    /// `ty` is what `target` takes, and `given` what it is going to get.
    fn require_target(&mut self, target: ExprId, ty: Type, given: Type, demand: &str) {
        if !ty.fits(given) {
            let help = format!("use a variable that holds {}", given.with_article());
            self.mismatch_with_help(target, &demand, help);
        }
    }

    fn asked_player(&mut self, player: Option<ast::Expr<'a>>) -> ExprId {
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

    fn choose(&mut self, choose: ast::Choose<'a>) -> StmtKind {
        let player = self.asked_player(choose.player());
        let question = self.expect(choose.question(), Type::String, &"the question is a text");
        let (target, ty) = self.target(choose.target());
        let among = match choose.sequence() {
            ast::Sequence::Numbers { low, high } => {
                self.require_target(target, ty, Type::Number, "the answer is a Number");
                Sequence::Numbers { low: self.bound(low), high: self.bound(high) }
            }
            ast::Sequence::List { list, .. } => {
                let list = self.expr(list, Some(ty.list().unwrap_or(Type::Unknown)));
                if let Type::List(item) = self.ty(list) {
                    self.require_target(
                        target,
                        ty,
                        item.ty(),
                        &format!("the answer is {}", item.ty().with_article()),
                    );
                } else {
                    self.mismatch(
                        list,
                        ty.list().unwrap_or(Type::CARDS),
                        &"the player picks from a list",
                    );
                }
                Sequence::List { list, starting_at: None }
            }
        };
        StmtKind::Choose { player, question, target, among }
    }

    fn for_loop(&mut self, statement: ast::For<'a>) -> StmtKind {
        let (over, ty) = match statement.sequence() {
            ast::Sequence::Numbers { low, high } => {
                (Sequence::Numbers { low: self.bound(low), high: self.bound(high) }, Type::Number)
            }
            ast::Sequence::List { list, starting_at } => {
                let (list, ty) = self.any_list(list, &"`for` goes through a list");
                let demand = format_args!("this loop goes through {}s", ty.element());
                let starting_at =
                    starting_at.map(|start| self.expect(Some(start), ty.element(), &demand));
                (Sequence::List { list, starting_at }, ty.element())
            }
        };
        let item =
            self.new_symbol(statement.name().and_then(ast::Name::token), SymbolKind::LoopItem, ty);
        let body = self.scope(statement.body().map(AstNode::range), |checker| {
            checker.declare_local(item);
            checker.loop_body(statement.body(), Some(statement.range()))
        });
        StmtKind::Loop { kind: Loop::For { item, over }, body }
    }

    /// `counted` is the range of a loop that a `skip` may not enter.
    fn loop_body(&mut self, body: Option<ast::Block<'a>>, counted: Option<TextRange>) -> Block {
        let outside = self.routine.labels.here;
        self.routine.labels.here.counted_loop = counted.or(outside.counted_loop);
        self.routine.loop_depth += 1;
        let body = self.block(body);
        self.routine.loop_depth -= 1;
        self.routine.labels.here = outside;
        body
    }

    fn in_loop(&mut self, statement: Statement, kind: StmtKind) -> Option<StmtKind> {
        if self.routine.loop_depth > 0 {
            return Some(kind);
        }
        // In standard Pip the parser has already reported the word.
        if self.extensions {
            let keyword = statement.syntax().tokens().next()?;
            let message = format!("`{}` works only inside a loop", keyword.text());
            self.error(
                Code::OutsideLoop,
                keyword.range(),
                message,
                "to leave the Action early, write `return.`",
            );
        }
        None
    }
}

fn is_player_or_team(ty: Type) -> bool {
    ty == Type::Player || ty == Type::Team
}
