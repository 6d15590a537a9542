//! Answers for editors, in plain types. Each feature has a file named after it.

mod hover;
mod keywords;
mod signature;

pub use hover::Hover;
pub(crate) use hover::hover;
