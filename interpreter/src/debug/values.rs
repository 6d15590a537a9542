//! Values as a debugger shows them, and what is inside them.

use std::ops::Range;
use std::sync::Arc;

use pip_analysis::program::Area;
use pip_analysis::{Property, Type, counted};

use super::DebugBuild;
use super::expression::Expression;
use crate::bytecode::slots;
use crate::compile::query_for;
use crate::machine::Machine;
use crate::value::Value;

/// Enough for a deck with jokers.
const MOST_ITEMS_IN_A_LINE: usize = 60;
const LONGEST_LINE: usize = 1000;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Locals,
    /// In a Rule: its answer, and that of each of its tests.
    Rule,
    Variables,
    Areas,
    Players,
    Teams,
}

#[derive(Debug, Clone)]
pub struct Variable {
    pub name: String,
    pub value: String,
    pub ty: Type,
    /// Of a list.
    pub items: Option<usize>,
    /// `None` if there is nothing to open.
    pub contents: Option<Contents>,
}

/// What can be [opened](super::Debugger::open), but only until the game moves.
#[derive(Debug, Clone)]
pub struct Contents(pub(super) Inside);

#[derive(Debug, Clone)]
pub(super) enum Inside {
    Scope(Scope, usize),
    Value(Value, Type),
    /// An expression's result does not outlast its evaluation, so it is worked out again.
    Result(Arc<Expression>, usize),
}

/// As it would interpolate, or for a list or an Area as a variable shows it.
pub(super) fn spoken(build: &DebugBuild, machine: &Machine, value: Value, ty: Type) -> String {
    match ty {
        Type::List(_) | Type::Area => Variable::new(build, machine, "", value, ty).value,
        _ if value == Value::UNDEFINED => brief(machine, value, ty),
        _ => machine.show(value, ty),
    }
}

fn brief(machine: &Machine, value: Value, ty: Type) -> String {
    match ty {
        _ if value == Value::UNDEFINED => "no value".into(),
        Type::Card => {
            let (card, row) = (machine.deck().face(value.as_card()), value.as_count() as u32);
            let columns = [slots::RANK, slots::suit(machine.deck().size())];
            if columns.map(|column| machine.slot(column + row).as_item() as u8)
                == [card.rank.0, card.suit.0]
            {
                card.to_string()
            } else {
                format!("{card} (now {})", machine.show(value, ty))
            }
        }
        Type::String => cut_short(machine.text(value)),
        Type::List(item) => {
            let (items, mut shown, mut length) = (machine.items(value), Vec::new(), 0);
            while let Some(next) = items.get(shown.len()) {
                if shown.len() == MOST_ITEMS_IN_A_LINE || length > LONGEST_LINE {
                    return format!("{}: [{}; …]", counted(items.len(), "item"), shown.join("; "));
                }
                let text = brief(machine, next, item.ty());
                length += text.len();
                shown.push(if item.ty() == Type::String { format!("\"{text}\"") } else { text });
            }
            format!("[{}]", shown.join("; "))
        }
        _ => cut_short(&machine.show(value, ty)),
    }
}

fn cut_short(text: &str) -> String {
    let kept = &text[..text.floor_char_boundary(LONGEST_LINE)];
    [kept, if kept.len() < text.len() { "…" } else { "" }].concat()
}

impl Variable {
    pub(super) fn new(
        build: &DebugBuild,
        machine: &Machine,
        name: &str,
        value: Value,
        ty: Type,
    ) -> Self {
        let is_defined = value != Value::UNDEFINED;
        let items = (is_defined && ty.is_list()).then(|| machine.items(value).len());
        let opens = is_defined && items != Some(0) && ty.is_reference();
        let contents = opens.then_some(Contents(Inside::Value(value, ty)));
        let value = match ty {
            Type::Area if is_defined => {
                brief(machine, cards_of(build, machine, value), Type::CARDS)
            }
            _ => brief(machine, value, ty),
        };
        Self { name: cut_short(name), value, ty, items, contents }
    }
}

/// A Rule's nameless Area is the list that it holds, and has its other properties in row 0.
fn cards_of(build: &DebugBuild, machine: &Machine, area: Value) -> Value {
    let column = build.layout.column(Type::Area, Property::Cards);
    area.as_small().map_or(area, |row| machine.slot(column + row as u32))
}

/// Those in `range` of a list's items, or of an object's properties.
pub(super) fn inside(
    build: &DebugBuild,
    machine: &Machine,
    (value, ty): (Value, Type),
    range: Range<usize>,
) -> Vec<Variable> {
    if let Type::List(item) = ty {
        let variable = |place: usize| {
            let value = machine.items(value).get(place)?;
            Some(Variable::new(build, machine, &format!("[{}]", place + 1), value, item.ty()))
        };
        return range.map_while(variable).collect();
    }
    let row = value.as_small().unwrap_or(0) as u32;
    let has_teams = machine.setup().teams > 0;
    let program = build.program();
    let is_shown = |property| match property {
        Property::Team => has_teams,
        // An Area's `cards` show these.
        Property::Size | Property::First | Property::Last => false,
        _ => query_for(property).is_none() || build.analysis.uses_extensions(),
    };
    let held = |(name, property, property_type): (&str, Property, Type)| match property {
        Property::Added(symbol) if let Some(area) = program.area(symbol) => {
            members(build, area, row).map(|(name, area)| (name, area, Type::Area)).collect()
        }
        Property::Cards => vec![(name.into(), cards_of(build, machine, value), property_type)],
        _ => {
            let held = match query_for(property) {
                Some(query) => {
                    machine.query(build.code(), query, value).unwrap_or(Value::UNDEFINED)
                }
                None => machine.slot(build.layout.column(ty, property) + row),
            };
            vec![(name.into(), held, property_type)]
        }
    };
    let shown = program.properties_of(ty).filter(|it| is_shown(it.1)).flat_map(held);
    let variable =
        |(name, held, ty): (String, Value, Type)| Variable::new(build, machine, &name, held, ty);
    shown.skip(range.start).take(range.len()).map(variable).collect()
}

/// The Areas that a declaration gives one owner, each as it would be written.
pub(super) fn members(
    build: &DebugBuild,
    area: &Area,
    owner: u32,
) -> impl Iterator<Item = (String, Value)> {
    let first = build.layout.place(area.symbol) + area.members() * owner;
    let name = &build.program()[area.symbol].name;
    (0..area.members()).map(move |member| {
        let name =
            if area.group.is_some() { format!("{name}[{}]", member + 1) } else { name.to_string() };
        (name, Value::count((first + member) as usize))
    })
}
