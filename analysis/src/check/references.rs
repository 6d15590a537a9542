//! `->` and `[...]` links, `defined`, and what may be assigned to.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{SyntaxKind, Token, closest, quote};

use super::{Checker, listed};
use crate::program::{ExprId, ExprKind, SymbolId, SymbolKind};
use crate::properties::{self, Access, Builtin};
use crate::{Code, Diagnostic, Fix, Property, TextRange, Type};

impl<'a> Checker<'a> {
    pub(super) fn path(&mut self, path: ast::Path<'a>) -> ExprId {
        let base = self.expr(path.base(), None);
        path.links().fold(base, |owner, link| {
            let range = TextRange::new(path.range().start(), link.range().end());
            let linked = match link {
                ast::Link::PropertyLink(it) => {
                    it.name().and_then(|name| self.property(owner, name, range))
                }
                ast::Link::IndexLink(it) => self.index(owner, it),
            };
            let (kind, ty) = linked.unwrap_or((ExprKind::Error, Type::Unknown));
            self.add(kind, ty, range)
        })
    }

    /// `range` is that of the owner and the name together.
    pub(super) fn property(
        &mut self,
        mut owner: ExprId,
        name: Token<'a>,
        range: TextRange,
    ) -> Option<(ExprKind, Type)> {
        let (ty, mut text) = (self.ty(owner), name.text());
        if ty == Type::Team
            && text != "players"
            && text.eq_ignore_ascii_case("players")
            && self.names.property(ty, text).is_none()
        {
            self.report(Diagnostic::keyword_case(name.range(), text, "players"));
            text = "players";
        }
        if let Some(builtin) = self.builtin_property(ty, text) {
            if ty == Type::Area
                && matches!(builtin.property, Property::Size | Property::First | Property::Last)
            {
                owner = self.add(ExprKind::Property(owner, Property::Cards), Type::CARDS, range);
            }
            if builtin.access == Access::Extension {
                self.require_extensions(
                    name.range(),
                    &format!("the `{text}` of {}", ty.with_article()),
                );
            }
            return Some((ExprKind::Property(owner, builtin.property), builtin.ty));
        }
        if let Some(added) = self.names.property(ty, text) {
            let added = self.refer(name.range(), added)?;
            return Some((
                ExprKind::Property(owner, Property::Added(added)),
                self.program[added].ty,
            ));
        }
        if ty == Type::Unknown {
            // It may be a use of any added property of this name.
            for owner in Type::OWNERS {
                if let Some(added) = self.names.property(owner, text) {
                    self.mark_in_error(added);
                }
            }
            self.guesses.extend(self.only_property_called(text).map(|added| (name.range(), added)));
        } else if !(self.extensions && self.unread_words.contains(text)) {
            self.unknown_property(owner, name);
        }
        None
    }

    /// Unless it is hidden, or the dialect lacks it.
    pub(super) fn builtin_property(&self, owner: Type, name: &'a str) -> Option<Builtin> {
        properties::builtin(owner, name).filter(|it| {
            it.access != Access::Yielding
                || self.extensions && self.names.property(owner, name).is_none()
        })
    }

    fn unknown_property(&mut self, owner: ExprId, name: Token<'a>) {
        let (ty, text) = (self.ty(owner), name.text());
        let usable =
            properties::builtins(ty).filter(|it| self.extensions || !it.access.needs_extensions());
        let mut known: Vec<&str> = usable.map(|builtin| builtin.name).collect();
        let builtin_count = known.len();
        if self.names.may_suggest() {
            known.extend(self.names.properties_of(ty));
            known[builtin_count..].sort_unstable();
        }
        // `pile->size` for `pile->cards->size`, `p->size` for `p->hand->size`.
        let one_step_away = properties::builtins(ty).find(|step| {
            !step.access.needs_extensions()
                && properties::builtin(step.ty, text)
                    .is_some_and(|it| !it.access.needs_extensions())
        });
        let message = format!(
            "{} is {}, which has no {}",
            self.quoted(owner),
            ty.with_article(),
            quote(text)
        );
        let is_keyword = text != "players" && SyntaxKind::reserved(text, self.extensions).is_some();
        let code = if is_keyword { Code::SyntaxError } else { Code::UnknownProperty };
        let mut diagnostic = Diagnostic::new(code, name.range(), message, "");
        if let Some(meant) = closest(text, known.iter().copied()) {
            if let Some(added) = self.names.property(ty, meant) {
                self.mark_in_error(added);
            }
            diagnostic.suggest(meant);
        } else if let Some(step) = one_step_away {
            diagnostic.suggest(&format!("{}->{text}", step.name));
        } else if known.is_empty() {
            diagnostic.help = format!(
                "remove {}: {} has no properties",
                quote(&format!("->{text}")),
                ty.with_article()
            );
        } else {
            diagnostic.help = format!("it has {}", listed(known.into_iter().take(12)));
        }
        if properties::builtin(ty, text).is_some() {
            diagnostic = diagnostic.or_with_extensions();
        }
        self.report(diagnostic);
    }

    fn index(&mut self, owner: ExprId, link: ast::IndexLink<'a>) -> Option<(ExprKind, Type)> {
        let index = self.expect(link.index(), Type::Number, &"an item is picked by its number");
        let ty = self.ty(owner);
        if !ty.is_list() && ty != Type::String {
            self.mismatch(owner, Type::CARDS, &"`[...]` picks from a list or a text");
            return None;
        }
        Some((ExprKind::Index(owner, index), ty.element()))
    }

    pub(super) fn defined(&mut self, defined: ast::Defined<'a>) -> ExprId {
        let tested = self.expr(defined.reference(), None);
        let is_fixed_area = self.ty(tested) == Type::Area && !self.extensions;
        if (is_fixed_area || !self.ty(tested).is_reference())
            && !matches!(self.program[tested].kind, ExprKind::Index(..))
        {
            let demand = "only a card, a player, a team or a list can lack a value";
            self.mismatch_with_help(
                tested,
                &demand,
                "leave this test out, or compare the value with `==`",
            );
        }
        self.add(ExprKind::Defined(tested), Type::Boolean, defined.range())
    }

    /// What an assignment, a `roll` or an `ask ... for` changes, and the type that it takes.
    pub(super) fn target(&mut self, written: Option<ast::Expr<'a>>) -> (ExprId, Type) {
        if let Some(ast::Expr::NameRef(name)) = written
            && let Some(name) = name.token()
            && let Some(symbol) = self.names.lookup(name.text())
            && self.program[symbol].kind.is_routine()
        {
            if self.refer(name.range(), symbol).is_some() {
                let what = self.program[symbol].kind.with_article();
                let message =
                    format!("{} is {what}, and cannot be given a value", quote(name.text()));
                self.error(Code::ReadOnly, name.range(), message, "keep the value in a variable");
            }
            return (self.unknown(name.range()), Type::Unknown);
        }
        let target = self.expr(written, None);
        if let Some(help) = self.why_read_only(target) {
            let message = format!("{} cannot be given a new value", self.quoted(target));
            let range = self.range(target);
            let fix = (self.ty(target) == Type::Area && help.contains("->cards"))
                .then(|| Fix::change_to(range, &format!("{}->cards", &self.text[range])));
            self.report(Diagnostic {
                fix,
                ..Diagnostic::new(Code::ReadOnly, range, message, help)
            });
            return (target, Type::Unknown);
        }
        // The parser has reported anything else.
        let is_reference = matches!(written, Some(ast::Expr::NameRef(_) | ast::Expr::Path(_)));
        (target, if is_reference { self.ty(target) } else { Type::Unknown })
    }

    /// Whether it is an Area or a group as such, as against a variable that names one.
    fn is_fixed_area(&self, symbol: SymbolId) -> bool {
        match self.program[symbol].kind {
            SymbolKind::Area => true,
            SymbolKind::Parameter => self.program[symbol].ty == Type::Area,
            _ => self.program.area(symbol).is_some(),
        }
    }

    pub(super) fn why_read_only(&self, target: ExprId) -> Option<&'static str> {
        Some(match self.program[target].kind {
            ExprKind::Name(symbol) | ExprKind::Property(_, Property::Added(symbol))
                if self.is_fixed_area(symbol) =>
            {
                match self.ty(target) {
                    Type::Area => "an Area stays where it is; give its `->cards` the value",
                    _ => "a group stays as it is; keep an `AreaList` of your own",
                }
            }
            ExprKind::Rank(_) | ExprKind::Suit(_) => {
                "a rank or a suit is only a value; keep it in a variable"
            }
            ExprKind::BuiltinList => "keep a list of your own in a variable, and change that",
            ExprKind::Players | ExprKind::Teams => {
                "change its order with `rotate` or `shuffle`, or keep a list of your own"
            }
            ExprKind::Every => "copy it first, as in `Deck stock = standard.`",
            ExprKind::Call { .. } | ExprKind::Builtin(..) => {
                "a Function's result is only a value; keep it in a variable"
            }
            ExprKind::Index(owner, _) if self.ty(owner) == Type::String => {
                "build a new text from pieces, with `+`"
            }
            ExprKind::Property(owner, property) => {
                let builtin =
                    properties::builtins(self.ty(owner)).find(|it| it.property == property)?;
                match property {
                    _ if builtin.access == Access::Assignable => return None,
                    Property::Team | Property::Players => "teams are fixed when the game starts",
                    Property::Next | Property::Previous => {
                        "it follows from `players`; change that with `rotate` or `reverse`"
                    }
                    Property::IsHidden => "change it with `show` or `hide`",
                    Property::IsBot
                    | Property::Copy
                    | Property::Number
                    | Property::Row
                    | Property::Column => {
                        "it is fixed when the game starts; add a property of your own with `has`"
                    }
                    _ if self.ty(owner).is_list() => {
                        "it follows from what the list holds; change that with `deal` or `rotate`"
                    }
                    _ => "keep the number in a variable, and change that",
                }
            }
            _ => return None,
        })
    }
}
