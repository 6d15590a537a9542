//! The variables and properties that a game shows on its table.

use pip_analysis::{Item, Type};

use super::Machine;
use crate::bytecode::{Bytecode, Label, slots};
use crate::sight::LabeledValue;
use crate::value::Value;

/// A view is drawn after every move, and a table has no room for more.
pub(super) const LONGEST: usize = 400;

impl Machine {
    /// Those of one owner, or of the game itself, that `is_seen` lets through.
    pub(super) fn labeled_values(
        &self,
        code: &Bytecode,
        owner: Option<(Type, usize)>,
        is_seen: impl Fn(&Label) -> bool,
    ) -> Vec<LabeledValue> {
        let labels =
            code.labels.iter().filter(|it| it.owner == owner.map(|it| it.0) && is_seen(it));
        let labeled = |label: &Label| {
            let value = self.slot(label.slot + owner.map_or(0, |it| it.1 as u32));
            let mut text = self.on_table(value, label.ty)?;
            if text.len() > LONGEST {
                text.replace_range(text.floor_char_boundary(LONGEST).., "…");
            }
            Some(LabeledValue { label: label.text.clone(), text })
        };
        labels.filter_map(labeled).collect()
    }

    /// `None` for a value that is left out. A player reads as a bare name, as in a list.
    pub(super) fn on_table(&self, value: Value, ty: Type) -> Option<String> {
        let mut text = String::new();
        match ty {
            _ if value == Value::UNDEFINED => return None,
            Type::Boolean => return (value != Value::ZERO).then_some(text),
            Type::String if self.text(value).is_empty() => return None,
            Type::String => {
                text += &self.text(value)[..self.text(value).floor_char_boundary(LONGEST + 4)]
            }
            Type::List(_) if self.heap.items(value).len() == 0 => return None,
            Type::List(item) => self.write_list(&mut text, value, item, LONGEST),
            Type::Player => text += self.text(self.field(slots::NAME, value.as_count())),
            Type::Team => {
                let members = self.field(slots::TEAM_PLAYERS, value.as_count());
                self.write_list(&mut text, members, Item::Player, LONGEST)
            }
            _ => text = self.show(value, ty),
        }
        Some(text)
    }
}
