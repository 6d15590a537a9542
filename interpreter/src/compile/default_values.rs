//! The values that variables, Areas and properties start with.

use pip_analysis::Type;
use pip_analysis::program::{ExprId, SymbolId, SymbolKind};

use super::Compiler;
use super::emitter::add;
use super::layout::is_wide;
use crate::bytecode::far;
use crate::bytecode::{Areas, Label, Op, Register};
use crate::{FirstValue, Setting};

impl Compiler<'_> {
    /// Slots start undefined, so objects and list variables need nothing.
    pub(super) fn default_values(&mut self) {
        let program = self.program;
        let from = self.code.register();
        self.code.emit(Op::Reserve { slots: self.layout.slots });
        self.lay_areas(from);
        for (id, symbol) in program.symbols().filter(|it| program.area(it.0).is_none()) {
            let Some(rows) = self.layout.rows(symbol.kind) else { continue };
            let column = self.layout.place(id);
            if let (Type::Number, Some(owner @ (Type::Player | Type::Team))) =
                (symbol.ty, self.owner_of(id))
            {
                self.code.out.counters.push((owner, column));
            }
            if symbol.ty.is_list() && symbol.kind != SymbolKind::Variable {
                self.code.emit(Op::FillWithLists { column, rows, wide: is_wide(symbol.ty) });
            } else if !symbol.ty.is_reference() {
                self.starting_value(symbol.ty, from);
                self.code.emit(Op::Fill { column, rows, from });
            }
        }
        let label = |label: &pip_analysis::program::Label| Label {
            text: label.text.clone(),
            owner: self.owner_of(label.symbol),
            slot: self.layout.place(label.symbol),
            ty: program[label.symbol].ty,
            face_down: label.face_down,
            face_up: label.face_up,
        };
        self.code.out.labels = program.labels.iter().map(label).collect();
    }

    fn lay_areas(&mut self, from: Register) {
        let (program, column) = (self.program, self.layout.area_cards);
        (self.code.out.area_names, self.code.out.area_cards) = (self.layout.area_names, column);
        self.code.emit(Op::FillWithLists { column, rows: self.layout.area_rows, wide: false });
        self.text("", from);
        self.code.emit(Op::Store { slot: self.layout.area_names, from });
        for area in &program.areas {
            let first = self.layout.place(area.symbol);
            let areas = Areas {
                first,
                members: area.members(),
                rows: area.members() * program.heading.most_owners(area.owner) as u32,
                owner: area.owner,
                group: area.group,
                label: area.label.clone(),
                face_up: area.face_up,
                spread_out: area.spread_out,
            };
            let is_alone = area.group.is_none() && area.owner.is_none();
            let index = add(&mut self.code.out.areas, areas);
            if is_alone {
                self.text(&area.label, from);
                self.code.emit(Op::Store { slot: self.layout.area_names + first, from });
            } else {
                self.code.emit(Op::NameAreas { index });
            }
        }
    }

    /// What a variable of this type holds until it is given a value.
    pub(super) fn starting_value(&mut self, ty: Type, to: Register) {
        match ty {
            Type::String => self.text("", to),
            Type::Rank => {
                self.code.emit(Op::Small { to, value: self.program.deck.ranks().len() as i32 - 1 })
            }
            _ if ty.is_reference() => self.code.emit(Op::Undefine { to }),
            _ => self.code.emit(Op::Small { to, value: 0 }),
        }
    }

    /// A setting takes the place of an initializer, so later ones see it and earlier ones do not.
    pub(super) fn first_values(&mut self, settings: &[Setting]) {
        let program = self.program;
        let mut is_used = vec![false; settings.len()];
        for variable in &program.variables {
            let symbol = &program[variable.symbol];
            let setting = settings.iter().position(|it| {
                symbol.kind == SymbolKind::Variable
                    && symbol.name == it.name
                    && symbol.ty == it.value.ty()
            });
            if setting.is_none() && variable.value.is_none() {
                continue;
            }
            self.code.statement = symbol.range;
            self.mark_stop(program.extent(variable.symbol));
            if let Some(place) = setting {
                is_used[place] = true;
                self.temporarily(|compiler| compiler.set(variable.symbol, &settings[place].value));
            } else if let Some(value) = variable.value {
                self.temporarily(|compiler| compiler.first_value(variable.symbol, value));
            }
        }
        let used = settings.iter().zip(is_used).filter(|&(_, is_used)| is_used);
        self.code.out.settings = used.map(|(setting, _)| setting.clone()).collect();
    }

    /// The code is that of the same literal, so thinking bots play as they would after the edit.
    fn set(&mut self, variable: SymbolId, value: &FirstValue) {
        let number = match value {
            FirstValue::Boolean(truth) => u8::from(*truth).into(),
            FirstValue::Number(number) => number.clone(),
        };
        let from = match i32::try_from(&number) {
            Ok(small @ 0..) => far::SMALL + small as u32,
            Ok(negative) => self.small(negative),
            Err(_) => {
                let to = self.code.register();
                let op = self.number(number, to);
                self.code.emit(op);
                to
            }
        };
        self.code.emit(Op::Store { slot: self.layout.place(variable), from });
    }

    /// A property's is worked out once for each owner.
    fn first_value(&mut self, symbol: SymbolId, value: ExprId) {
        let slot = self.layout.place(symbol);
        let Some(owner) = self.owner_of(symbol) else {
            let from = self.operand(value);
            return self.code.emit(Op::Store { slot, from });
        };
        let list = self.code.register();
        self.code.emit(Op::Owners { to: list, owner });
        let (_cursor, object) = (self.small(0), self.code.register());
        let (next, done) = (self.code.label_here(), self.code.label());
        self.code.emit(Op::Next { to: object, list, when_done: done });
        let from = self.operand(value);
        self.code.emit(Op::SetField { object, column: slot, from });
        self.code.jump(next);
        self.code.bind(done);
    }

    fn owner_of(&self, symbol: SymbolId) -> Option<Type> {
        if let SymbolKind::Property { owner } = self.program[symbol].kind {
            Some(owner)
        } else {
            None
        }
    }
}
