//! A first value that a top-level variable is given in place of the one in the source.

use num_bigint::BigInt;
use pip_analysis::Type;

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Setting {
    pub name: String,
    pub value: FirstValue,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum FirstValue {
    Number(BigInt),
    Boolean(bool),
}

impl FirstValue {
    pub fn ty(&self) -> Type {
        match self {
            Self::Number(_) => Type::Number,
            Self::Boolean(_) => Type::Boolean,
        }
    }
}

impl std::fmt::Display for FirstValue {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Boolean(truth) => f.write_str(if *truth { "True" } else { "False" }),
        }
    }
}
