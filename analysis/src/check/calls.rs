//! Uses of Actions, Functions, Rules and Orderings.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{Token, counted, quote};

use super::Checker;
use crate::program::{ExprId, ExprKind, StmtKind, SymbolId, SymbolKind};
use crate::{Code, Diagnostic, Type};

impl<'a> Checker<'a> {
    /// The routine that `written` names, which must be of the kind `wanted`.
    pub(super) fn routine_named(
        &mut self,
        written: Option<ast::Expr>,
        wanted: SymbolKind,
        demand: &str,
    ) -> Option<SymbolId> {
        let Some(ast::Expr::NameRef(name)) = written else {
            self.excuse_all(wanted);
            return None;
        };
        let name = name.token()?;
        let symbol = self.resolve(name, Some(wanted))?;
        if self.program[symbol].kind != wanted {
            self.wrong_kind(name, symbol, demand);
            return None;
        }
        Some(symbol)
    }

    pub(super) fn wrong_kind(&mut self, name: Token, symbol: SymbolId, demand: &str) {
        let (text, declared) = (name.text(), &self.program[symbol]);
        let usage = |how: &str, example: String| format!("{how}: {}", quote(&example));
        let help = match declared.kind {
            SymbolKind::Action => {
                usage("an Action is invoked as a statement of its own", format!("{text}()."))
            }
            SymbolKind::Function => {
                usage("a Function is called for its value", format!("let result be {text}(...)."))
            }
            SymbolKind::Rule => usage(
                "a Rule is used with `play` or `canplay`",
                format!("play {text} from p to pile."),
            ),
            SymbolKind::Ordering => {
                usage("an Ordering is used with `order`", format!("order p->hand by {text}."))
            }
            _ => "check that this is the name that you meant".to_owned(),
        };
        let what = if declared.kind.is_routine() || declared.ty == Type::Unknown {
            declared.kind.with_article().to_owned()
        } else {
            declared.ty.with_article()
        };
        let message = format!("{demand}, but {} is {what}", quote(text));
        let diagnostic = Diagnostic::new(Code::WrongKind, name.range(), message, help);
        self.report(diagnostic.with_related(declared.range, "it is declared here"));
    }

    pub(super) fn invocation(&mut self, call: ast::Call<'a>) -> Option<StmtKind> {
        let (action, arguments) =
            self.call(call, SymbolKind::Action, "only an Action can be invoked")?;
        Some(StmtKind::Invoke { action, arguments })
    }

    pub(super) fn function_call(
        &mut self,
        call: ast::Call<'a>,
        hint: Option<Type>,
    ) -> Option<ExprId> {
        if let Some(builtin) = self.builtin_called(call) {
            return self.builtin_call(builtin, call, hint);
        }
        let (function, arguments) = self.call(
            call,
            SymbolKind::Function,
            "only a Function gives a value when it is called",
        )?;
        Some(self.add(
            ExprKind::Call { function, arguments },
            self.program[function].ty,
            call.range(),
        ))
    }

    fn call(
        &mut self,
        call: ast::Call<'a>,
        kind: SymbolKind,
        demand: &str,
    ) -> Option<(SymbolId, Box<[ExprId]>)> {
        let callee = self.routine_named(call.callee().map(ast::Expr::NameRef), kind, demand);
        let callee = callee.filter(|&callee| self.takes(callee, call));
        let argument = |(place, argument): (usize, _)| {
            let Some(callee) = callee else {
                return self.expr(Some(argument), Some(Type::Unknown));
            };
            let parameter = &self.program[self.program[callee].parameters[place]];
            let (ty, name) = (parameter.ty, self.quote_later(parameter.range));
            let demand = std::fmt::from_fn(|f| {
                write!(f, "the parameter {name} takes {}", ty.with_article())
            });
            self.expect(Some(argument), ty, &demand)
        };
        let arguments = call.arguments().enumerate().map(argument).collect();
        Some((callee?, arguments))
    }

    /// Whether `call` gives as many values as `callee` has parameters.
    fn takes(&mut self, callee: SymbolId, call: ast::Call) -> bool {
        let (declared, given) = (&self.program[callee], call.arguments().count());
        let fits = declared.parameters.len() == given;
        if !self.extensions {
            // Any parameters have been reported where they are declared.
            if given > 0 {
                self.require_extensions(call.range(), "a call with arguments");
            }
        } else if !fits {
            let wanted = counted(declared.parameters.len(), "value");
            let message = format!("{} takes {wanted}, but is given {given}", quote(&declared.name));
            let help = format!("call it as {}", quote(&self.program.call_form(callee)));
            let diagnostic = Diagnostic::new(Code::WrongArgumentCount, call.range(), message, help);
            self.report(diagnostic.with_related(declared.range, "it is declared here"));
        }
        fits
    }

    pub(super) fn return_statement(&mut self, statement: ast::Return<'a>) -> StmtKind {
        let function = self.function().map(|function| self.program[function].ty);
        StmtKind::Return(match (statement.value(), function) {
            (None, None | Some(Type::Unknown)) => None,
            (value @ Some(_), Some(ty)) => {
                let demand =
                    std::fmt::from_fn(|f| write!(f, "this Function returns {}", ty.with_article()));
                Some(self.expect(value, ty, &demand))
            }
            (value @ Some(_), None) => {
                let value = self.expr(value, Some(Type::Unknown));
                // A broken first line may be that of a Function.
                let is_action = self
                    .routine
                    .symbol
                    .is_none_or(|it| !self.parse.is_broken(self.program[it].range));
                if self.extensions && is_action {
                    let help = "write `return.`, or make this a Function";
                    self.error(
                        Code::TypeMismatch,
                        self.range(value),
                        "an Action cannot return a value",
                        help,
                    );
                }
                None
            }
            (None, Some(ty)) => {
                let message = format!(
                    "this Function returns {}, but this `return` has no value",
                    ty.with_article()
                );
                self.error(
                    Code::TypeMismatch,
                    statement.range(),
                    message,
                    "put the value before the period",
                );
                None
            }
        })
    }

    /// The Function being checked, if that is what it is.
    pub(super) fn function(&self) -> Option<SymbolId> {
        self.routine.symbol.filter(|&symbol| self.program[symbol].kind == SymbolKind::Function)
    }

    /// A Function may change nothing but its own names.
    pub(super) fn check_pure(&mut self, statement: &StmtKind, written: ast::Statement) {
        let Some(function) = self.function() else { return };
        let (range, effect) = match *statement {
            StmtKind::Assign { target, .. } => match self.program[target].kind {
                ExprKind::Name(symbol) if self.program[symbol].kind.is_local() => return,
                _ if self.ty(target) == Type::Unknown || self.why_read_only(target).is_some() => {
                    return;
                }
                _ => (self.range(target), format!("change {}", self.quoted(target))),
            },
            StmtKind::Invoke { .. } => (written.range(), "invoke an Action".to_owned()),
            StmtKind::Error
            | StmtKind::Block(_)
            | StmtKind::Let { .. }
            | StmtKind::If(_)
            | StmtKind::Loop { .. } => return,
            StmtKind::Label(_)
            | StmtKind::Skip(_)
            | StmtKind::Break
            | StmtKind::Continue
            | StmtKind::Return(_) => return,
            _ => match written.syntax().tokens().next() {
                Some(keyword) => (keyword.range(), format!("use {}", quote(keyword.text()))),
                None => return,
            },
        };
        let message = format!(
            "a Function only works out a value, so {} cannot {effect}",
            quote(&self.program[function].name)
        );
        self.error(Code::ImpureFunction, range, message, "do this in an Action");
    }
}
