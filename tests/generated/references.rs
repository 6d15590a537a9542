//! References to read, to assign to, and to test with `defined`.

use pip_analysis::{Item, Type};

use super::writer::{CARDS, Kind, Routine, Writer};

impl Writer {
    pub(super) fn reference(&mut self, ty: Type, depth: u32) -> String {
        self.retry(|writer| writer.try_reference(ty, depth))
    }

    pub(super) fn try_reference(&mut self, ty: Type, depth: u32) -> Option<String> {
        let risky = self.takes_risk();
        match self.rng.u32(..if depth == 0 { 3 } else { 9 }) {
            0 if ty == Type::List(Item::Player) => Some("players".into()),
            0 if ty == Type::List(Item::Team) => Some("teams".into()),
            0 if ty == CARDS && self.one_in(3) => Some("standard".into()),
            0..3 => Some(self.variable(|it| it.ty == ty && (risky || !it.may_be_undefined))?.name),
            3..6 => {
                let found = self.property(|it| it.ty == ty && (risky || !it.may_be_undefined))?;
                Some(format!("{}->{}", self.owner(found.owner, depth - 1), found.name))
            }
            6 if ty == Type::Number => {
                let list = self.list_type();
                Some(format!("{}->size", self.owner(list, depth - 1)))
            }
            6 if ty == Type::String && self.has_extensions => Some(format!(
                "({} + \"né♠\")[{}]",
                self.reference(ty, depth - 1),
                self.rng.u8(1..4)
            )),
            6 | 7 => {
                let list = self.list_of(ty)?;
                let list =
                    if risky { self.owner(list, depth - 1) } else { self.filled(list, depth) };
                Some(list + &self.item_link(risky))
            }
            _ => {
                let function = self.routine(Kind::Function(ty))?;
                Some(self.call(&function, "2", depth - 1))
            }
        }
    }

    /// What may stand before `->`.
    fn owner(&mut self, ty: Type, depth: u32) -> String {
        if ty != Type::Area && self.one_in(4) {
            return format!("({})", self.value(ty, depth));
        }
        self.reference(ty, depth)
    }

    /// A list that has an item.
    pub(super) fn filled(&mut self, list: Type, depth: u32) -> String {
        let mut parts = [self.value(list, depth - 1), self.value(list.element(), depth - 1)];
        self.rng.shuffle(&mut parts);
        format!("([{}])", parts.join("; "))
    }

    fn item_link(&mut self, may_miss: bool) -> String {
        if self.has_extensions && self.rng.bool() {
            return format!("[{}]", if may_miss { self.count_or_less() } else { "1".into() });
        }
        self.pick(&["->first", "->last", "->top", "->bottom"]).into()
    }

    fn count_or_less(&mut self) -> String {
        if self.one_in(4) { self.value(Type::Number, 1) } else { self.rng.u8(..6).to_string() }
    }

    /// A reference of an object or list type, or an item, that may well have no value.
    pub(super) fn doubtful(&mut self) -> (String, Type) {
        let start = self.retry(|writer| {
            let variable = writer.variable(|it| it.ty.is_reference() || it.ty == Type::Area)?;
            (variable.may_be_undefined || writer.one_in(3)).then_some((variable.name, variable.ty))
        });
        self.retry(|writer| {
            let (mut text, mut ty) = start.clone();
            for _ in 0..writer.rng.u8(..4) {
                if ty.is_list() {
                    (text, ty) = (text + &writer.item_link(true), ty.element());
                } else {
                    let link = writer.property(|it| it.owner == ty)?;
                    (text, ty) = (format!("{text}->{}", link.name), link.ty);
                }
            }
            (ty != Type::Area && ty.is_reference() || text.ends_with(']')).then_some((text, ty))
        })
    }

    pub(super) fn target(&mut self, ty: Type) -> Option<String> {
        if self.in_function() {
            return Some(self.variable(|it| it.ty == ty && it.is_local)?.name);
        }
        match self.rng.u32(..7) {
            0..3 => Some(self.variable(|it| it.ty == ty)?.name),
            3..6 => {
                let property = self.property(|it| it.ty == ty && it.is_assignable)?;
                Some(format!("{}->{}", self.owner(property.owner, 1), property.name))
            }
            _ => {
                let list = self.list_of(ty).filter(|_| self.has_extensions)?;
                let list = self.variable(|it| it.ty == list && it.name.starts_with("global"))?.name;
                let index = match self.takes_risk() {
                    true => self.count_or_less(),
                    false => format!("({list}->size + 1) / 2"),
                };
                Some(format!("{list}[{index}]"))
            }
        }
    }

    pub(super) fn in_function(&self) -> bool {
        matches!(self.position.routine, Some(Routine { kind: Kind::Function(_), .. }))
    }

    pub(super) fn pile(&mut self) -> String {
        let ty = self.pick(&[Type::Area, CARDS, CARDS]);
        self.reference(ty, 1)
    }

    pub(super) fn party(&mut self) -> String {
        let ty = if self.has_teams && self.rng.bool() { Type::Team } else { Type::Player };
        self.reference(ty, 1)
    }

    /// `fuel` is how much deeper a Function may call itself.
    pub(super) fn call(&mut self, routine: &Routine, fuel: &str, depth: u32) -> String {
        let mut arguments = Vec::from_iter((routine.kind != Kind::Action).then(|| fuel.to_owned()));
        for &ty in &routine.parameters {
            let text =
                if ty == Type::Area { self.reference(ty, 0) } else { self.wanted(ty, depth) };
            arguments.push(if text.contains(',') { format!("({text})") } else { text });
        }
        format!("{}({})", routine.name, arguments.join(", "))
    }
}
