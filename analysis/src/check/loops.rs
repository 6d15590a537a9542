//! Loops, and lists that are made by `for`.

use pip_syntax::ast::{self, AstNode, Statement};

use super::Checker;
use crate::program::{
    Block, Comprehension, ExprId, ExprKind, Loop, Sequence, StmtKind, SymbolKind,
};
use crate::{Code, TextRange, Type};

impl<'a> Checker<'a> {
    pub(super) fn for_loop(&mut self, statement: ast::For<'a>) -> StmtKind {
        let (over, ty) = self.sequence(statement.sequence());
        let item =
            self.new_symbol(statement.name().and_then(ast::Name::token), SymbolKind::LoopItem, ty);
        let body = self.scope(statement.body().map(AstNode::range), |checker| {
            checker.declare_local(item);
            checker.loop_body(statement.body(), Some(statement.range()))
        });
        StmtKind::Loop { kind: Loop::For { item, over }, body }
    }

    /// With the type of its items.
    fn sequence(&mut self, written: ast::Sequence<'a>) -> (Sequence, Type) {
        match written {
            ast::Sequence::Numbers { low, high } => {
                (Sequence::Numbers { low: self.bound(low), high: self.bound(high) }, Type::Number)
            }
            ast::Sequence::List { list: Some(list), starting_at: None }
                if let Some(choices) = self.combinations(list) =>
            {
                choices
            }
            ast::Sequence::List { list, starting_at } => {
                let (list, ty) = self.any_list(list, &"`for` goes through a list");
                let demand = format_args!("this loop goes through {}s", ty.element());
                let starting_at =
                    starting_at.map(|start| self.expect(Some(start), ty.element(), &demand));
                (Sequence::List { list, starting_at }, ty.element())
            }
        }
    }

    pub(super) fn comprehension(
        &mut self,
        list: ast::Comprehension<'a>,
        hint: Option<Type>,
    ) -> Option<ExprId> {
        let (over, ty) = self.sequence(list.sequence());
        let item =
            self.new_symbol(list.name().and_then(ast::Name::token), SymbolKind::LoopItem, ty);
        let hint = hint.filter(|&ty| ty.is_list() || ty == Type::Unknown);
        let (value, condition) = self.scope(Some(list.range()), |checker| {
            checker.declare_local(item);
            // The name is known before its `for`, too.
            checker.program.symbols[item.index()].visible = list.range();
            let is_literal = matches!(
                list.item().map(ast::Expr::without_parentheses),
                Some(ast::Expr::Literal(_))
            );
            let value =
                checker.expr(list.item(), if is_literal { hint.map(Type::element) } else { hint });
            (value, list.condition().map(|it| checker.condition(it.test(), "where")))
        });
        let ty = self.list_of(value, hint, list.range());
        let made = Comprehension { value, item, over, condition };
        Some(self.add(ExprKind::Comprehension(made.into()), ty, list.range()))
    }

    /// `counted` is the range of a loop that a `skip` may not enter.
    pub(super) fn loop_body(
        &mut self,
        body: Option<ast::Block<'a>>,
        counted: Option<TextRange>,
    ) -> Block {
        let outside = self.routine.labels.here;
        self.routine.labels.here.counted_loop = counted.or(outside.counted_loop);
        self.routine.loop_depth += 1;
        let body = self.block(body);
        self.routine.loop_depth -= 1;
        self.routine.labels.here = outside;
        body
    }

    pub(super) fn in_loop(&mut self, statement: Statement, kind: StmtKind) -> Option<StmtKind> {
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
