//! Gives an expression a name, in a `let` before its statement.

use pip_syntax::ast::{AstNode, Expr};

use crate::program::{Among, ExprId, ExprKind, Loop, Program, StmtKind, SymbolKind};
use crate::{Analysis, Edit, Fix, TextRange, Type};

impl Analysis {
    /// Offered only where the game stays the same.
    pub fn extract_let(&self, selection: TextRange) -> Option<Fix> {
        let (program, range) = (&self.program, self.trimmed(selection));
        let (id, expr) =
            self.expr_at(self.inside_parentheses(range)).filter(|_| !range.is_empty())?;
        let statement = self.statement_around(range)?;
        let is_target = statement.kind.target() == Some(id);
        let is_movable = program.constant(id).is_some()
            || matches!(expr.kind, ExprKind::Number(_) | ExprKind::Characters(_))
            || runs_first(program, &statement.kind, range) && !is_guarded(program, id);
        if is_target
            || !is_movable
            || expr.ty == Type::Unknown
            || self.parse.is_broken(statement.range)
        {
            return None;
        }
        let name = self.fresh_name(&format!("the_{}", noun(expr.ty)));
        let edits = vec![
            self.insertion_before(
                statement.range.start(),
                &format!("let {name} be {}.", &self.text()[expr.range]),
            ),
            Edit::replace(range, &name),
        ];
        // A literal can change its type when it stands alone, and a `skip` may not pass a `let`.
        let result = self.edited(&edits);
        let keeps_type = result
            .program
            .symbols()
            .any(|(_, it)| it.name == name && it.kind == SymbolKind::Let && it.ty == expr.ty);
        (keeps_type && result.error_count() <= self.error_count())
            .then(|| self.keeping_comments(Fix::new("Extract into a `let`", edits)))?
    }

    fn inside_parentheses(&self, range: TextRange) -> TextRange {
        let ancestors =
            self.root().descend_to(range.start()).map(|found| found.1).unwrap_or_default();
        let selected =
            ancestors.into_iter().filter(|node| node.range() == range).find_map(Expr::cast);
        selected.map_or(range, |expr| expr.without_parentheses().range())
    }
}

fn noun(ty: Type) -> String {
    match ty {
        Type::Boolean => "test".into(),
        Type::String => "text".into(),
        Type::List(item) => noun(item.ty()) + "s",
        _ => ty.to_string().to_lowercase(),
    }
}

/// Whether the statement evaluates what is at `range` exactly once, before it does anything else.
fn runs_first(program: &Program, statement: &StmtKind, range: TextRange) -> bool {
    let holds = |expr: ExprId| program[expr].range.contains_range(range);
    match statement {
        StmtKind::If(branches) => {
            branches.first().and_then(|first| first.condition).is_some_and(holds)
        }
        StmtKind::Ask { player, options } => {
            holds(*player)
                || options.iter().any(|option| holds(option.condition.unwrap_or(option.text)))
        }
        StmtKind::Choose(choose) => {
            !matches!(choose.among, Among::Sets { condition: Some(test), .. } if holds(test))
        }
        StmtKind::Sort { list, .. } => holds(*list),
        StmtKind::Loop { kind, .. } => !matches!(kind, Loop::While(_) | Loop::Until(_)),
        _ => true,
    }
}

/// Whether something around `expr` may leave it out, repeat it, or forgive its lack of a value.
fn is_guarded(program: &Program, expr: ExprId) -> bool {
    program.exprs().any(|(_, outer)| match outer.kind {
        ExprKind::And(_, part)
        | ExprKind::Or(_, part)
        | ExprKind::Defined(part)
        | ExprKind::Filter { condition: part, .. } => {
            program[part].range.contains_range(program[expr].range)
        }
        ExprKind::Comprehension(ref list) => (list.condition.iter().chain([&list.value]))
            .any(|&part| program[part].range.contains_range(program[expr].range)),
        _ => false,
    })
}

#[cfg(test)]
mod tests {
    use crate::fixture::{after, selected};

    fn extracted(body: &str) -> Option<String> {
        let start = "Using extensions. Number n. Rank r. Deck d.\nAction main {\n  ";
        let (analysis, range) = selected(&format!("{start}{body}\n}}"));
        let text = after(&analysis, &analysis.extract_let(range)?.edits);
        Some(text[start.len()..text.len() - 2].to_owned())
    }

    #[test]
    fn the_expression_moves_before_its_statement() {
        assert_eq!(
            extracted("n = $0(n + 1)$1 * 2.").unwrap(),
            "let the_number be n + 1.\n  n = the_number * 2."
        );
        assert_eq!(
            extracted("if n > 0 { message \"{$0d->top$1->suit}\". }").unwrap(),
            "if n > 0 { let the_card be d->top. message \"{the_card->suit}\". }"
        );
        assert!(
            extracted("while d->top in $0%~H$1 { }").unwrap().starts_with("let the_cards be %~H.")
        );
    }

    #[test]
    fn a_mistake_elsewhere_is_no_obstacle() {
        assert!(extracted("nope().\n  n = $0n + 1$1.").is_some());
    }

    #[test]
    fn it_is_not_offered_where_the_game_would_change() {
        for body in [
            "if d->size > 0 and $0d->top$1 == A~S { }",
            "if n > 0 { } elseif $0d->top$1 == A~S { }",
            "while $0n$1 < 3 { n += 1. }",
            "if defined $0d->top$1 { }",
            "d = [c in d where $0c->suit$1 == H].",
            "ask players[1] { \"{$0d->top$1}\" if d->size > 0 { } }",
            "$0n$1 = 1.",
            "r = $07$1.",
            "skip to end. n = $0n + 1$1. label end.",
            "n = n $0+ 1$1.",
        ] {
            assert_eq!(extracted(body), None, "{body}");
        }
    }
}
