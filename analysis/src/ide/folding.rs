//! What an editor can fold away: blocks, long declarations and runs of comments.

use pip_syntax::{Node, SyntaxKind};

use crate::{Analysis, TextRange, with_stack};

/// Lines count from 0. The first stays in view.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fold {
    pub first_line: u32,
    pub last_line: u32,
    pub is_comment: bool,
}

impl Analysis {
    pub fn folds(&self) -> Vec<Fold> {
        let mut folds = Vec::new();
        self.fold_nodes(self.root(), &mut folds);
        let own_lines =
            self.parse.comments().iter().filter(|comment| self.starts_line(comment.start()));
        let lines: Vec<u32> =
            own_lines.map(|comment| self.lines.line_number(comment.start()) - 1).collect();
        let run = |run: &[u32]| Fold {
            first_line: run[0],
            last_line: run[run.len() - 1],
            is_comment: true,
        };
        folds.extend(lines.chunk_by(|above, below| above + 1 == *below).map(run));
        folds.retain(|fold| fold.first_line < fold.last_line);
        folds.sort_by_key(|fold| fold.first_line);
        folds.dedup_by_key(|fold| fold.first_line);
        folds
    }

    fn fold_nodes(&self, node: Node, folds: &mut Vec<Fold>) {
        use SyntaxKind::*;
        if matches!(node.kind(), Block | Options | RuleDecl | OrderingDecl | VariableDecl | List) {
            folds.push(self.fold(node.range(), node.token(RBrace).is_some()));
        }
        node.children().for_each(|child| with_stack(|| self.fold_nodes(child, folds)));
    }

    /// A closing brace stays in view, for an `else` may share its line.
    fn fold(&self, range: TextRange, has_brace: bool) -> Fold {
        let [first, last] =
            [range.start(), range.end()].map(|offset| self.lines.line_number(offset) - 1);
        Fold {
            first_line: first,
            last_line: last.saturating_sub(has_brace.into()),
            is_comment: false,
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::fixture::analyse;

    #[test]
    fn blocks_and_comments_fold_even_if_a_brace_is_lost() {
        let text = "# a\n# b\nAction a {\n  if x {\n    y().\n  } else {\n    y().\n  }\n  if x { y(). }\nRule r(p, c, a) =\n  True.";
        let folds: Vec<_> = analyse(text)
            .folds()
            .iter()
            .map(|it| (it.first_line, it.last_line, it.is_comment))
            .collect();
        assert_eq!(
            folds,
            [(0, 1, true), (2, 8, false), (3, 4, false), (5, 6, false), (9, 10, false)]
        );
    }
}
