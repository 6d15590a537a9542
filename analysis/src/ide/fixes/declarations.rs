//! The quick fixes that create, move and remove declarations.

use pip_syntax::ast::{self, AstNode};
use pip_syntax::{SyntaxKind, quote};

use crate::program::{ExprKind, SymbolId, SymbolKind};
use crate::{Analysis, Edit, Fix, TextRange, Type};

impl Analysis {
    /// Declares the unknown Action, Rule or Ordering named at `range`.
    pub(super) fn create_routine(&self, range: TextRange) -> Option<Fix> {
        let (name, ancestors) = self.root().descend_to(range.start())?;
        let name = name.text();
        let (kind, declaration) = match ancestors[..] {
            [.., statement, call, callee]
                if statement.kind() == SyntaxKind::Invoke
                    && callee.range() == range
                    && call.range().start() == range.start() =>
            {
                (
                    "Action",
                    format!(
                        "Action {name}{} {{\n}}",
                        self.parameters_like(ast::Call::cast(call)?)?
                    ),
                )
            }
            [.., parent, _] => match (parent.kind(), self.token_before(range.start())?.0.kind()) {
                (
                    SyntaxKind::Play | SyntaxKind::Canplay,
                    SyntaxKind::PlayKw | SyntaxKind::CanplayKw,
                ) => ("Rule", format!("Rule {name}(player, card, pile) = True.")),
                (SyntaxKind::Order, SyntaxKind::ByKw) => {
                    ("Ordering", format!("Ordering {name}(cards) = standard."))
                }
                _ => return None,
            },
            _ => return None,
        };
        let edit = self.declaration_above(range.start(), &declaration)?;
        Some(Fix::new(format!("Create the {kind} {}", quote(name)), vec![edit]))
    }

    /// Turns an assignment to the unknown name at `range` into its `let`.
    pub(super) fn create_let(&self, range: TextRange) -> Option<Fix> {
        let (name, ancestors) = self.root().descend_to(range.start())?;
        let assignment = ast::Assign::cast(*ancestors.iter().rev().nth(1)?)
            .filter(|it| it.range().start() == range.start())?;
        let sign = assignment.operator().filter(|sign| sign.kind() == SyntaxKind::Eq)?.range();
        let value = assignment.value()?.range();
        let space = |touches: bool| if touches { " " } else { "" };
        let be = [space(range.end() == sign.start()), "be", space(sign.end() == value.start())];
        let edits = vec![Edit::insert(range.start(), "let "), Edit::replace(sign, be.concat())];
        Some(Fix::new(format!("Name {} with `let`", quote(name.text())), edits))
    }

    /// A parameter for each argument of `call`, named after it if it is a name.
    fn parameters_like(&self, call: ast::Call) -> Option<String> {
        let mut parameters: Vec<(Type, String)> = Vec::new();
        for argument in call.arguments().map(ast::Expr::without_parentheses) {
            let (_, expr) = self.expr_at(argument.range())?;
            let ty = Some(expr.ty).filter(|&ty| ty != Type::Unknown)?;
            let written = &self.text()[argument.range()];
            let is_name = matches!(expr.kind, ExprKind::Name(_))
                && parameters.iter().all(|it| it.1 != written);
            parameters.push((
                ty,
                if is_name {
                    written.to_owned()
                } else {
                    format!("value_{}", parameters.len() + 1)
                },
            ));
        }
        let shown: Vec<String> =
            parameters.iter().map(|(ty, name)| format!("{ty} {name}")).collect();
        if shown.is_empty() {
            Some(String::new())
        } else {
            self.parse.uses_extensions().then(|| format!("({})", shown.join(", ")))
        }
    }

    /// Moves the declaration above its use at `range`, with all that it needs from further down.
    pub(super) fn move_declaration_up(&self, range: TextRange) -> Option<Fix> {
        let (used, user) =
            (self.occurrence_at(range.start())?.symbol, self.item_at(range.start())?.range());
        let must_precede = |id: SymbolId| {
            let symbol = &self.program[id];
            let is_free = symbol.kind.is_local()
                || symbol.kind == SymbolKind::Label
                || symbol.kind.is_routine() && self.parse.uses_extensions();
            !is_free && symbol.extent.start() >= user.start()
        };
        let mut moved = vec![used];
        let mut next = 0;
        while let Some(&id) = moved.get(next) {
            for (_, needed) in self.uses_in(self.program[id].extent) {
                if must_precede(needed) && !moved.contains(&needed) {
                    moved.push(needed);
                }
            }
            next += 1;
        }
        let mut extents: Vec<TextRange> =
            moved.iter().map(|&id| self.with_comments(self.program[id].extent)).collect();
        // Two declarations that need each other cannot both come first.
        if extents.iter().any(|extent| extent.start() < user.end()) {
            return None;
        }
        extents.sort_by_key(|extent| extent.start());
        let texts: Vec<&str> = extents.iter().map(|&extent| &self.text()[extent]).collect();
        let mut edits = vec![self.declaration_above(user.start(), &texts.join("\n\n"))?];
        for removal in extents.into_iter().map(|extent| self.removal(extent)) {
            match edits
                .last_mut()
                .filter(|last| last.text.is_empty() && last.range.end() > removal.range.start())
            {
                Some(last) => last.range = last.range.cover(removal.range),
                None => edits.push(removal),
            }
        }
        Some(Fix::new(
            format!("Move the declaration of {} up", quote(&self.program[used].name)),
            edits,
        ))
    }

    /// For a declaration inside an Action, whose first word is at `range`.
    pub(super) fn move_out_of_action(&self, range: TextRange) -> Vec<Fix> {
        let ancestors =
            self.root().descend_to(range.start()).map(|found| found.1).unwrap_or_default();
        let Some(declaration) = ancestors.into_iter().rev().find_map(ast::Declaration::cast) else {
            return Vec::new();
        };
        let is_finished = self.text()[declaration.range()].ends_with(['.', '}']);
        let Some(name) = declaration.name().filter(|_| is_finished) else { return Vec::new() };
        let (whole, title) =
            (declaration.range(), format!("Declare {} above the Action", quote(name.text())));
        let value = if let ast::Declaration::VariableDecl(variable) = declaration {
            variable.value()
        } else {
            None
        };
        let Some(value) = value else {
            let moved = self.with_comments(whole);
            let above = self.declaration_above(whole.start(), &self.text()[moved]);
            return above
                .map(|above| Fix::new(title, vec![above, self.removal(moved)]))
                .into_iter()
                .collect();
        };
        let head = TextRange::new(whole.start(), value.range().start());
        let as_let = vec![Edit::replace(head, format!("let {} be ", name.text()))];
        // `let` would make a Number of `Rank r = 7.`, and could make nothing of `Deck d = [].`
        let ty = |analysis: &Self| {
            analysis
                .program
                .symbols()
                .find(|(_, it)| it.extent.start() == whole.start())
                .map(|(_, it)| it.ty)
        };
        let as_let = (ty(&self.edited(&as_let)) == ty(self))
            .then(|| Fix::new(format!("Name {} with `let`", quote(name.text())), as_let));

        let typed_name = &self.text()[TextRange::new(whole.start(), name.range().end())];
        let above = self.declaration_above(whole.start(), &format!("{typed_name}."));
        let untyped = Edit::delete(TextRange::new(whole.start(), name.range().start()));
        as_let.into_iter().chain(above.map(|above| Fix::new(title, vec![above, untyped]))).collect()
    }

    pub(super) fn remove_declaration(&self, name: TextRange) -> Option<Fix> {
        let symbol = &self.program[self.occurrence_at(name.start())?.symbol];
        let title = format!("Remove {}", quote(&symbol.name));
        // The target of an `ask` or a `roll` is part of a statement that does more.
        (symbol.extent != symbol.range).then(|| Fix::new(title, vec![self.removal(symbol.extent)]))
    }
}
