//! Interpolated texts. A playtest skips those that are only shown, but not their faults.

use pip_analysis::program::{ExprId, ExprKind};
use pip_analysis::{Item, Property, Type};

use super::Compiler;
use super::emitter::{Label, add};
use crate::bytecode::{Op, Piece, Register, When};
use crate::heap::SHORT_BYTES;

/// So many parts, even if each is a team of 64 with short names, stay within every limit on text.
const MOST_SKIPPED_PARTS: usize = 60;

/// A list of so many short items is no longer than such a team.
const MOST_SKIPPED_ITEMS: i32 = 60;

impl Compiler<'_> {
    pub(super) fn message(&mut self, recipient: Option<ExprId>, text: ExprId) {
        let (to, after) = (recipient.map(|to| self.party(to)), self.code.label());
        let text = self.shown_text(text, MOST_SKIPPED_PARTS, after);
        self.code.emit(Op::Message { to, text });
        self.code.bind(after);
    }

    /// The text of one of an `ask`'s `options`.
    pub(super) fn option_text(&mut self, text: ExprId, options: usize) -> Register {
        let after = self.code.label();
        let text = self.shown_text(text, MOST_SKIPPED_PARTS / options, after);
        self.code.bind(after);
        text
    }

    fn shown_text(&mut self, text: ExprId, most_parts: usize, if_unread: Label) -> Register {
        let program = self.program;
        let is_short = |&part: &ExprId| {
            program[part].ty != Type::List(Item::Team)
                && !matches!(&program[part].kind, ExprKind::Characters(text) if text.len() > SHORT_BYTES)
        };
        match &program[text].kind {
            ExprKind::Text(parts) if parts.len() <= most_parts && parts.iter().all(is_short) => {
                let to = self.code.register();
                let op = self.temporarily(|compiler| compiler.format(parts, to, Some(if_unread)));
                self.code.emit_for(program[text].range, op);
                to
            }
            _ => self.operand(text),
        }
    }

    /// With `if_unread`, a playtest goes there after the last part that could fail.
    pub(super) fn format(
        &mut self,
        parts: &[ExprId],
        to: Register,
        if_unread: Option<Label>,
    ) -> Op {
        let (program, values) = (self.program, self.code.next_register);
        let harmless = parts
            .iter()
            .rev()
            .take_while(|&&part| self.is_harmless(part) && !program[part].ty.is_list())
            .count();
        let (needed, harmless) = parts.split_at(parts.len() - harmless);
        let piece = |compiler: &mut Self, part: ExprId| match &program[part].kind {
            ExprKind::Characters(text) => Piece::Characters(text.clone()),
            _ => {
                compiler.copy(part);
                Piece::Value(program[part].ty)
            }
        };
        let mut pieces: Vec<Piece> = needed.iter().map(|&part| piece(self, part)).collect();
        if let Some(target) = if_unread {
            let unskipped = self.code.label();
            let types = pieces
                .iter()
                .filter_map(|it| if let Piece::Value(ty) = it { Some(*ty) } else { None });
            for (list, _) in (values..).zip(types).filter(|it| it.1.is_list()) {
                self.code.emit(Op::Size { to, list });
                let (when, right) = (When::GREATER, MOST_SKIPPED_ITEMS);
                self.code.emit(Op::JumpIfSmall { when, left: to, right, target: unskipped });
            }
            self.code.emit(Op::SkipText { to, target });
            self.code.bind(unskipped);
        }
        pieces.extend(harmless.iter().map(|&part| piece(self, part)));
        Op::Format { to, template: add(&mut self.code.out.templates, pieces.into()), values }
    }

    /// Whether `expr` always has a value, and takes no steps.
    fn is_harmless(&self, mut expr: ExprId) -> bool {
        use Property::{Cards, Hand, Name, Rank, Score, Size, Stash, Suit};
        let program = self.program;
        while let ExprKind::Property(
            owner,
            Cards | Hand | Name | Rank | Score | Size | Stash | Suit,
        ) = program[expr].kind
        {
            expr = owner;
        }
        match program[expr].kind {
            ExprKind::Characters(_) => true,
            ExprKind::Name(name) => {
                self.locals.contains_key(&name) && !self.unset_locals.contains(&name)
                    || !program[name].ty.is_reference()
                    || program.area(name).is_some()
            }
            _ => false,
        }
    }
}
