//! Moves statements into an Action of their own.

use crate::program::{Block, Body, StmtId, StmtKind, Symbol, SymbolId, SymbolKind};
use crate::{Analysis, Edit, Fix, TextRange, TextSize, with_stack};

impl Analysis {
    /// Offered only where the game stays the same.
    pub fn extract_action(&self, selection: TextRange) -> Option<Fix> {
        let program = &self.program;
        let owner = self
            .declaration_around(selection)
            .filter(|&it| program[it].kind == SymbolKind::Action)?;
        let routine =
            program.routines.iter().find(|routine| routine.symbol == owner && !routine.in_error)?;
        let Body::Block(body) = &routine.body else { return None };
        let statements = self.selected_statements(body, self.trimmed(selection))?;
        let range = self.trimmed(selection);
        if self.jumps_out(statements, false) {
            return None;
        }
        let parameters = self.parameters_for(range)?;

        let name = self.fresh_name("new_action");
        let list = |show: fn(&Symbol) -> String| {
            parameters.iter().map(|&it| show(&program[it])).collect::<Vec<_>>().join(", ")
        };
        let declared = if parameters.is_empty() {
            String::new()
        } else {
            format!("({})", list(|it| format!("{} {}", it.ty, it.name)))
        };
        let action = format!("Action {name}{declared} {{\n  {}\n}}", &self.text()[range]);
        let formatted = Edit::apply(&action, &self.format_alone(&action));
        let edits = vec![
            self.declaration_above(range.start(), formatted.trim_end())?,
            Edit::replace(range, format!("{name}({}).", list(|it| it.name.to_string()))),
        ];
        // In standard Pip there are no parameters, and the new Action cannot invoke the old one.
        (self.edited(&edits).error_count() <= self.error_count())
            .then(|| self.keeping_comments(Fix::new("Extract into an Action", edits)))?
    }

    /// Edits that format `declaration` as it would be in this file's dialect.
    fn format_alone(&self, declaration: &str) -> Vec<Edit> {
        let dialect = if self.parse.uses_extensions() {
            "Game \"\" requires 1 players.\nUsing extensions.\n"
        } else {
            ""
        };
        let text = format!("{dialect}{declaration}");
        let moved = |edit: Edit| {
            Some(Edit { range: edit.range.checked_sub(TextSize::of(dialect))?, ..edit })
        };
        pip_syntax::format(&text, &pip_syntax::parse(&text)).into_iter().filter_map(moved).collect()
    }

    /// The whole statements of one block that `range` holds, if it holds nothing else but comments.
    fn selected_statements<'b>(
        &'b self,
        block: &'b Block,
        range: TextRange,
    ) -> Option<&'b [StmtId]> {
        let extent = |id: &StmtId| self.program[*id].range;
        let first = block.partition_point(|id| extent(id).end() <= range.start());
        let touched =
            &block[first..block.partition_point(|id| extent(id).start() < range.end()).max(first)];
        let covered = extent(touched.first()?).cover(extent(touched.last()?));
        if !range.contains_range(covered) {
            let [only] = touched else { return None };
            return self.program[*only]
                .kind
                .blocks()
                .find_map(|inner| with_stack(|| self.selected_statements(inner, range)));
        }
        let mut is_clean = true;
        self.root().walk(range, &mut |token, _| {
            let overlaps = token.range().intersect(range).is_some_and(|shared| !shared.is_empty());
            let belongs = covered.contains_range(token.range())
                || token.kind().is_trivia() && range.contains_range(token.range());
            is_clean &= belongs || !overlaps;
        });
        is_clean.then_some(touched)
    }

    fn jumps_out(&self, statements: &[StmtId], in_loop: bool) -> bool {
        statements.iter().any(|&id| match &self.program[id].kind {
            StmtKind::Return(_) => true,
            StmtKind::Break | StmtKind::Continue => !in_loop,
            kind => {
                let in_loop = in_loop || matches!(kind, StmtKind::Loop { .. });
                kind.blocks().any(|inner| with_stack(|| self.jumps_out(inner, in_loop)))
            }
        })
    }

    /// The outer names that `range` reads. `None` if a name or a label ties it to its Action.
    fn parameters_for(&self, range: TextRange) -> Option<Vec<SymbolId>> {
        let written = self.ends_of_written_names();
        let mut parameters = Vec::new();
        for &(at, id) in &self.program.references {
            let symbol = &self.program[id];
            let is_local = symbol.kind.is_local() || symbol.kind == SymbolKind::Label;
            if !is_local || range.contains_range(at) == range.contains_range(symbol.range) {
                continue;
            }
            if symbol.kind == SymbolKind::Label
                || !range.contains_range(at)
                || written.contains(&at.end())
            {
                return None;
            }
            parameters.push(id);
        }
        parameters.sort_by_key(|id| id.index());
        parameters.dedup();
        Some(parameters)
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::{after, selected};

    fn extracted(fixture: &str) -> Option<String> {
        let (analysis, range) = selected(fixture);
        Some(after(&analysis, &analysis.extract_action(range)?.edits))
    }

    #[test]
    fn statements_move_above_their_action_with_their_comments() {
        assert_eq!(
            extracted("Number n\n# Plays.\nAction main {\n  if n > 0 {\n$0    # Twice.\n    let m be n.\n    n += m. # Here.\n$1  }\n}").unwrap(),
            "Number n\nAction new_action {\n  # Twice.\n  let m be n.\n  n += m. # Here.\n}\n\n# Plays.\nAction main {\n  if n > 0 {\n    new_action().\n  }\n}"
        );
    }

    #[test]
    fn outer_names_become_parameters_only_with_the_extensions() {
        let game = "Action main {\n  for p in players { $0p->score += 1.$1 }\n}";
        assert_eq!(extracted(game), None);
        assert_eq!(
            extracted(&format!("Using extensions.\n{game}")).unwrap(),
            "Using extensions.\nAction new_action(Player p) {\n  p->score += 1.\n}\n\nAction main {\n  for p in players { new_action(p). }\n}"
        );
    }

    #[test]
    fn it_is_not_offered_where_the_game_would_change() {
        for body in [
            "let m be 1. $0m += 1.$1 n = m.",
            "$0let n be 1.$1 n += 1.",
            "$0skip to end.$1 label end.",
            "skip to end. $0label end.$1",
            "forever { $0break.$1 }",
            "$0return.$1 n = 1.",
            "$0n = 1. n =$1 2.",
            "if n > 0 $0{ n = 1. }$1",
            "$0n = 1. # Half of $1a comment.\n",
        ] {
            assert_eq!(
                extracted(&format!("Using extensions. Number n. Action main {{ {body} }}")),
                None,
                "{body}"
            );
        }
        assert!(extracted("Using extensions. Action main { $0forever { break. }$1 }").is_some());
    }
}
