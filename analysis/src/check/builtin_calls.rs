//! Calls of the Functions that the extensions bring.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{counted, quote};

use super::Checker;
use super::lists::Leeway;
use crate::builtins::{self, Function};
use crate::program::{BuiltinFunction, ExprId, ExprKind, Sequence};
use crate::{Code, Item, Type};

impl<'a> Checker<'a> {
    pub(super) fn builtin_called(&self, call: ast::Call) -> Option<&'static Function> {
        let name = call.callee()?.token()?.text();
        builtins::function(name).filter(|_| self.extensions && self.names.lookup(name).is_none())
    }

    pub(super) fn builtin_call(
        &mut self,
        builtin: &Function,
        call: ast::Call<'a>,
        hint: Option<Type>,
    ) -> Option<ExprId> {
        let (arguments, ty) = match (builtin.function, &self.arguments(builtin, call)?[..]) {
            (BuiltinFunction::Min | BuiltinFunction::Max, written) => {
                self.extreme(builtin.name, written, hint)
            }
            (BuiltinFunction::Sum, &[list]) => {
                let demand = "`sum` adds up a list of Numbers";
                (vec![self.expect(Some(list), Type::List(Item::Number), &demand)], Type::Number)
            }
            (BuiltinFunction::Unique, &[list]) => {
                let (list, ty) = self.list_like(Some(list), hint, &"`unique` works on a list");
                (vec![list], ty)
            }
            (BuiltinFunction::Position, &[item, list]) => {
                (self.item_and_list(item, list, "position").into(), Type::Number)
            }
            (_, written) => {
                written.iter().for_each(|&it| _ = self.expr(Some(it), Some(Type::Unknown)));
                let message = "`combinations` gives its choices one at a time, so only a `for` can go through them";
                let help = "write `for five in combinations(list, 5) { ... }`, or `[... for five in combinations(list, 5)]`";
                self.error(Code::WrongKind, call.callee()?.range(), message, help);
                return None;
            }
        };
        Some(self.add(ExprKind::Builtin(builtin.function, arguments.into()), ty, call.range()))
    }

    /// What a `for` goes through and the type of each turn's item, if `list` calls `combinations`.
    pub(super) fn combinations(&mut self, list: ast::Expr<'a>) -> Option<(Sequence, Type)> {
        let ast::Expr::Call(call) = list.without_parentheses() else { return None };
        let builtin =
            self.builtin_called(call).filter(|it| it.function == BuiltinFunction::Combinations)?;
        let Some(&[list, count]) = self.arguments(builtin, call).as_deref() else {
            let list = self.unknown(call.range());
            return Some((Sequence::List { list, starting_at: None }, Type::Unknown));
        };
        let (list, ty) = self.any_list(Some(list), &"`combinations` chooses from a list");
        let count = self.expect(
            Some(count),
            Type::Number,
            &"`combinations` needs to know how many to choose",
        );
        Some((Sequence::Combinations { list, count }, ty))
    }

    /// `None` if there are too few or too many.
    fn arguments(&mut self, builtin: &Function, call: ast::Call<'a>) -> Option<Vec<ast::Expr<'a>>> {
        let written: Vec<ast::Expr> = call.arguments().collect();
        let takes_any = builtin.takes_any_number();
        if written.len() == builtin.parameters.len() || takes_any && !written.is_empty() {
            return Some(written);
        }
        written.iter().for_each(|&it| _ = self.expr(Some(it), Some(Type::Unknown)));
        let wanted = match takes_any {
            true => "several values or one list".into(),
            false => counted(builtin.parameters.len(), "value"),
        };
        let message = format!("`{}` takes {wanted}, but is given {}", builtin.name, written.len());
        let help = format!("call it as {}", quote(&builtin.call_form()));
        self.error(Code::WrongArgumentCount, call.range(), message, help);
        None
    }

    /// The arguments of `min` or `max`, and the type of its result.
    fn extreme(
        &mut self,
        name: &str,
        written: &[ast::Expr<'a>],
        hint: Option<Type>,
    ) -> (Vec<ExprId>, Type) {
        let is_ordered = |ty: Type| matches!(ty, Type::Number | Type::Rank);
        if let &[list] = written {
            let list =
                self.expr(Some(list), hint.filter(|&ty| is_ordered(ty)).and_then(Type::list));
            let ty = self.ty(list);
            if ty.is_list() && is_ordered(ty.element()) {
                return (vec![list], ty.element());
            }
            let demand = format_args!("`{name}` of one value needs a list of Numbers or of Ranks");
            let help = format!(
                "make such a list, as in `{name}([c->rank for c in p->hand])`, or give it several values"
            );
            self.mismatch_with_help(list, &demand, help);
            return (vec![list], Type::Unknown);
        }
        // What has no choice of type tells the number literals what they are.
        let mut fixed = |&it: &ast::Expr<'a>| {
            (Leeway::of(it) == Leeway::None).then(|| self.expr(Some(it), None))
        };
        let checked: Vec<Option<ExprId>> = written.iter().map(&mut fixed).collect();
        let types = || checked.iter().flatten().map(|&it| self.ty(it));
        let ty = match types().find(|&ty| is_ordered(ty)) {
            _ if types().any(|ty| ty == Type::Unknown) => Type::Unknown,
            None if types().any(|ty| ty == Type::Card) => Type::Rank,
            ty => ty.unwrap_or(Type::Number),
        };
        let demand = format_args!("here `{name}` compares {ty}s");
        let mut is_fine = true;
        let argument = |(checked, &written): (Option<ExprId>, _)| {
            let argument = checked.unwrap_or_else(|| self.expr(Some(written), Some(ty)));
            is_fine = is_fine && self.require(argument, ty, &demand);
            argument
        };
        let arguments = checked.into_iter().zip(written).map(argument).collect();
        (arguments, if is_fine { ty } else { Type::Unknown })
    }
}
