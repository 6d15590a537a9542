//! `order`: by an Ordering, a Function or a property.

use pip_syntax::ast;
use pip_syntax::{Token, quote};

use super::Checker;
use crate::program::{ExprId, ExprKind, StmtKind, SymbolId, SymbolKind};
use crate::{Code, Diagnostic, TextRange, Type};

impl<'a> Checker<'a> {
    pub(super) fn order(&mut self, order: ast::Order<'a>) -> Option<StmtKind> {
        let list = match self.extensions {
            true => self.rearranged(order.pile(), "`order` sorts a list or an Area"),
            false => self.pile(order.pile(), "`order` sorts a pile of cards"),
        };
        let ty = if self.ty(list) == Type::Area { Type::Card } else { self.ty(list).element() };
        let ty =
            if self.ty(list).is_list() || self.ty(list) == Type::Area { ty } else { Type::Unknown };
        let name =
            if let Some(ast::Expr::NameRef(name)) = order.ordering() { name.token() } else { None };
        if let Some(name) = name.filter(|_| self.extensions) {
            let routine =
                self.names.lookup(name.text()).filter(|&it| self.program[it].kind.is_routine());
            let has_property = self.builtin_property(ty, name.text()).is_some()
                || self.names.property(ty, name.text()).is_some();
            match routine.map(|it| (it, self.program[it].kind, self.can_order(it, ty))) {
                Some((_, SymbolKind::Ordering, true)) => {}
                Some((function, _, true)) => {
                    return self.sort_by_function(list, ty, name, function);
                }
                _ if has_property || ty == Type::Unknown => {
                    return self.sort_by_property(list, ty, name);
                }
                Some((routine, SymbolKind::Ordering | SymbolKind::Function, _)) => {
                    self.refer(name.range(), routine)?;
                    self.unfit_key(name, routine, ty);
                    return None;
                }
                _ => {}
            }
        } else if let Some(name) = name.filter(|it| self.names.lookup(it.text()).is_none())
            && matches!(name.text(), "rank" | "suit")
            && !self.unread_words.contains(name.text())
        {
            let needs_them = Diagnostic::needs_extensions(name.range(), "sorting by a property");
            self.report(Diagnostic { code: Code::UnknownName, ..needs_them });
            return None;
        }
        let demand = match self.extensions {
            true => "`order` sorts by an Ordering, a Function or a property",
            false => "`order` sorts by an Ordering",
        };
        let ordering = self.routine_named(order.ordering(), SymbolKind::Ordering, demand)?;
        Some(StmtKind::Order { pile: list, ordering })
    }

    fn can_order(&self, routine: SymbolId, item: Type) -> bool {
        let routine = &self.program[routine];
        match (routine.kind, &*routine.parameters) {
            (SymbolKind::Ordering, _) => item.fits(Type::Card),
            (SymbolKind::Function, &[only]) => {
                self.program[only].ty.fits(item) && is_key(routine.ty)
            }
            _ => false,
        }
    }

    fn unfit_key(&mut self, name: Token, routine: SymbolId, item: Type) {
        let declared = &self.program[routine];
        let message = format!("{} cannot put {item}s in order", quote(name.text()));
        let help = format!(
            "sort by a Function that takes just {} and returns a Number, a Rank or a Suit, or by such a property",
            item.with_article()
        );
        let diagnostic = Diagnostic::new(Code::TypeMismatch, name.range(), message, help);
        self.report(diagnostic.with_related(declared.range, "it is declared here"));
    }

    fn sort_by_function(
        &mut self,
        list: ExprId,
        ty: Type,
        name: Token,
        function: SymbolId,
    ) -> Option<StmtKind> {
        self.refer(name.range(), function)?;
        let (item, argument) = self.each_item(ty, name);
        let call = ExprKind::Call { function, arguments: [argument].into() };
        let key = self.add(call, self.program[function].ty, name.range());
        Some(StmtKind::Sort { list, item, key })
    }

    fn sort_by_property(&mut self, list: ExprId, ty: Type, name: Token<'a>) -> Option<StmtKind> {
        let (item, owner) = self.each_item(ty, name);
        let (kind, key_type) = self.property(owner, name, name.range())?;
        let key = self.add(kind, key_type, name.range());
        if !is_key(key_type) {
            let help = "sort by another property, or by a Function that gives each item a Number";
            self.mismatch_with_help(
                key,
                &"only a Number, a Rank or a Suit puts items in order",
                help,
            );
        }
        Some(StmtKind::Sort { list, item, key })
    }

    /// A local that has no name, and a read of it.
    fn each_item(&mut self, ty: Type, key: Token) -> (SymbolId, ExprId) {
        let item = self.new_symbol(None, SymbolKind::LoopItem, ty);
        (item, self.add(ExprKind::Name(item), ty, TextRange::empty(key.range().start())))
    }
}

fn is_key(ty: Type) -> bool {
    matches!(ty, Type::Number | Type::Rank | Type::Suit | Type::Unknown)
}
