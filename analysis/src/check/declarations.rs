//! The file's declarations: first all their names, then what each one holds.

use pip_syntax::ast::{self, AstNode, Declaration, Item};
use pip_syntax::{closest, counted, quote};

use super::{Checker, RoutineState};
use crate::program::{Body, Routine, Symbol, SymbolId, SymbolKind, Variable};
use crate::{Code, Diagnostic, TextRange, Type};

impl<'a> Checker<'a> {
    pub(super) fn file(&mut self, file: ast::File<'a>) {
        self.deck(file);
        let mut heading = None;
        let declare = |item| match item {
            Item::Declaration(Declaration::Heading(found)) => {
                self.first_or_duplicate_heading(&mut heading, found);
                (item, None)
            }
            Item::Declaration(declaration) => (item, self.declare(declaration)),
            Item::Statement(_) => (item, None),
        };
        let items: Vec<(Item, Option<SymbolId>)> = file.items().map(declare).collect();
        for (item, symbol) in items {
            match (item, symbol) {
                (Item::Declaration(declaration), Some(symbol)) => self.define(declaration, symbol),
                (Item::Declaration(Declaration::Using(using)), _) => {
                    let help = "remove this line, or check without `--strict`";
                    self.beyond_manual(using.range(), "extensions", help);
                }
                (Item::Declaration(Declaration::LowestWins(_)), _) => {
                    self.program.lowest_wins = true
                }
                (Item::Statement(stray), _) => self.stray_statement(stray),
                _ => {}
            }
        }
        self.find_main(heading);
    }

    fn first_or_duplicate_heading(&mut self, first: &mut Option<TextRange>, found: ast::Heading) {
        let Some(keyword) = found.syntax().tokens().next() else { return };
        if let Some(first) = *first {
            let (message, help) = ("this game already has a heading", "remove one of the two");
            let diagnostic =
                Diagnostic::new(Code::DuplicateHeading, keyword.range(), message, help);
            self.report(diagnostic.with_related(first, "the first heading is here"));
        } else {
            *first = Some(keyword.range());
            self.program.heading = self.heading(found);
        }
    }

    /// Gives a declaration its symbol, so that what stands above it can tell that it exists.
    pub(super) fn declare(&mut self, declaration: Declaration<'a>) -> Option<SymbolId> {
        let (kind, ty) = match declaration {
            Declaration::Heading(_)
            | Declaration::Using(_)
            | Declaration::SuitsDecl(_)
            | Declaration::RanksDecl(_)
            | Declaration::CardsDecl(_)
            | Declaration::LowestWins(_) => return None,
            Declaration::AreaDecl(_) => (SymbolKind::Area, Type::Area),
            Declaration::ActionDecl(_) => (SymbolKind::Action, Type::Unknown),
            Declaration::FunctionDecl(it) => (SymbolKind::Function, named_type(it.result())),
            Declaration::RuleDecl(_) => (SymbolKind::Rule, Type::Boolean),
            Declaration::OrderingDecl(_) => (SymbolKind::Ordering, Type::CARDS),
            Declaration::VariableDecl(it) => (SymbolKind::Variable, named_type(it.type_name())),
            Declaration::PropertyDecl(it) => {
                (SymbolKind::Property { owner: named_type(it.owner()) }, named_type(it.type_name()))
            }
        };
        let ty = if declaration.group().is_some() { Type::AREAS } else { ty };
        let symbol = self.new_symbol(declaration.name(), kind, ty);
        self.set_extent(symbol, declaration.range());
        if let Some(name) = declaration.name() {
            self.declare_global(name.text(), symbol);
        }
        if kind.is_routine() {
            self.program.symbols[symbol.index()].parameters = self.parameters(declaration, symbol);
        }
        Some(symbol)
    }

    fn parameters(&mut self, declaration: Declaration<'a>, owner: SymbolId) -> Box<[SymbolId]> {
        let list = declaration.parameters();
        let written: Vec<ast::Parameter> = list.into_iter().flat_map(|list| list.iter()).collect();
        let (implied, help): (Option<&[Type]>, _) = match self.program[owner].kind {
            SymbolKind::Rule => (
                Some(&[Type::Player, Type::Card, Type::Area]),
                "a Rule has three: the player, the card and the Area played to, as in `(p, c, a)`",
            ),
            SymbolKind::Ordering => {
                (Some(&[Type::CARDS]), "an Ordering has one: the cards to sort, as in `(cards)`")
            }
            SymbolKind::Action if self.extensions && self.program[owner].name == "main" => {
                (Some(&[]), "remove them: nothing could give `main` their values")
            }
            _ => (None, ""),
        };
        let right_count = implied.is_none_or(|types| types.len() == written.len());
        if let (false, Some(list)) = (right_count, list) {
            let name = quote(&self.program[owner].name);
            let message = format!("{name} has {}", counted(written.len(), "parameter"));
            self.error(Code::WrongParameterCount, list.range(), message, help);
        }
        if list.is_some_and(|list| self.parse.is_broken(list.range())) {
            self.names.mark_ambiguous(owner);
        }
        let symbol = |(place, parameter): (usize, &ast::Parameter<'a>)| {
            let implied = implied.filter(|_| right_count).map(|types| types[place]);
            let ty = implied.unwrap_or_else(|| named_type(parameter.type_name()));
            self.new_symbol(parameter.name().and_then(ast::Name::token), SymbolKind::Parameter, ty)
        };
        written.iter().enumerate().map(symbol).collect()
    }

    pub(super) fn define(&mut self, declaration: Declaration<'a>, symbol: SymbolId) {
        match declaration {
            Declaration::AreaDecl(_) => self.area(declaration, symbol, None),
            Declaration::PropertyDecl(it) => match it.value() {
                None if named_type(it.type_name()) == Type::Area => {
                    self.area(declaration, symbol, Some(named_type(it.owner())))
                }
                value => {
                    self.label_on_table(declaration, symbol);
                    if value.is_some() {
                        let value = Some(self.initial_value(symbol, value));
                        self.program.variables.push(Variable { symbol, value });
                    }
                }
            },
            Declaration::VariableDecl(it) => {
                self.label_on_table(declaration, symbol);
                let value = it.value().map(|value| self.initial_value(symbol, Some(value)));
                self.program.variables.push(Variable { symbol, value });
            }
            Declaration::ActionDecl(it) => {
                self.routine(symbol, declaration, |c| Body::Block(c.block(it.body())))
            }
            Declaration::FunctionDecl(it) => {
                self.routine(symbol, declaration, |c| Body::Block(c.block(it.body())))
            }
            Declaration::RuleDecl(it) => self.routine(symbol, declaration, |c| {
                Body::Expr(c.expect(it.body(), Type::Boolean, &"a Rule must answer True or False"))
            }),
            Declaration::OrderingDecl(it) => self.routine(symbol, declaration, |c| {
                Body::Expr(c.expect(it.body(), Type::CARDS, &"an Ordering must list cards"))
            }),
            _ => {}
        }
        if !self.program[symbol].kind.is_routine() {
            self.guess_names_in(declaration.syntax());
        }
    }

    fn routine(
        &mut self,
        symbol: SymbolId,
        declaration: Declaration<'a>,
        body: impl FnOnce(&mut Self) -> Body,
    ) {
        let range = declaration.range();
        let state = RoutineState { symbol: Some(symbol), ..RoutineState::default() };
        let outer = std::mem::replace(&mut self.routine, state);
        let body = self.scope(Some(range), |checker| {
            for parameter in checker.program[symbol].parameters.clone() {
                checker.declare_local(parameter);
            }
            checker.guess_names_in(declaration.syntax());
            body(checker)
        });
        self.resolve_skips();
        let in_error = self.routine.in_error || self.parse.is_broken(range);
        self.program.routines.push(Routine { symbol, body, in_error });
        self.routine = outer;
    }

    /// The parser has reported it. It is checked only so that its names can be hovered over.
    fn stray_statement(&mut self, statement: ast::Statement<'a>) {
        self.scope(Some(statement.range()), |checker| checker.statement(statement));
        self.routine = RoutineState::default();
    }

    fn find_main(&mut self, heading: Option<TextRange>) {
        let is_action = |symbol: &Symbol| symbol.kind == SymbolKind::Action;
        let actions = || self.program.symbols().filter(|(_, symbol)| is_action(symbol));
        let main = actions().find(|(_, action)| action.name == "main").map(|(id, _)| id);
        let nameless = actions().any(|(_, action)| action.name.is_empty());
        let misspelt = closest("main", actions().map(|(_, action)| action.name.as_str()));
        let suspect = self.names.global(misspelt.unwrap_or("main"));
        self.program.main = main;
        let (None, Some(heading)) = (main, heading) else { return };
        if nameless || self.unread_words.contains("main") {
            return;
        }
        let message = "this game has no `Action main`, which is where play starts";
        let mut diagnostic =
            Diagnostic::new(Code::MissingMain, heading, message, "add `Action main { ... }`");
        if let Some(suspect) = suspect {
            let symbol = &mut self.program.symbols[suspect.index()];
            symbol.in_error = true;
            if is_action(symbol) {
                diagnostic.help = format!("if {} is meant, rename it `main`", quote(&symbol.name));
            }
            diagnostic = diagnostic.with_related(symbol.range, "this is not `Action main`");
        }
        self.diagnostics.push(diagnostic);
    }
}

pub(super) fn named_type(name: Option<ast::TypeName>) -> Type {
    name.and_then(ast::TypeName::keyword).map_or(Type::Unknown, Type::from_keyword)
}
