//! `same-cards-again`: a deal from `standard` in a loop, where each turn gets a new deck.

use super::linter::Linter;
use crate::program::{Amount, Block, ExprKind, Program, StmtId, StmtKind};
use crate::{Code, Diagnostic, TextRange, with_stack};

pub(super) fn check(linter: &mut Linter) {
    for (_, body) in linter.program.bodies() {
        visit(linter, body, None);
    }
}

fn visit(linter: &mut Linter, block: &Block, innermost_loop: Option<StmtId>) {
    let program = linter.program;
    for &id in block {
        if let Some((source, around)) = deals_from_standard(program, id).zip(innermost_loop) {
            let message = "`standard` is a new deck each time it is named, so every turn of the loop deals the same cards";
            let help = "keep a deck of your own, with `Deck stock = standard.`, shuffle it before the loop, and deal from that";
            let diagnostic = Diagnostic::new(Code::SameCardsAgain, source, message, help);
            linter.report(diagnostic.with_related(linter.head(around), "the loop starts here"));
        }
        let kind = &program[id].kind;
        let around = if matches!(kind, StmtKind::Loop { .. }) { Some(id) } else { innermost_loop };
        kind.blocks().for_each(|inner| with_stack(|| visit(linter, inner, around)));
    }
}

/// Where `standard` stands, if the statement deals a number of cards off its top.
pub(crate) fn deals_from_standard(program: &Program, statement: StmtId) -> Option<TextRange> {
    match program[statement].kind {
        StmtKind::Deal { amount: Amount::Count(_), chooser: None, source, .. } => {
            matches!(program[source].kind, ExprKind::Every).then_some(program[source].range)
        }
        _ => None,
    }
}
