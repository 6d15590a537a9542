//! What a game puts on its table: Areas, groups of them, and labeled values.

use pip_syntax::ast::{self, AstNode, Declaration};
use pip_syntax::{SyntaxKind, Token};

use super::Checker;
use crate::limits::{MAX_AREAS, MAX_GROUP};
use crate::program::{Area, Group, Label, SymbolId, SymbolKind};
use crate::{Code, Diagnostic, Type, grouped};

impl Checker<'_> {
    pub(super) fn area(&mut self, area: Declaration, symbol: SymbolId, owner: Option<Type>) {
        let face_up = self.area_option(area, SyntaxKind::FaceupKw, SyntaxKind::FacedownKw);
        let spread_out = self.area_option(area, SyntaxKind::SpreadoutKw, SyntaxKind::SquaredupKw);
        let label = area.caption().map(ast::Text::plain).unwrap_or_default();
        let group = area.group().map(|group| self.group(group));
        let declared = Area { symbol, owner, group, label, face_up, spread_out };
        let before = self.areas;
        let added = declared.members() * self.program.heading.most_owners(owner) as u32;
        self.areas = before.saturating_add(added);
        if before <= MAX_AREAS && self.areas > MAX_AREAS {
            let message =
                format!("this puts more than {} Areas on the table", grouped(MAX_AREAS.into()));
            self.error(Code::TooComplex, self.program[symbol].range, message, "make do with fewer");
        }
        self.program.areas.push(declared);
    }

    fn group(&mut self, group: ast::Group) -> Group {
        let mut numbers = group.numbers().map(|it| it.text().parse().unwrap_or(u32::MAX).max(1));
        let (columns, rows): (u32, u32) =
            (numbers.next().unwrap_or(1), numbers.next().unwrap_or(1));
        if columns.saturating_mul(rows) > MAX_GROUP {
            let message = format!("a group holds at most {} Areas", grouped(MAX_GROUP.into()));
            self.error(Code::TooComplex, group.range(), message, "make it smaller");
            return Group { columns: 1, rows: 1, is_up_to: false };
        }
        Group { columns, rows, is_up_to: group.is_up_to() }
    }

    /// Whether the Area has `option`, which rules out its `opposite`.
    fn area_option(&mut self, area: Declaration, option: SyntaxKind, opposite: SyntaxKind) -> bool {
        let mut given = area.options().filter(|token| [option, opposite].contains(&token.kind()));
        let Some(first) = given.next() else { return false };
        if let Some(second) = given.find(|token| token.kind() != first.kind()) {
            let message =
                format!("an Area cannot be both `{}` and `{}`", first.text(), second.text());
            let help = "remove one of the two";
            let diagnostic =
                Diagnostic::new(Code::ConflictingAreaOptions, second.range(), message, help);
            self.report(diagnostic.with_related(first.range(), "the opposite is given here"));
        }
        first.kind() == option
    }

    /// For a variable or a property, which may have no label.
    pub(super) fn label_on_table(&mut self, declaration: Declaration, symbol: SymbolId) {
        let Some(text) = declaration.caption().map(ast::Text::plain) else { return };
        let (allowed, help) = match self.program[symbol].kind {
            SymbolKind::Property { owner: Type::Player | Type::Team } => (
                Some(SyntaxKind::FacedownKw),
                "remove it; everyone sees the value, unless it `is facedown`",
            ),
            SymbolKind::Property { owner: Type::Card } => (
                Some(SyntaxKind::FaceupKw),
                "remove it; those who see the card see the value, and everyone does if it `is faceup`",
            ),
            _ => (None, "remove it; everyone sees the value"),
        };
        if let Some(odd) = declaration.options().find(|option| Some(option.kind()) != allowed) {
            let message = format!("this labeled value cannot be `{}`", odd.text());
            self.error(Code::SyntaxError, odd.range(), message, help);
        }
        let is = |kind| declaration.options().any(|option: Token| option.kind() == kind);
        let (face_down, face_up) = (is(SyntaxKind::FacedownKw), is(SyntaxKind::FaceupKw));
        self.program.labels.push(Label { symbol, text, face_down, face_up });
    }
}
